//! Columns of text, in plain text, Markdown or LaTeX.

use std::io::{self, Write};

use super::escape;
use crate::layout::{Charset, width};

/// A `tabular` cannot break across pages, and one that can needs a package. So a longer table is
/// written as several.
const LATEX_ROWS: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
}

/// The cells must be safe to show. `rows` is cloned rather than collected: there may be millions.
pub struct Table<'a, Rows> {
    pub columns: &'a [(&'a str, Align)],
    pub rows: Rows,
}

impl<Rows: Iterator<Item = Vec<String>> + Clone> Table<'_, Rows> {
    fn heading(&self) -> Vec<String> {
        self.columns
            .iter()
            .map(|&(name, _)| name.to_owned())
            .collect()
    }

    pub fn text(&self, out: &mut impl Write, charset: Charset) -> io::Result<()> {
        let heading: Vec<_> = self
            .columns
            .iter()
            .map(|(name, _)| charset.spell(name).into_owned())
            .collect();
        let mut widths: Vec<_> = heading.iter().map(|name| width(name)).collect();
        for row in self.rows.clone() {
            for (widest, cell) in widths.iter_mut().zip(&row) {
                *widest = width(cell).max(*widest);
            }
        }
        let mut line = String::new();
        for row in [heading].into_iter().chain(self.rows.clone()) {
            line.clear();
            for ((cell, &room), &(_, align)) in row.iter().zip(&widths).zip(self.columns) {
                let spare = room - width(cell);
                let before = if align == Align::Right { spare } else { 0 };
                line.extend(std::iter::repeat_n(' ', before));
                line.push_str(&charset.spell(cell));
                line.extend(std::iter::repeat_n(' ', spare - before + 2));
            }
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    }

    pub fn markdown(&self, out: &mut impl Write) -> io::Result<()> {
        let line = |row: Vec<String>| {
            row.iter()
                .map(|cell| escape::markdown(cell))
                .collect::<Vec<_>>()
                .join(" | ")
        };
        let rule: Vec<_> = self
            .columns
            .iter()
            .map(|&(_, align)| if align == Align::Left { ":--" } else { "--:" })
            .collect();
        writeln!(
            out,
            "| {} |\n| {} |",
            line(self.heading()),
            rule.join(" | ")
        )?;
        self.rows
            .clone()
            .try_for_each(|row| writeln!(out, "| {} |", line(row)))
    }

    pub fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        let line = |row: Vec<String>| {
            row.iter()
                .map(|cell| escape::latex(cell))
                .collect::<Vec<_>>()
                .join(" & ")
        };
        let aligns: String = self
            .columns
            .iter()
            .map(|&(_, align)| if align == Align::Left { 'l' } else { 'r' })
            .collect();
        let mut rows = self.rows.clone().peekable();
        loop {
            writeln!(
                out,
                "\\begin{{tabular}}{{{aligns}}}\n\\hline\n{} \\\\\n\\hline",
                line(self.heading())
            )?;
            for row in rows.by_ref().take(LATEX_ROWS) {
                writeln!(out, "{} \\\\", line(row))?;
            }
            writeln!(out, "\\hline\n\\end{{tabular}}")?;
            if rows.peek().is_none() {
                return Ok(());
            }
            writeln!(out, r"\par\medskip")?;
        }
    }
}
