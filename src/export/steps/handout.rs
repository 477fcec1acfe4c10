//! A story with its trees, as a LaTeX document.

use std::io::{self, Write};

use itertools::Itertools;

use super::Tour;
use super::stops::{Line, working_lines};
use crate::export::drawing::Figure;
use crate::export::{codes, escape, latex};
use crate::huffman::Coding;
use crate::layout::Charset;
use crate::walkthrough::{Chapter, MethodPane, Stage, Story, Stride, Walkthrough, WordsShown};
use crate::wording::totals;

/// A forest of up to so many symbols stands beside its sentence. A wider one stands under it, and
/// only after some of the steps, since it fills much of a page.
const MOST_SYMBOLS_BESIDE: usize = 8;
const WIDE_FIGURES: usize = 3;
/// A tree takes at most these shares of a page's height.
const STEP_SHARE: f64 = 0.17;
const RESULT_SHARE: f64 = 0.3;

impl Tour {
    pub fn handout(&self, out: &mut impl Write) -> io::Result<()> {
        let title = escape::latex_prose(&self.title);
        writeln!(
            out,
            "{}\n{{\\Large\\bfseries {title}}}\\par",
            latex::PREAMBLE
        )?;
        let is_wide = self.solution.coded.len() > MOST_SYMBOLS_BESIDE;
        let every = if is_wide {
            self.stops.len().div_ceil(WIDE_FIGURES + 1)
        } else {
            1
        };
        self.each_stop(|number, story, stride| {
            let stage = story.stage();
            let figure = (number % every == 0 && shows_change(story, &stage))
                .then(|| Figure::cropped(&stage, stage.longest));
            let width = if figure.is_some() && !is_wide {
                0.46
            } else {
                1.0
            };
            writeln!(
                out,
                r"\par\bigskip\begin{{minipage}}{{{width}\linewidth}}\raggedright"
            )?;
            self.sentence(out, number, story, stride)?;
            if let Some(figure) = figure {
                if !is_wide {
                    writeln!(
                        out,
                        r"\end{{minipage}}\hfill\begin{{minipage}}{{0.51\linewidth}}"
                    )?;
                }
                latex::figure(out, &figure, STEP_SHARE)?;
            }
            writeln!(out, r"\end{{minipage}}")
        })?;
        if let Some(coding) = &self.coding {
            result(out, coding)?;
        }
        writeln!(out, r"\end{{document}}")
    }

    fn sentence(
        &self,
        out: &mut impl Write,
        number: usize,
        story: &Story,
        stride: Stride,
    ) -> io::Result<()> {
        let sentence = story.narrate(stride, Charset::Document).to_string();
        writeln!(
            out,
            r"\textbf{{{number}.}} {}\par",
            escape::latex_prose(&sentence)
        )?;
        let mut lines = working_lines(&self.solution, story, Charset::Document);
        if let MethodPane::Knapsack { items, loads, .. } = story.method_pane(Charset::Document)
            && !loads[0].is_made
        {
            let item = |nth| {
                let cells = (items.row)(nth).cells;
                (
                    format!(
                        "{} is worth {} and weighs {}.",
                        cells[0], cells[1], cells[2]
                    ),
                    None,
                )
            };
            lines.push(Line {
                name: "items".into(),
                items: (0..items.length).map(item).collect(),
            });
        }
        for Line { name, items } in lines {
            let mut items = items
                .iter()
                .map(|(text, _)| format!(r"\mbox{{{}}}", escape::latex(text)));
            writeln!(
                out,
                r"{{\small\mbox{{\textit{{{name}:}}}}~{}}}\qquad",
                items.join(r"\enspace\ ")
            )?;
        }
        Ok(())
    }
}

/// Says whether the step has made or changed a tree. Coins are bought without one.
fn shows_change(story: &Story, stage: &Stage) -> bool {
    let is_finished = matches!(
        story.chapter(),
        Chapter::Codes | Chapter::Encode | Chapter::Decode | Chapter::Knapsack
    );
    let has_edge = stage.forest.roots().len() < stage.forest.size;
    has_edge && !is_finished && !matches!(stage.words, WordsShown::Lengths(_))
}

fn result(out: &mut impl Write, coding: &Coding) -> io::Result<()> {
    let solution = coding.solution();
    writeln!(out, r"\begin{{task}}{{The code}}")?;
    if !solution.coded.is_empty() {
        let tree = Figure::cropped(&Stage::finished(solution), solution.figures.longest);
        latex::figure(out, &tree, RESULT_SHARE)?;
    }
    writeln!(out, r"\end{{task}}\medskip")?;
    codes::write(out, coding, codes::Format::Latex, Charset::Document)?;
    writeln!(
        out,
        r"\hfill\begin{{minipage}}{{0.42\linewidth}}\raggedright"
    )?;
    for (name, value) in totals::figures(coding) {
        writeln!(
            out,
            r"\textit{{{}:}} {}\par",
            escape::latex_prose(name),
            escape::latex_prose(&value)
        )?;
    }
    writeln!(out, r"\end{{minipage}}")
}
