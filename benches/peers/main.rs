//! Times huffscope beside other programs on the same work, and prints the ratios.
//!
//! `cargo bench` runs every group; `cargo bench -- gzip` runs one. See `docs/performance.md`.

mod explorer;
mod files;
#[path = "../../tests/program/pty.rs"]
#[expect(dead_code, reason = "the tests use the rest")]
mod pty;

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::PathBuf;

const PROGRAM: &str = env!("CARGO_BIN_EXE_huffscope");

type Group = (&'static str, fn(&Inputs));

fn main() {
    let wanted = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    let groups: [Group; 7] = [
        ("explorer", explorer::run),
        ("count", files::count),
        ("tables", files::tables),
        ("messages", files::messages),
        ("adaptive", files::adaptive),
        ("gzip", files::gzip),
        ("jpeg", files::jpeg),
    ];
    let inputs = Inputs::new();
    println!(
        "| work | ours | peer | ratio | target | met |\n| --- | --- | --- | --- | --- | --- |"
    );
    for (_, group) in groups
        .iter()
        .filter(|(name, _)| wanted.as_ref().is_none_or(|wanted| wanted == name))
    {
        group(&inputs);
    }
}

enum Target {
    AtMost(f64),
    AtLeast(f64),
    None,
}

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

fn row(work: &str, ours: &str, peer: &str, ratio: f64, target: Target) {
    let (target, is_met) = match target {
        Target::AtMost(most) => (format!("≤ {most}"), Some(ratio <= most)),
        Target::AtLeast(least) => (format!("≥ {least}"), Some(ratio >= least)),
        Target::None => (String::new(), None),
    };
    let places = if (0.9..1.1).contains(&ratio) { 4 } else { 2 };
    println!(
        "| {work} | {ours} | {peer} | {ratio:.places$} | {target} | {} |",
        is_met.map_or("", |it| if it { "yes" } else { "**no**" })
    );
}

/// A target that is a most is on our time over the peer's; any other on the peer's over ours.
fn time_row(work: &str, ours: f64, (name, peer): (&str, f64), target: Target) {
    let ratio = if matches!(target, Target::AtMost(_)) {
        ours / peer
    } else {
        peer / ours
    };
    let show = |seconds: f64| {
        format!(
            "{:.*} ms",
            if seconds < 0.01 { 2 } else { 0 },
            1000.0 * seconds
        )
    };
    row(
        work,
        &show(ours),
        &format!("{name}: {}", show(peer)),
        ratio,
        target,
    );
}

fn memory_row(work: &str, kibibytes: f64, most_megabytes: f64) {
    let megabytes = kibibytes * 1024.0 / 1e6;
    row(
        &format!("{work}, peak memory"),
        &format!("{megabytes:.0} MB"),
        &format!("{most_megabytes} MB"),
        megabytes / most_megabytes,
        Target::AtMost(1.0),
    );
}

struct Inputs {
    folder: tempfile::TempDir,
    corpus: Vec<PathBuf>,
}

impl Inputs {
    fn new() -> Self {
        let data = std::env::var_os("HUFFSCOPE_DATA")
            .expect("HUFFSCOPE_DATA must name a folder with corpus/ in it");
        let mut corpus: Vec<_> = fs::read_dir(PathBuf::from(data).join("corpus"))
            .unwrap()
            .map(|it| it.unwrap().path())
            .collect();
        corpus.sort();
        Self {
            folder: tempfile::tempdir().unwrap(),
            corpus,
        }
    }

    fn path(&self, name: &str) -> String {
        self.folder.path().join(name).to_str().unwrap().into()
    }

    /// Returns the corpus files whose names end so, repeated to this many MiB.
    fn repeated(&self, ending: &str, mebibytes: usize) -> String {
        let files = self
            .corpus
            .iter()
            .filter(|file| file.to_string_lossy().ends_with(ending));
        let (once, path): (Vec<_>, _) = (
            files.flat_map(|file| fs::read(file).unwrap()).collect(),
            self.path(&format!("{mebibytes}{ending}")),
        );
        fs::write(
            &path,
            &once.repeat((mebibytes << 20) / once.len() + 1)[..mebibytes << 20],
        )
        .unwrap();
        path
    }

    /// Returns a picture of 12 megapixels: waves of colour, with grain that grows to the right.
    fn picture(&self) -> String {
        let (width, height) = (4000, 3000);
        let sample = |(nth, noise): (u32, u32)| {
            let (x, y, colour) = (nth / 3 % width, nth / 3 / width, nth % 3);
            let wave = (f64::from(x + y * colour) / 90.0).sin() * (f64::from(y) / 70.0).cos();
            (100.0 + 80.0 * wave) as u8 + (noise % (2 + x / 100)) as u8
        };
        let mut file = format!("P6 {width} {height} 255\n").into_bytes();
        file.extend((0..3 * width * height).zip(noise()).map(sample));
        let path = self.path("picture.ppm");
        fs::write(&path, file).unwrap();
        path
    }

    fn table(&self, symbols: usize) -> String {
        let path = self.path(&format!("{symbols}.csv"));
        let mut out = BufWriter::new(File::create(&path).unwrap());
        for (nth, value) in noise().take(symbols).enumerate() {
            writeln!(out, "s{nth},{}", 1 + value % 1_000_000).unwrap();
        }
        path
    }
}

fn noise() -> impl Iterator<Item = u32> {
    let states = std::iter::successors(Some(1u64), |state| {
        Some(
            state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1),
        )
    });
    states.map(|state| (state >> 32) as u32)
}
