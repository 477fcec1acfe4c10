//! What needs a real terminal but cannot be asked of the real program.

use std::io::Read;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use super::terminal::Tui;

const IS_CHILD: &str = "HUFFSCOPE_TEST_CHILD";

/// The test runs itself again on a pseudo-terminal, and panics there.
#[test]
fn a_panic_leaves_the_terminal_right_and_its_message_readable() {
    if std::env::var_os(IS_CHILD).is_some() {
        let _tui = Tui::open(true, || {}).unwrap();
        panic!("on purpose");
    }
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
    command.args(["a_panic_leaves_the_terminal_right", "--nocapture"]);
    command.env(IS_CHILD, "1");
    command.env("RUST_BACKTRACE", "0");
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);
    let mut output = Vec::new();
    // Linux ends this with an error when the child has gone.
    _ = pair
        .master
        .try_clone_reader()
        .unwrap()
        .read_to_end(&mut output);
    assert!(!child.wait().unwrap().success());

    let mut parser = vt100::Parser::default();
    parser.process(&output);
    let screen = parser.screen();
    assert!(String::from_utf8_lossy(&output).contains("\x1b[?1049h"));
    assert!(screen.contents().contains("on purpose"));
    assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
    assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    let modes = format!("{:?}", pair.master.get_termios().unwrap().local_flags);
    assert!(modes.contains("ICANON"), "{modes}");
}
