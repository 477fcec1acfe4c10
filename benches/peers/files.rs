//! The commands against their peers. Inputs are in the page cache, and results go to `/dev/null`.

use std::fs::File;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::{Inputs, PROGRAM, Target, median, memory_row, noise, row, time_row};

const BITARRAY: &str = "
import csv, sys
from bitarray.util import huffman_code
weights = {symbol: int(weight) for symbol, weight in csv.reader(open(sys.argv[1]))}
code = huffman_code(weights)
csv.writer(sys.stdout).writerows((s, w, len(code[s]), code[s].to01(), w * len(code[s])) for s, w in weights.items())
";

/// It takes a direction, a notation and a saved code, and goes from standard input to standard output.
const BITARRAY_CODER: &str = "
import json, sys
from itertools import islice
from bitarray import bitarray, decodetree
direction, notation, path = sys.argv[1:]
code = {int(row['symbol'], 16): bitarray(row['code']) for row in json.load(open(path))['symbols']}
data, bits = sys.stdin.buffer.read(), bitarray()
if direction == 'encode':
    bits.encode(code, data)
    sys.stdout.buffer.write(bits.tobytes() if notation == 'raw' else bits.to01().encode())
elif notation == 'raw':
    bits.frombytes(data)
    sys.stdout.buffer.write(bytes(islice(bits.decode(decodetree(code)), 32 << 20)))
else:
    sys.stdout.buffer.write(bytes(bitarray(data.decode()).decode(decodetree(code))))
";

fn output(command: &[&str], stdout: Stdio) -> std::process::Output {
    let output = Command::new(command[0])
        .args(&command[1..])
        .stdout(stdout)
        .output();
    output
        .ok()
        .filter(|output| output.status.success())
        .unwrap_or_else(|| panic!("{command:?} failed; is it installed?"))
}

/// The commands take turns, so that a busy moment falls on all alike.
fn seconds<const N: usize>(commands: [&[&str]; N]) -> [f64; N] {
    let time = |command| {
        let began = Instant::now();
        output(command, Stdio::null());
        began.elapsed().as_secs_f64()
    };
    let rounds: Vec<_> = (0..7).map(|_| commands.map(time)).collect();
    std::array::from_fn(|nth| median(rounds.iter().map(|round| round[nth]).collect()))
}

fn peak_kibibytes(command: &[&str]) -> f64 {
    let report = output(&[&["time", "-f", "%M"], command].concat(), Stdio::null()).stderr;
    String::from_utf8_lossy(&report)
        .lines()
        .last()
        .and_then(|line| line.parse().ok())
        .unwrap()
}

/// A version manager's shim would add its own start to the peer's time.
fn python() -> String {
    let path = output(
        &["python3", "-c", "import sys; print(sys.executable)"],
        Stdio::piped(),
    )
    .stdout;
    String::from_utf8(path).unwrap().trim().into()
}

/// Returns the command with a file as its standard input.
fn reading<'a>(path: &'a str, command: &[&'a str]) -> Vec<&'a str> {
    [&["sh", "-c", r#"exec "$@" < "$0""#, path], command].concat()
}

pub fn count(inputs: &Inputs) {
    let text = inputs.repeated(".txt", 256);
    let by_byte = [PROGRAM, "codes", "--unit", "byte", "-f", &text];
    let [bytes, chars, wc] = seconds([
        &by_byte,
        &[PROGRAM, "codes", "-f", &text],
        &["wc", "-l", &text],
    ]);
    time_row(
        "count the bytes of 256 MiB",
        bytes,
        ("`wc -l`", wc),
        Target::AtMost(3.0),
    );
    time_row(
        "count its chars",
        chars,
        ("its bytes", bytes),
        Target::AtMost(2.0),
    );
    memory_row("counting", peak_kibibytes(&by_byte), 32.0);
}

pub fn tables(inputs: &Inputs) {
    let [small, middle, large] = [100_000, 200_000, 1_000_000].map(|symbols| inputs.table(symbols));
    let codes = |table| [PROGRAM, "codes", "--format", "csv", "-t", table];
    let [ours, peer] = seconds([&codes(&middle), &[&python(), "-c", BITARRAY, &middle]]);
    time_row(
        "`codes --format csv`, 200,000 symbols",
        ours,
        ("bitarray", peer),
        Target::AtLeast(25.0),
    );
    let [few, many] = seconds([&codes(&small), &codes(&large)]);
    time_row(
        "`codes`, 1,000,000 symbols",
        many,
        ("100,000", few),
        Target::AtMost(20.0),
    );
    memory_row("`codes` there", peak_kibibytes(&codes(&large)), 250.0);
}

pub fn messages(inputs: &Inputs) {
    let save = |name: &str, command: &[&str]| {
        let path = inputs.path(name);
        output(command, File::create(&path).unwrap().into());
        path
    };
    let (text, python) = (inputs.repeated(".txt", 32), python());
    let [byte_code, char_code] = ["byte", "char"].map(|unit| {
        save(
            unit,
            &[
                PROGRAM, "codes", "-f", &text, "--unit", unit, "--format", "json",
            ],
        )
    });
    for notation in ["text", "raw"] {
        let ours = |direction, code| {
            [
                PROGRAM,
                direction,
                "-",
                "--bits",
                notation,
                "--code-file",
                code,
            ]
        };
        let [byte_bits, char_bits] = [("byte bits", &byte_code), ("char bits", &char_code)]
            .map(|(name, code)| save(name, &reading(&text, &ours("encode", code))));
        for (direction, of_bytes, of_chars) in
            [("encode", &text, &text), ("decode", &byte_bits, &char_bits)]
        {
            let by_byte = reading(of_bytes, &ours(direction, &byte_code));
            let [bytes, chars, peer] = seconds([
                &by_byte,
                &reading(of_chars, &ours(direction, &char_code)),
                &reading(
                    of_bytes,
                    &[
                        &python,
                        "-c",
                        BITARRAY_CODER,
                        direction,
                        notation,
                        &byte_code,
                    ],
                ),
            ]);
            let work = format!("`{direction} --bits {notation}`, 32 MiB");
            time_row(&work, bytes, ("bitarray", peer), Target::AtLeast(3.0));
            time_row(
                "the same in characters",
                chars,
                ("bytes", bytes),
                Target::AtMost(2.0),
            );
            memory_row(&work, peak_kibibytes(&by_byte), 32.0);
        }
    }
}

pub fn adaptive(inputs: &Inputs) {
    let [short, long] = [1, 10].map(|mebibytes| inputs.repeated(".txt", mebibytes));
    let encode = |method, text| {
        [
            "sh",
            "-c",
            r#""$0" encode - --method "$1" < "$2""#,
            PROGRAM,
            method,
            text,
        ]
    };
    for method in ["fgk", "vitter"] {
        let [fixed, few, many] = seconds([
            &encode("huffman", &long),
            &encode(method, &short),
            &encode(method, &long),
        ]);
        time_row(
            &format!("`encode --method {method}`, 10 MiB"),
            many,
            ("static", fixed),
            Target::AtMost(10.0),
        );
        time_row("the same", many, ("1 MiB", few), Target::AtMost(12.0));
    }
}

pub fn gzip(inputs: &Inputs) {
    let large = inputs.repeated("", 256);
    let packed = inputs.path("packed.gz");
    let random = inputs.path("noise");
    let compress = [PROGRAM, "compress", &large, "-o", "-"];
    let [ours, pigz, igzip] = seconds([
        &compress,
        &["pigz", "-H", "-c", &large],
        &["igzip", "-0", "-c", &large],
    ]);
    time_row(
        "compress 256 MiB",
        ours,
        ("`pigz -H`", pigz),
        Target::AtLeast(3.0),
    );
    time_row(
        "compress 256 MiB",
        ours,
        ("`igzip -0`", igzip),
        Target::AtLeast(1.3),
    );
    memory_row("compress", peak_kibibytes(&compress), 64.0);

    std::fs::write(
        &random,
        noise()
            .take(1 << 20)
            .flat_map(u32::to_le_bytes)
            .collect::<Vec<_>>(),
    )
    .unwrap();
    let size_row = |name: &str, ours: usize, pigz: usize, most| {
        row(
            &format!("size of {name}"),
            &format!("{ours} B"),
            &format!("`pigz -H`: {pigz} B"),
            ours as f64 / pigz as f64,
            Target::AtMost(most),
        );
    };
    let mut totals = [0, 0];
    for file in inputs
        .corpus
        .iter()
        .map(|file| file.to_str().unwrap())
        .chain([random.as_str()])
    {
        let size = |command: &[&str]| output(command, Stdio::piped()).stdout.len();
        let [ours, pigz] = [
            size(&[PROGRAM, "compress", file, "-o", "-"]),
            size(&["pigz", "-H", "-n", "-c", file]),
        ];
        size_row(file.rsplit('/').next().unwrap(), ours, pigz, 1.01);
        totals = [totals[0] + ours, totals[1] + pigz];
    }
    size_row("them all", totals[0], totals[1], 1.0);

    let decompress = [PROGRAM, "decompress", &packed, "-o", "-"];
    for (maker, command) in [
        ("our file", &compress[..]),
        ("a `pigz -6` file", &["pigz", "-6", "-c", &large]),
    ] {
        output(command, File::create(&packed).unwrap().into());
        let [ours, gzip, igzip] = seconds([
            &decompress,
            &["gzip", "-dc", &packed],
            &["igzip", "-dc", &packed],
        ]);
        time_row(
            &format!("decompress {maker}"),
            ours,
            ("`gzip -d`", gzip),
            Target::AtLeast(1.5),
        );
        time_row(
            &format!("decompress {maker}"),
            ours,
            ("`igzip -d`", igzip),
            Target::None,
        );
    }
    memory_row("decompress", peak_kibibytes(&decompress), 64.0);
    let inspect = [PROGRAM, "inspect", &packed];
    let [ours, gzip] = seconds([&inspect, &["gzip", "-t", &packed]]);
    time_row(
        "inspect a `pigz -6` file",
        ours,
        ("`gzip -t`", gzip),
        Target::AtMost(1.5),
    );
    memory_row("inspect", peak_kibibytes(&inspect), 32.0);
}

pub fn jpeg(inputs: &Inputs) {
    let (picture, photo) = (inputs.picture(), inputs.path("photo.jpg"));
    for kind in ["baseline", "progressive"] {
        let make = ["cjpeg", "-quality", "92", &format!("-{kind}"), &picture];
        output(&make, File::create(&photo).unwrap().into());
        let inspect = [PROGRAM, "inspect", &photo];
        let [ours, peer] = seconds([&inspect, &["jpegtran", "-optimize", &photo]]);
        let work = format!("inspect a {kind} photo of 12 megapixels");
        time_row(
            &work,
            ours,
            ("`jpegtran -optimize`", peer),
            Target::AtMost(1.0),
        );
        memory_row(&work, peak_kibibytes(&inspect), 64.0);
    }
}
