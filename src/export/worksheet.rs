//! Exercises to print, and their key.

use std::io::{self, Write};

use serde::ser::SerializeMap;
use serde_json::json;
use strum::{Display, VariantArray};

use super::drawing::{self, Extent, Figure};
use super::json::{list, write_object};
use super::table::{Align, Table};
use super::{codes, escape, latex};
use crate::huffman::{Convention, Solution, SymbolId};
use crate::layout::{Charset, Namer, width};
use crate::lesson::practice::task::{self, Question, Task};
use crate::walkthrough::{Lineup, Stage};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Markdown,
    Latex,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Parts {
    Exercises,
    Key,
    Both,
}

pub struct Worksheet {
    pub seed: u64,
    pub convention: Convention,
    pub tasks: Vec<Task>,
    pub questions: Vec<Question>,
    pub parts: Parts,
}

/// A table is at most this many characters wide. A longer table continues underneath.
const TABLE_WIDTH: usize = 56;
/// The tree of a solution takes at most this share of a page's height.
const FIGURE_SHARE: f64 = 0.2;
/// A solution with a longer table cannot be kept on one page.
const MOST_ROWS_ON_A_PAGE: usize = 26;

impl Worksheet {
    pub fn write(&self, out: &mut impl Write, format: Format, charset: Charset) -> io::Result<()> {
        match format {
            Format::Markdown => {
                let mut page = Vec::new();
                self.markdown(&mut page, charset)?;
                out.write_all(charset.spell(&String::from_utf8_lossy(&page)).as_bytes())
            }
            Format::Latex => self.latex(out),
            Format::Json => self.json(out),
        }
    }

    fn instructions(&self) -> String {
        format!(
            "{} (Sheet {}.)",
            task::instructions(&self.tasks, &self.questions, self.convention),
            self.seed
        )
    }

    fn exercises(&self) -> impl Iterator<Item = (usize, &Task)> {
        (1..).zip(&self.tasks).filter(|_| self.parts != Parts::Key)
    }

    fn key(&self) -> impl Iterator<Item = (usize, &Task)> {
        (1..)
            .zip(&self.tasks)
            .filter(|_| self.parts != Parts::Exercises)
    }

    fn json(&self, out: &mut impl Write) -> io::Result<()> {
        let exercise = |task: &Task| {
            let Solution {
                alphabet, figures, ..
            } = &task.solution;
            let message = |symbols: &[SymbolId]| json!({"symbols": Vec::from_iter(symbols.iter().map(|&id| alphabet.symbol(id).name())), "bits": task::encoded(symbols, &task.solution)});
            json!({
                "symbols": Vec::from_iter(codes::records(&task.solution)),
                "total": alphabet.show(figures.total),
                "average": figures.average,
                "efficiency": figures.efficiency(),
                "encode": message(&task.to_encode),
                "decode": message(&task.to_decode),
            })
        };
        write_object(out, |object| {
            object.serialize_entry("seed", &self.seed)?;
            object.serialize_entry(
                "questions",
                &list(self.questions.iter().map(Question::to_string)),
            )?;
            object.serialize_entry("exercises", &list(self.tasks.iter().map(exercise)))
        })
    }

    fn markdown(&self, out: &mut impl Write, charset: Charset) -> io::Result<()> {
        let labels = if charset == Charset::Ascii {
            charset
        } else {
            Charset::Document
        };
        match self.parts {
            Parts::Key => writeln!(out, "# Huffman coding: the key to sheet {}", self.seed)?,
            Parts::Exercises | Parts::Both => writeln!(
                out,
                "# Huffman coding\n\nName: ____________________\n\n{}",
                self.instructions()
            )?,
        }
        for (number, task) in self.exercises() {
            writeln!(out, "\n## Exercise {number}\n")?;
            each_blank_table(&task.solution, &self.questions, labels, |table| {
                table.markdown(out).and_then(|()| writeln!(out))
            })?;
            for (question, _) in task.lines(&self.questions, labels) {
                writeln!(out, "- {}: ____________", escape::markdown(&question))?;
            }
        }
        for (number, task) in self.key() {
            writeln!(out, "\n## Solution {number}\n")?;
            for (nth, merge) in (1..).zip(task.merges(labels)) {
                writeln!(out, "{nth}. Join {}", escape::markdown(&merge))?;
            }
            let mut tree = Vec::new();
            drawing::text::write(
                &mut tree,
                Namer::new(task.solution.forest(), charset),
                Lineup::FinalPlaces,
            )?;
            let tree = String::from_utf8_lossy(&tree);
            // Longer than any that a symbol could close.
            let fence = "`".repeat(3 + tree.matches('`').count());
            writeln!(out, "\n{fence}text\n{tree}{fence}\n")?;
            codes::table(&task.solution, labels).markdown(out)?;
            writeln!(out)?;
            for (question, answer) in task.lines(&self.questions, labels) {
                writeln!(
                    out,
                    "- {}: {}",
                    escape::markdown(&question),
                    escape::markdown(&answer)
                )?;
            }
        }
        Ok(())
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", latex::PREAMBLE)?;
        match self.parts {
            Parts::Key => writeln!(
                out,
                r"{{\Large\bfseries Huffman coding: the key to sheet {}}}\par",
                self.seed
            )?,
            Parts::Exercises | Parts::Both => {
                writeln!(
                    out,
                    r"{{\Large\bfseries Huffman coding}} \hfill Name: \rule{{6cm}}{{0.4pt}}\par\medskip"
                )?;
                writeln!(out, r"{}\par", self.instructions())?;
            }
        }
        for (number, task) in self.exercises() {
            latex_exercise(out, number, task, &self.questions)?;
        }
        if self.parts == Parts::Both {
            writeln!(out, r"\clearpage")?;
        }
        for (number, task) in self.key() {
            latex_solution(out, number, task, &self.questions)?;
        }
        writeln!(out, r"\end{{document}}")
    }
}

/// A page may end between the parts of a long table, but not before the first.
fn latex_exercise(
    out: &mut impl Write,
    number: usize,
    task: &Task,
    questions: &[Question],
) -> io::Result<()> {
    writeln!(out, r"\subsection*{{Exercise {number}}}")?;
    each_blank_table(&task.solution, questions, Charset::Document, |table| {
        writeln!(
            out,
            r"{{\renewcommand{{\arraystretch}}{{1.4}}\setlength{{\tabcolsep}}{{1em}}"
        )?;
        table.latex(out)?;
        writeln!(out, r"}}\par\medskip")
    })?;
    let room_to_draw = (task.solution.coded.len() + 1).clamp(6, 12) as f64 / 2.0;
    writeln!(
        out,
        r"\nopagebreak\begin{{minipage}}[t][{room_to_draw}cm][b]{{\linewidth}}\raggedleft"
    )?;
    for (question, _) in task.lines(questions, Charset::Document) {
        writeln!(
            out,
            r"{}: \rule{{4cm}}{{0.4pt}}\par\medskip",
            escape::latex(&question)
        )?;
    }
    writeln!(out, r"\end{{minipage}}\par")
}

fn latex_solution(
    out: &mut impl Write,
    number: usize,
    task: &Task,
    questions: &[Question],
) -> io::Result<()> {
    let solution = &task.solution;
    let (opening, closing) = match solution.alphabet.len() {
        ..=MOST_ROWS_ON_A_PAGE => (r"\begin{task}", r"\end{task}"),
        _ => (r"\subsection*", ""),
    };
    let merges: Vec<_> = task
        .merges(Charset::Document)
        .iter()
        .map(|merge| format!(r"\mbox{{{}}}", escape::latex(merge)))
        .collect();
    writeln!(
        out,
        r"{opening}{{Solution {number}}}{{\raggedright Merges: {}.\par}}\nopagebreak",
        merges.join("; ")
    )?;
    let extent = Extent::of(solution.forest(), solution.figures.longest);
    latex::figure(
        out,
        &Figure::of(&Stage::finished(solution), extent),
        FIGURE_SHARE,
    )?;
    writeln!(out, r"\medskip")?;
    codes::table(solution, Charset::Document).latex(out)?;
    writeln!(out, r"\par\nopagebreak\medskip")?;
    for (question, answer) in task.lines(questions, Charset::Document) {
        writeln!(
            out,
            r"\nopagebreak {}: {}\par",
            escape::latex(&question),
            escape::latex(&answer)
        )?;
    }
    writeln!(out, "{closing}")
}

type BlankRows = std::iter::Take<std::array::IntoIter<Vec<String>, 2>>;

/// Makes tables with the symbols across, their weights, and a row for the code if that is asked.
fn each_blank_table(
    solution: &Solution,
    questions: &[Question],
    charset: Charset,
    mut write: impl FnMut(Table<BlankRows>) -> io::Result<()>,
) -> io::Result<()> {
    let alphabet = &solution.alphabet;
    let cells: Vec<_> = alphabet
        .used()
        .map(|id| {
            [
                charset.label(alphabet.symbol(id)),
                alphabet.show(alphabet.weight(id)),
            ]
        })
        .collect();
    let widest = cells
        .iter()
        .flatten()
        .map(|cell| width(cell))
        .max()
        .unwrap_or(0);
    // The blanks between two columns take as much as three characters.
    cells
        .chunks((TABLE_WIDTH / (widest + 3)).max(1))
        .try_for_each(|cells| {
            let names = cells.iter().map(|[name, _]| (name.as_str(), Align::Right));
            let columns: Vec<_> = [("symbol", Align::Left)].into_iter().chain(names).collect();
            let weights = ["weight".into()]
                .into_iter()
                .chain(cells.iter().map(|[_, weight]| weight.clone()))
                .collect();
            let blanks = ["code".into()]
                .into_iter()
                .chain(cells.iter().map(|_| String::new()))
                .collect();
            write(Table {
                columns: &columns,
                rows: [weights, blanks]
                    .into_iter()
                    .take(1 + usize::from(questions.contains(&Question::Code))),
            })
        })
}
