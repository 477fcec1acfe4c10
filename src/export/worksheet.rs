//! Exercises to print, and their key.

use std::io::{self, Write};

use serde_json::json;
use strum::{Display, VariantArray};

use super::drawing::{self, Extent};
use super::json::Object;
use super::table::{Align, Table};
use super::{codes, escape};
use crate::huffman::{FirstBit, Solution};
use crate::layout::{Charset, Namer};
use crate::walkthrough::Stage;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Markdown,
    Latex,
    Json,
}

pub struct Worksheet {
    pub seed: u64,
    pub exercises: Vec<Solution>,
    pub has_key: bool,
}

/// A longer table continues underneath.
const SYMBOLS_ACROSS: usize = 10;

/// A `task` is never split between pages, and what is `fitted` shrinks to the line.
const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\newenvironment{task}[1]{\par\bigskip\begin{minipage}{\linewidth}\raggedright\subsection*{#1}}{\end{minipage}\par}
\newsavebox{\drawing}
\newenvironment{fitted}[1]{\begin{minipage}{#1\linewidth}\begin{lrbox}{\drawing}}{\end{lrbox}%
  \ifdim\wd\drawing>\linewidth\resizebox{\linewidth}{!}{\usebox{\drawing}}\else\usebox{\drawing}\fi\end{minipage}}
\begin{document}
{\Large\bfseries Huffman coding} \hfill Name: \rule{6cm}{0.4pt}

\medskip";

impl Worksheet {
    pub fn write(&self, out: &mut impl Write, format: Format, charset: Charset) -> io::Result<()> {
        match format {
            Format::Markdown => {
                // An exercise holds only letters, so all that needs respelling is our own.
                let mut page = Vec::new();
                self.markdown(&mut page)?;
                out.write_all(charset.spell(&String::from_utf8_lossy(&page)).as_bytes())
            }
            Format::Latex => self.latex(out),
            Format::Json => {
                let mut object = Object::new(out);
                let exercise = |it: &Solution| json!({"symbols": codes::records(it).collect::<Vec<_>>(), "total": it.alphabet.show(it.figures.total)});
                object.field("seed", self.seed)?;
                object.list("exercises", self.exercises.iter().map(exercise))?;
                object.end()
            }
        }
    }

    fn instructions(&self) -> String {
        let first_bit = self.exercises.first().map_or(FirstBit::Zero, |exercise| {
            exercise.recipe.convention.first_bit
        });
        format!(
            "For each table, draw the Huffman tree, giving the bit {first_bit} to the lighter \
             branch of every merge. Then fill in the codes and find the total cost: the sum of \
             weight × code length. There are no ties. (Sheet {}.)",
            self.seed
        )
    }

    fn markdown(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(
            out,
            "# Huffman coding\n\nName: ____________________\n\n{}",
            self.instructions()
        )?;
        for (number, exercise) in (1..).zip(&self.exercises) {
            writeln!(out, "\n## Exercise {number}\n")?;
            each_blank_table(exercise, |table| {
                table.markdown(out).and_then(|()| writeln!(out))
            })?;
            writeln!(out, "Total: ________ bits")?;
        }
        for (number, exercise) in self.key() {
            writeln!(out, "\n## Solution {number}\n")?;
            (1..)
                .zip(merges(exercise))
                .try_for_each(|(nth, merge)| writeln!(out, "{nth}. {merge}"))?;
            writeln!(out, "\n```text")?;
            drawing::write(
                out,
                &Stage::finished(exercise),
                || Extent::of(exercise.forest(), exercise.figures.longest),
                drawing::Format::Text,
                Charset::Terminal,
            )?;
            writeln!(out, "```\n")?;
            codes::write(out, exercise, codes::Format::Markdown, Charset::Document)?;
        }
        Ok(())
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{PREAMBLE}\n{}\n", self.instructions())?;
        for (number, exercise) in (1..).zip(&self.exercises) {
            writeln!(out, r"\begin{{task}}{{Exercise {number}}}")?;
            writeln!(
                out,
                r"\renewcommand{{\arraystretch}}{{1.4}}\setlength{{\tabcolsep}}{{1em}}"
            )?;
            each_blank_table(exercise, |table| {
                table
                    .latex(out)
                    .and_then(|()| writeln!(out, r"\par\medskip"))
            })?;
            let room_to_draw = (exercise.coded.len() + 1).clamp(6, 12) as f64 / 2.0;
            writeln!(
                out,
                r"\vspace{{{room_to_draw}cm}}\hspace*{{\fill}}Total: \rule{{2cm}}{{0.4pt}} bits\end{{task}}"
            )?;
        }
        writeln!(out, r"\clearpage")?;
        for (number, exercise) in self.key() {
            let merges: Vec<_> = merges(exercise)
                .iter()
                .map(|merge| format!(r"\mbox{{{}}}", escape::latex(merge)))
                .collect();
            writeln!(
                out,
                r"\begin{{task}}{{Solution {number}}}Merges: {}.\par\medskip",
                merges.join("; ")
            )?;
            // A wide tree takes the whole line, and the table goes under it.
            let tree_width = if exercise.coded.len() > SYMBOLS_ACROSS {
                1.0
            } else {
                0.52
            };
            writeln!(out, r"\begin{{fitted}}{{{tree_width}}}")?;
            drawing::write(
                out,
                &Stage::finished(exercise),
                || Extent::of(exercise.forest(), exercise.figures.longest),
                drawing::Format::Tikz,
                Charset::Document,
            )?;
            writeln!(out, r"\end{{fitted}}\hfill\begin{{fitted}}{{0.46}}")?;
            codes::write(out, exercise, codes::Format::Latex, Charset::Document)?;
            writeln!(out, r"\end{{fitted}}\end{{task}}")?;
        }
        writeln!(out, r"\end{{document}}")
    }

    fn key(&self) -> impl Iterator<Item = (usize, &Solution)> {
        (1..).zip(&self.exercises).filter(|_| self.has_key)
    }
}

type Rows = std::array::IntoIter<Vec<String>, 2>;

/// The symbols across, their weights, and a row to fill in.
fn each_blank_table(
    exercise: &Solution,
    mut write: impl FnMut(Table<Rows>) -> io::Result<()>,
) -> io::Result<()> {
    let alphabet = &exercise.alphabet;
    let ids = exercise.alphabet.ids().collect::<Vec<_>>();
    ids.chunks(SYMBOLS_ACROSS).try_for_each(|ids| {
        let names: Vec<_> = ids.iter().map(|&id| alphabet.symbol(id).name()).collect();
        let columns: Vec<_> = [("symbol", Align::Left)]
            .into_iter()
            .chain(names.iter().map(|name| (name.as_str(), Align::Right)))
            .collect();
        let weights = ["weight".into()]
            .into_iter()
            .chain(ids.iter().map(|&id| alphabet.show(alphabet.weight(id))))
            .collect();
        let blanks = ["code".into()]
            .into_iter()
            .chain(ids.iter().map(|_| String::new()))
            .collect();
        write(Table {
            columns: &columns,
            rows: [weights, blanks].into_iter(),
        })
    })
}

/// "f:5 + e:9 = 14".
fn merges(exercise: &Solution) -> Vec<String> {
    let Some(build) = exercise.build() else {
        return Vec::new();
    };
    let namer = Namer {
        forest: exercise.forest(),
        charset: Charset::Document,
    };
    (0..build.merges())
        .map(|merge| namer.sum(build.taken_by(merge), build.merged(merge)))
        .collect()
}
