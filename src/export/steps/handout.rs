//! The worked solution with its trees, as a LaTeX document.

use std::io::{self, Write};

use super::stops::{Line, each_stop, working_lines};
use crate::export::drawing::{Extent, Figure};
use crate::export::{codes, escape, latex};
use crate::huffman::Coding;
use crate::layout::Charset;
use crate::walkthrough::{Stride, Walkthrough, WordsShown};
use crate::wording::totals;

/// One tree takes at most this share of a page's height.
const FIGURE_SHARE: f64 = 0.2;

pub fn write(out: &mut impl Write, coding: &Coding, detail: Stride) -> io::Result<()> {
    let solution = coding.solution();
    let extent = Extent::of_story(coding);
    writeln!(
        out,
        "{}\n{{\\Large\\bfseries Huffman coding, step by step}}\\par",
        latex::PREAMBLE
    )?;
    each_stop(coding, detail, |number, story| {
        let stage = story.stage();
        writeln!(
            out,
            r"\begin{{task}}{{\normalsize {number}. {}}}",
            escape::latex_prose(&story.status())
        )?;
        writeln!(
            out,
            r"{}\par",
            escape::latex_prose(&story.narrate(detail, Charset::Document).to_string())
        )?;
        for Line { name, items } in working_lines(solution, story, Charset::Document) {
            let items: Vec<_> = items
                .iter()
                .map(|(text, _)| format!(r"\mbox{{{}}}", escape::latex(text)))
                .collect();
            writeln!(
                out,
                r"\smallskip{{\small\textit{{{name}:}} {}\par}}",
                items.join(r"\quad ")
            )?;
        }
        // Coins are bought without a tree.
        if stage.forest.size > 0 && !matches!(stage.words, WordsShown::Lengths(_)) {
            latex::figure(out, &Figure::of(&stage, extent), FIGURE_SHARE)?;
        }
        writeln!(out, r"\end{{task}}")
    })?;
    writeln!(out, r"\subsection*{{The code}}")?;
    codes::write(out, coding, codes::Format::Latex, Charset::Document)?;
    writeln!(out, r"\par\medskip")?;
    for (name, value) in totals::figures(coding) {
        writeln!(
            out,
            r"\textit{{{}:}} {}\par",
            escape::latex_prose(name),
            escape::latex_prose(&value)
        )?;
    }
    writeln!(out, r"\end{{document}}")
}
