//! The explorer against `less`, both on a pseudo-terminal of 120×36.

use std::process::Command;
use std::time::{Duration, Instant};

use crate::pty::Pty;
use crate::{Inputs, PROGRAM, Target, median, memory_row, row, time_row};

/// A frame, or a motion, has ended when nothing more has come for this long.
const QUIET: Duration = Duration::from_millis(50);

/// Progress is drawn more often than this.
const NO_MORE_PROGRESS: Duration = Duration::from_millis(300);
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";

const PANGRAM: &str = "the quick brown fox jumps over the lazy dog";

/// Every screen and tool, with the keys that work hardest there. `ESC` is the key.
const TOUR: &str = "l ] . [ g f f r r r o o o j p c c z z G e a \x7f \t 0 ESC / z ESC t l h ESC x ESC ? ESC 2 \r 0 \
     \x7f ESC b j s j s u 3 l h ] G g 4 j \r 5 \r a \r ESC 1 i a";

/// These times are in seconds from the key.
struct Response {
    first_frame: f64,
    whole: f64,
}

struct Watched(Pty);

impl Watched {
    /// Also returns the time to the last byte of the first frame that is not just progress.
    fn start(command: &[&str]) -> (Self, f64) {
        let began = Instant::now();
        let program = Self(Pty::spawn(command, 120, 36));
        let mut shown = Vec::new();
        let mut last = began;
        while command[0] == PROGRAM && !String::from_utf8_lossy(&shown).contains("Frequencies") {
            let (at, bytes) = program.0.output.recv().unwrap();
            shown.extend(bytes);
            last = at;
        }
        // Setting the terminal up takes a few bytes; a frame takes many.
        let least_bytes = if shown.is_empty() { 500 } else { 0 };
        let seconds = program
            .frame_since(began, least_bytes)
            .max((last - began).as_secs_f64());
        (program, seconds)
    }

    fn frame_since(&self, began: Instant, least_bytes: usize) -> f64 {
        let mut last = began;
        let mut bytes = 0;
        while let Ok((at, more)) = self.0.output.recv_timeout(if bytes < least_bytes {
            Duration::from_secs(60)
        } else {
            QUIET
        }) {
            last = at;
            bytes += more.len();
        }
        (last - began).as_secs_f64()
    }

    fn key(&mut self, key: &str) -> f64 {
        let began = Instant::now();
        self.0.send(key);
        self.frame_since(began, 1)
    }

    /// Returns the time to the end of the key's first frame. Any motion has ended when this
    /// returns.
    fn first_frame(&mut self, key: &str) -> f64 {
        let began = Instant::now();
        self.0.send(key);
        let ends_frame = |bytes: &[u8]| {
            bytes
                .windows(END_OF_FRAME.len())
                .any(|end| end == END_OF_FRAME)
        };
        let (at, _) = self
            .0
            .output
            .iter()
            .find(|(_, bytes)| ends_frame(bytes))
            .unwrap();
        self.frame_since(began, 0);
        (at - began).as_secs_f64()
    }

    /// Waits until any progress has given way to the result.
    fn finished_key(&mut self, key: &str) -> Response {
        let began = Instant::now();
        self.0.send(key);
        let mut times = Vec::new();
        let mut patience = Duration::from_secs(60);
        while let Ok((at, bytes)) = self.0.output.recv_timeout(patience) {
            if bytes.ends_with(END_OF_FRAME) {
                times.push((at - began).as_secs_f64());
                patience = NO_MORE_PROGRESS;
            }
        }
        Response {
            first_frame: times[0],
            whole: times[times.len() - 1],
        }
    }

    fn time_to_end(mut self, end: impl FnOnce(&mut Pty)) -> f64 {
        let began = Instant::now();
        end(&mut self.0);
        self.0.child.wait().unwrap();
        began.elapsed().as_secs_f64()
    }

    /// Returns a figure that Linux keeps for each thread.
    fn status(&self, name: &str) -> Vec<f64> {
        let threads =
            std::fs::read_dir(format!("/proc/{}/task", self.0.child.process_id().unwrap()))
                .unwrap();
        let figure = |text: String| {
            text.split_once(&format!("\n{name}:"))?
                .1
                .split_whitespace()
                .next()?
                .parse()
                .ok()
        };
        threads
            .filter_map(|thread| {
                figure(std::fs::read_to_string(thread.unwrap().path().join("status")).unwrap())
            })
            .collect()
    }
}

impl Drop for Watched {
    fn drop(&mut self) {
        _ = self.0.child.kill();
    }
}

pub fn run(inputs: &Inputs) {
    let text = inputs.repeated(".txt", 4);
    let (starts, peers) = (0..31)
        .map(|_| {
            (
                Watched::start(&[PROGRAM]).1,
                Watched::start(&["less", &text]).1,
            )
        })
        .unzip();
    time_row(
        "start to first frame",
        median(starts),
        ("`less`", median(peers)),
        Target::AtMost(3.0),
    );

    let mut less = Watched::start(&["less", &text]).0;
    let mut keys = |work, arguments: &[&str], most| {
        let mut ours = Watched::start(&[&[PROGRAM], arguments].concat()).0;
        let key = |nth: usize| if nth % 50 < 25 { "l" } else { "h" };
        let (times, peers) = (0..150)
            .map(|nth| (ours.first_frame(key(nth)), less.key(" ")))
            .unzip();
        time_row(
            work,
            median(times),
            ("`less`", median(peers)),
            Target::AtMost(most),
        );
        ours
    };
    keys(
        "a key, six letters, `--no-motion`",
        &["-x", "six-letters", "--no-motion"],
        2.0,
    );
    let idle = keys(
        "a key, six letters, to a motion's first frame",
        &["-x", "six-letters"],
        2.0,
    );
    keys(
        "a key, a pangram, to a motion's first frame",
        &[PANGRAM, "--merge", "10"],
        2.0,
    );
    keys(
        "a key, 65,536 symbols, late in the build",
        &["-t", &inputs.table(65_536), "--merge", "65000"],
        3.0,
    );

    let switches = || {
        idle.status("voluntary_ctxt_switches")
            .iter()
            .chain(&idle.status("nonvoluntary_ctxt_switches"))
            .sum::<f64>()
    };
    let before = switches();
    std::thread::sleep(Duration::from_secs(3));
    let wakeups = switches() - before;
    row(
        "idle for 3 s",
        &format!("{wakeups} wake-ups"),
        "",
        wakeups,
        Target::AtMost(0.0),
    );

    let small = inputs.table(100_000);
    let large = inputs.table(1_000_000);
    let opening = |table| {
        median(
            (0..5)
                .map(|_| Watched::start(&[PROGRAM, "-t", table]).1)
                .collect(),
        )
    };
    let build = opening(&large);
    time_row(
        "explorer, 1,000,000 symbols",
        build,
        ("100,000", opening(&small)),
        Target::AtMost(25.0),
    );
    let mut ours = Watched::start(&[PROGRAM, "-t", &large, "--merge", "500000"]).0;
    let slowest = ["G", "g", "G"]
        .map(|key| ours.finished_key(key).whole)
        .into_iter()
        .fold(0.0, f64::max);
    time_row(
        "Home or End there, the slowest",
        slowest,
        ("opening it", build),
        Target::AtMost(1.0),
    );
    memory_row("explorer there", ours.status("VmHWM")[0], 500.0);
    never_frozen(&large, ours);
}

fn never_frozen(table: &str, mut ours: Watched) {
    let limit_row = |work: &str, seconds, limit| {
        time_row(work, seconds, ("the limit", limit), Target::AtMost(1.0))
    };
    let responses = TOUR
        .split(' ')
        .map(|key| ours.finished_key(&key.replace("ESC", "\x1b")));
    let slowest = responses
        .map(|response| response.first_frame)
        .fold(0.0, f64::max);
    limit_row("the slowest key there, to its first frame", slowest, 0.1);
    drop(ours);

    let busy = || {
        let mut ours = Watched::start(&[PROGRAM, "-t", table]).0;
        ours.0.send("3");
        std::thread::sleep(Duration::from_secs(1));
        ours
    };
    limit_row(
        "Ctrl-C during a long job there",
        busy().time_to_end(|pty| pty.send("\x03")),
        0.2,
    );
    let terminate = |pty: &mut Pty| {
        let id = pty.child.process_id().unwrap().to_string();
        Command::new("sh")
            .args(["-c", "kill $0", &id])
            .status()
            .unwrap();
    };
    limit_row("SIGTERM during it", busy().time_to_end(terminate), 0.2);
}
