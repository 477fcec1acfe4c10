//! The explorer on a pseudo-terminal, and every way out of it.

use portable_pty::PtySize;
use rustix::process::{Pid, Signal, kill_process};
use vt100::{MouseProtocolMode, Parser};

use crate::PROGRAM;
use crate::folder::Folder;
use crate::pty::{Pty, wait_until};

struct Terminal {
    pty: Pty,
    parser: Parser,
    bytes: Vec<u8>,
}

impl Terminal {
    fn run(command: &[&str]) -> Self {
        Self {
            pty: Pty::spawn(command, 80, 24),
            parser: Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0),
            bytes: Vec::new(),
        }
    }

    /// `$0` is the program. The shell stays, even after Ctrl-C, so that the terminal's modes can be
    /// read afterwards.
    fn script(script: &str) -> Self {
        Self::run(&[
            "sh",
            "-c",
            &format!("trap : INT; {script}; echo \"status $?\"; read -r line"),
            PROGRAM,
        ])
    }

    fn send(&mut self, keys: &str) -> &mut Self {
        self.pty.send(keys);
        self
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        let is_shown = wait_until(|| {
            for (_, bytes) in self.pty.output.try_iter() {
                self.parser.process(&bytes);
                self.bytes.extend(bytes);
            }
            self.parser.screen().contents().contains(text)
        });
        assert!(
            is_shown,
            "no {text:?} in\n{}",
            self.parser.screen().contents()
        );
        self
    }

    #[track_caller]
    fn is_restored(&mut self) -> &mut Self {
        let screen = self.parser.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), MouseProtocolMode::None);
        let modes = format!("{:?}", self.pty.master.get_termios().unwrap().local_flags);
        assert!(
            modes.contains("ICANON") && modes.contains("ISIG"),
            "{modes}"
        );
        self
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        _ = self.pty.child.kill();
    }
}

/// Runs the explorer below a shell, having noted its process id.
fn with_pid(before: &str) -> (Terminal, Pid) {
    let file = tempfile::NamedTempFile::new().unwrap();
    let script = format!(
        "{before} sh -c 'echo $$ >{}; exec \"$0\"' \"$0\"",
        file.path().display()
    );
    let mut terminal = Terminal::script(&script);
    terminal.shows("the goal");
    (
        terminal,
        Pid::from_raw(
            std::fs::read_to_string(&file)
                .unwrap()
                .trim()
                .parse()
                .unwrap(),
        )
        .unwrap(),
    )
}

#[test]
fn typed_text_is_stepped_encoded_and_decoded() {
    let mut terminal = Terminal::script("\"$0\"");
    terminal
        .shows("mississippi river")
        .send("i\x1b[200~commit\x1b[201~tee\r")
        .shows("takes 72 bits");
    terminal
        .send("\x1b[H")
        .shows("count 1 of 9")
        .send("\x1b[C\x1b[C]")
        .shows("merge 1 of 5")
        .send("+++++ ")
        .shows("padding");
    terminal
        .send("eme\t")
        .shows("Decode")
        .shows("> 11101")
        .send("\r")
        .shows("? help")
        .send("q")
        .shows("status 0")
        .is_restored();
}

#[test]
fn piped_text_works_with_the_keyboard_the_mouse_and_a_resize() {
    let mut terminal = Terminal::script("printf committee | \"$0\"");
    terminal
        .shows("committee")
        .send("G")
        .shows("23 bits")
        .send("\x1b[<0;42;1M\x1b[<0;42;1m")
        .shows("methods")
        .send("1");
    terminal
        .parser
        .screen_mut()
        .set_size(36.try_into().unwrap(), 120.try_into().unwrap());
    terminal
        .pty
        .master
        .resize(PtySize {
            cols: 120,
            rows: 36,
            ..PtySize::default()
        })
        .unwrap();
    terminal
        .shows("length total")
        .send("i\x03")
        .shows("status 0")
        .is_restored();
}

#[test]
fn a_signal_leaves_the_terminal_right() {
    for signal in [Signal::TERM, Signal::INT] {
        let (mut terminal, pid) = with_pid("");
        kill_process(pid, signal).unwrap();
        terminal
            .shows(&format!("status {}", 128 + signal.as_raw()))
            .is_restored();
    }
}

#[test]
fn an_error_stays_readable() {
    Terminal::script("\"$0\" -f missing.txt")
        .shows("status 2")
        .shows("missing.txt")
        .is_restored();
    Terminal::script("echo a | \"$0\" compress")
        .shows("status 2")
        .shows("not for a terminal");
}

#[test]
fn ctrl_z_gives_the_terminal_back_and_fg_takes_it_again() {
    let mut terminal = Terminal::script("set -m; \"$0\"; echo paused; read -r line; fg");
    terminal
        .shows("Min-heap")
        .send("l")
        .shows("ordering")
        .send("\x1a")
        .shows("paused")
        .is_restored();
    terminal
        .send("\n")
        .shows("ordering")
        .send("l")
        .shows("merge 1 of 7")
        .send("q")
        .shows("status 0")
        .is_restored();
}

#[test]
#[cfg(target_os = "linux")]
fn the_explorer_ends_with_its_terminal_whether_or_not_a_signal_comes() {
    for before in ["", "trap '' HUP;"] {
        let (mut terminal, pid) = with_pid(before);
        // The reader lets go of the terminal at the next output after its channel has closed.
        let mut pty = std::mem::replace(&mut terminal.pty, Pty::spawn(&["true"], 1, 1));
        pty.output = std::sync::mpsc::channel().1;
        pty.send("l");
        drop(pty);
        let status = || std::fs::read_to_string(format!("/proc/{}/status", pid.as_raw_nonzero()));
        assert!(
            wait_until(|| status()
                .ok()
                .is_none_or(|status| status.contains("(zombie)"))),
            "{before}"
        );
    }
}

#[test]
fn a_plain_terminal_gets_seven_bits_no_colour_and_its_mouse() {
    let mut terminal = Terminal::script("LC_ALL=C NO_COLOR=1 \"$0\" --no-mouse 山川é --merge 1");
    terminal.shows("merge 1 of 2").shows("U+5C71");
    assert_eq!(
        terminal.parser.screen().mouse_protocol_mode(),
        MouseProtocolMode::None
    );
    let screen = terminal.parser.screen();
    let cells = (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    let mut colours = cells.flat_map(|cell| [cell.fgcolor(), cell.bgcolor()]);
    assert!(terminal.bytes.is_ascii() && colours.all(|colour| colour == vt100::Color::Default));
}

#[test]
fn inspect_opens_a_block_of_a_piped_file() {
    let mut terminal =
        Terminal::script("printf Hi | \"$0\" compress 2>/dev/null | \"$0\" inspect -");
    terminal
        .shows("1 block")
        .send("\r")
        .shows("step 0 of ")
        .send("]")
        .shows("01111000")
        .send("q")
        .shows("status 0");
}

#[test]
fn all_of_a_long_burst_is_read() {
    let mut terminal = Terminal::script("\"$0\"");
    terminal.shows("Min-heap").send("i").shows("Your own");
    terminal
        .send(&("ab\r".repeat(1000) + "q"))
        .shows("6002 bits")
        .send("\x1b")
        .shows("? help");
    terminal
        .send(&("\x1b[D".repeat(2000) + "q"))
        .shows("status 0");
}

#[test]
fn a_sequence_may_be_cut_between_two_reads() {
    let mut terminal = Terminal::script("\"$0\"");
    terminal
        .shows("Min-heap")
        .send("i\x1b[20")
        .shows("Your own");
    terminal
        .send("0~a\r\nb\x1b[201~")
        .shows("3 characters")
        .shows("> a");
}

#[test]
fn no_noise_hides_ctrl_c() {
    for noise in ["\x1b[", "\x1b[<0;3", "\x1bO", "\x1b[99;99;99;99z\x1b[M"] {
        let mut terminal = Terminal::script("\"$0\"");
        terminal
            .shows("Min-heap")
            .send(noise)
            .send("\x03")
            .shows("status 0")
            .is_restored();
    }
}

#[test]
fn ctrl_c_ends_a_paste_that_never_does() {
    let mut terminal = Terminal::script("\"$0\"");
    terminal
        .shows("Min-heap")
        .send("i\x1b[200~no end")
        .shows("Your own");
    terminal.send("\x03").shows("status 0").is_restored();
}

#[test]
fn a_window_of_no_size_or_a_vast_one_is_drawn_on() {
    let cases = [
        ("stty rows 0 cols 0; COLUMNS= LINES= \"$0\"", 80),
        ("stty rows 0 cols 0; COLUMNS=70 LINES=20 \"$0\"", 70),
    ];
    for (script, columns) in cases {
        let mut terminal = Terminal::script(script);
        let screen = terminal.shows("q quit").parser.screen().contents();
        assert_eq!(
            screen.lines().nth(2).unwrap().chars().count(),
            columns,
            "{screen}"
        );
    }
    let mut terminal = Terminal::script("\"$0\"");
    terminal.shows("Min-heap");
    for side in [0, u16::MAX] {
        let size = PtySize {
            cols: side,
            rows: side,
            ..PtySize::default()
        };
        terminal.pty.master.resize(size).unwrap();
        let before = terminal.bytes.len();
        assert!(wait_until(|| terminal.shows("").bytes.len() > before));
    }
    terminal.send("q").shows("status 0").is_restored();
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_keyboard_the_cause_is_named() {
    Terminal::script("echo text | setsid -w \"$0\"")
        .shows("status 2")
        .shows("no keyboard");
}

/// Writing to a pipe that nobody reads is a job that never ends.
fn stuck_in_a_job(folder: &Folder) -> (Terminal, Pid) {
    let pipe = folder.path("pipe.csv");
    let (mut terminal, pid) = with_pid(&format!("mkfifo {pipe};"));
    terminal
        .send("w")
        .shows("Save to a file")
        .send(&format!("{pipe}\r"))
        .shows("Esc cancel");
    (terminal, pid)
}

#[test]
fn a_long_job_shows_progress_and_can_be_cancelled_or_quit() {
    let (mut terminal, _) = stuck_in_a_job(&Folder::empty());
    terminal
        .send("\x1b")
        .shows("Cancelled")
        .send("\x1b")
        .shows("? help")
        .send("l")
        .shows("ordering");
    terminal.send("q").shows("status 0");

    let (mut terminal, _) = stuck_in_a_job(&Folder::empty());
    terminal.send("\x03").shows("status 0").is_restored();

    let (mut terminal, pid) = stuck_in_a_job(&Folder::empty());
    kill_process(pid, Signal::TERM).unwrap();
    terminal.shows("status 143").is_restored();
}

#[test]
fn a_write_that_is_cut_off_leaves_no_file() {
    let table: String = (1..=100_000).map(|nth| format!("s{nth},{nth}\n")).collect();
    for is_hung_up in [true, false] {
        let folder = Folder::with("table.csv", table.as_bytes());
        let mut terminal = Terminal::run(&[PROGRAM, "-t", &folder.path("table.csv")]);
        terminal
            .shows("Min-heap")
            .send("w")
            .shows("Save to a file")
            .send(&format!("{}\r", folder.path("tree.svg")));
        assert!(wait_until(|| folder.names().len() > 1));
        if is_hung_up {
            let pid = Pid::from_raw(terminal.pty.child.process_id().unwrap().cast_signed());
            kill_process(pid.unwrap(), Signal::HUP).unwrap();
        } else {
            terminal.send("\x03");
        }
        terminal.pty.child.wait().unwrap();
        // On a quick machine the file may be whole by then, but never hidden or partial.
        assert!(
            folder.names().iter().all(|name| !name.starts_with('.')),
            "{:?}",
            folder.names()
        );
    }
}

#[test]
fn ctrl_l_wipes_stray_text() {
    let mut terminal = Terminal::script("\"$0\"");
    let clean = terminal.shows("q quit").parser.screen().contents();
    terminal.parser.process(b"\x1b[5;40Hstray text");
    terminal.shows("stray text").send("\x0c");
    assert!(wait_until(
        || terminal.shows("").parser.screen().contents() == clean
    ));
}
