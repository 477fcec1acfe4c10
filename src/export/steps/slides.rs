//! A slide for each step, in one page that needs nothing else. Without its script, and on paper,
//! the slides follow each other.

use std::io::{self, Write};

use strum::IntoEnumIterator;

use super::stops::{Line, all_lines, each_stop};
use crate::export::drawing::svg::{self, Placement};
use crate::export::drawing::{Extent, Figure, fill_of};
use crate::export::escape;
use crate::huffman::{Coding, Solution};
use crate::layout::Charset;
use crate::walkthrough::{Role, Stage, Stride, Walkthrough, WordSoFar, WordsShown};

const STYLE: &str = include_str!("slides.css");
const SCRIPT: &str = include_str!("slides.js");
/// A smaller table is set in one column.
const ROWS_IN_A_COLUMN: usize = 14;

pub fn write(
    out: &mut impl Write,
    coding: &Coding,
    detail: Stride,
    count: usize,
) -> io::Result<()> {
    let solution = coding.solution();
    let extent = Extent::of_story(coding);
    let (width, _) = svg::size(extent);
    let marks: String = Role::iter()
        .map(|role| {
            format!(
                "li.{role}, tr.{role} {{ background: #{}; }}\n",
                fill_of(role)
            )
        })
        .collect();
    let shape = if solution.alphabet.len() > ROWS_IN_A_COLUMN {
        "wide"
    } else {
        "narrow"
    };
    writeln!(
        out,
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Huffman coding, step by step</title>
<style>
:root {{ --figure-width: {width}px; }}
{STYLE}{marks}</style>
</head>
<body class="{shape}">"#
    )?;
    each_stop(coding, detail, |number, story| {
        let stage = story.stage();
        writeln!(
            out,
            "<section>\n<h2>{} <small>{number} of {count}</small></h2>",
            escape::xml(&story.status())
        )?;
        writeln!(
            out,
            "<p>{}</p>\n<figure>",
            escape::xml(&story.narrate(detail, Charset::Document).to_string())
        )?;
        svg::write(out, &Figure::of(&stage, extent), Placement::InPage)?;
        writeln!(out, "</figure>")?;
        table(out, solution, &stage)?;
        lines(out, &all_lines(solution, story))?;
        writeln!(out, "</section>")
    })?;
    writeln!(
        out,
        r#"<nav hidden>
<button id="back" aria-label="Back">&larr;</button>
<input id="place" type="range" min="1" max="{count}" value="1" aria-label="Slide">
<button id="forward" aria-label="Forward">&rarr;</button>
</nav>
<script>
{SCRIPT}</script>
</body>
</html>"#
    )
}

fn class(role: Option<Role>) -> String {
    role.map_or(String::new(), |role| format!(r#" class="{role}""#))
}

/// Every symbol keeps its row from the start, so that nothing moves from slide to slide.
fn table(out: &mut impl Write, solution: &Solution, stage: &Stage) -> io::Result<()> {
    let namer = stage.namer(Charset::Document);
    let heading = if let WordsShown::Lengths(_) = stage.words {
        "length"
    } else {
        "code"
    };
    writeln!(
        out,
        "<table style=\"--longest: {}ch\">\n<thead><tr><th>symbol</th><th>weight</th><th>{heading}</th></tr></thead>\n<tbody>",
        solution.deepest() + 1
    )?;
    for id in solution.alphabet.ids() {
        if id.index() >= stage.forest.alphabet.len() {
            writeln!(out, "<tr><td></td><td></td><td></td></tr>")?;
            continue;
        }
        let word = match stage.word(id) {
            WordSoFar::Known(word) => word.to_string(),
            WordSoFar::Ending(word) if !word.is_empty() => format!("…{word}"),
            WordSoFar::Beginning(word) if !word.is_empty() => format!("{word}…"),
            WordSoFar::Length(length) => length.to_string(),
            _ => String::new(),
        };
        let weight = namer.amount(stage.forest.alphabet.weight(id));
        writeln!(
            out,
            "<tr{}><td>{}</td><td>{weight}</td><td>{word}</td></tr>",
            class(stage.role_of_symbol(id)),
            escape::xml(&namer.symbol(id))
        )?;
    }
    writeln!(out, "</tbody>\n</table>")
}

fn lines(out: &mut impl Write, lines: &[Line]) -> io::Result<()> {
    writeln!(out, "<aside>")?;
    for Line { name, items } in lines {
        write!(out, "<ol><li class=\"name\">{name}</li>")?;
        for (text, role) in items {
            write!(out, "<li{}>{}</li>", class(*role), escape::xml(text))?;
        }
        writeln!(out, "</ol>")?;
    }
    writeln!(out, "</aside>")
}
