fn main() -> std::process::ExitCode {
    huffscope::run()
}
