//! The side pane for the methods that have no queue: the table that each of them works down.

use ratatui::layout::Rect;

use crate::huffman::methods::package_merge::Item;
use crate::huffman::methods::{Dealing, Rule, Splitting};
use crate::huffman::{Construction, Cursor, Limiting, Step, ideal_length};
use crate::layout::Namer;
use crate::tui::action::{Action, Pane, Selection};
use crate::tui::app::stage::Stage;
use crate::tui::areas::padded;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::sheet::{self, Column, Row, left, right};
use crate::tui::view::widgets::{Corner, Frame};

/// Returns `false` at a step that belongs to no such method.
pub fn draw(canvas: &mut Canvas, pane: Rect, cursor: &Cursor, stage: &Stage) -> bool {
    let solution = cursor.solution();
    let namer = canvas.namer(stage.forest);
    let mut working = Working {
        canvas,
        pane,
        namer,
        stage,
    };
    match (
        cursor.step(),
        &solution.construction,
        &solution.canonical,
        &solution.limiting,
    ) {
        (Step::Package(row), .., Some(limiting)) => working.coins(limiting, row),
        (Step::KeepLengths, _, Some(canonical), _) => working.dealing(canonical, 0),
        (Step::Canonical(nth), _, Some(canonical), _) => working.dealing(canonical, nth + 1),
        (Step::Done, _, Some(canonical), _) => working.dealing(canonical, canonical.order.len()),
        (_, Construction::Dealing(dealing), ..) => {
            working.dealing(dealing, cursor.number().min(dealing.order.len()))
        }
        (_, Construction::Splitting(splitting), ..) => {
            working.cuts(splitting, solution.merges_joined(cursor.number()))
        }
        _ => return false,
    }
    true
}

struct Working<'a, 'c> {
    canvas: &'a mut Canvas<'c>,
    pane: Rect,
    namer: Namer<'a>,
    stage: &'a Stage<'a>,
}

impl Working<'_, '_> {
    fn list(
        &mut self,
        title: &str,
        columns: &[Column],
        (done, length): (usize, usize),
        row: impl Fn(usize) -> Row,
    ) {
        let shown = sheet::window(padded(self.pane), length, done.saturating_sub(1));
        Frame::pane(self.canvas, self.pane, title, Pane::Side).overflow(
            self.canvas,
            shown.clone(),
            length,
        );
        sheet::draw(self.canvas, padded(self.pane), columns, shown.map(row));
    }

    fn dealing(&mut self, dealing: &Dealing, done: usize) {
        let namer = self.namer;
        let stage = self.stage;
        let alphabet = self.namer.forest.alphabet;
        let (title, heading) = match dealing.rule {
            Rule::Canonical => ("By length", "length"),
            Rule::Shannon => ("Heaviest first", "−log₂ p"),
            Rule::Fixed => ("Numbering", "number"),
        };
        let mut columns = vec![left("symbol", 0), right(heading, 0)];
        columns.push(left(
            "word",
            sheet::spare(padded(self.pane), &columns).min(stage.longest),
        ));
        self.list(title, &columns, (done, dealing.order.len()), |nth| {
            let symbol = dealing.order[nth];
            let figure = match dealing.rule {
                Rule::Canonical => stage.solution.code.length(symbol).to_string(),
                Rule::Shannon => format!(
                    "{:.2}",
                    ideal_length(alphabet.share(alphabet.weight(symbol)))
                ),
                Rule::Fixed => nth.to_string(),
            };
            let word = if nth < done {
                namer.forest.digits_so_far(symbol).to_string()
            } else {
                "·".into()
            };
            let row = Row::new(
                [namer.symbol(symbol), figure, word],
                Ink::Plain.unless(stage.role_of_symbol(symbol)),
            );
            row.clickable(Action::Select(Selection::Symbol(symbol)))
        });
    }

    fn cuts(&mut self, splitting: &Splitting, done: usize) {
        let namer = self.namer;
        let stage = self.stage;
        let room = usize::from(padded(self.pane).width).saturating_sub(2) / 3;
        let columns = [left("group", room), left("0", room), left("1", room)];
        self.list("Cuts", &columns, (done, splitting.cuts.len()), |nth| {
            let group = splitting.cuts[nth];
            let nodes = [group].into_iter().chain(splitting.tree.children(group));
            let cells = nodes.map(|node| {
                span(
                    namer.tag_within(node, room),
                    Ink::Plain.unless(stage.role(node).filter(|_| nth + 1 == done)),
                )
            });
            if nth < done {
                Row {
                    cells: cells.collect(),
                    on_click: None,
                }
            } else {
                Row::new(["·".into()], Ink::Faint)
            }
        });
    }

    /// A row for each length so far, the cheapest items first.
    fn coins(&mut self, limiting: &Limiting, current: usize) {
        let area = padded(self.pane);
        let limit = limiting.rows.len();
        let mut frame = Frame::pane(self.canvas, self.pane, "Package-merge", Pane::Side);
        frame.caption(
            self.canvas,
            Corner::BottomRight,
            &[span("coin ", Ink::Plain), span("(package)", Ink::Accent)],
        );
        self.canvas
            .line(area, 0, &[span("length  items by price", Ink::Faint)]);

        // Rows run on over as many lines as the pane could spare for each.
        let most_lines = (usize::from(area.height).saturating_sub(1) / (current + 1)).max(1);
        let mut y = 1;
        for row in sheet::window(area, current + 1, current) {
            let mut line = vec![
                span(
                    format!("{:>6}", limit - row),
                    Ink::Plain.current_if(row == current),
                ),
                span(" ", Ink::Plain),
            ];
            let last_y = y + most_lines - 1;
            for &(price, item) in &limiting.rows[row].cheapest {
                let item = match item {
                    Item::Coin => span(format!(" {}", self.namer.amount(price)), Ink::Plain),
                    Item::Package => span(format!(" ({})", self.namer.amount(price)), Ink::Accent),
                };
                if y < last_y && self.canvas.width_of(&line) + item.0.len() > area.width.into() {
                    self.canvas.line(area, y, &line);
                    y += 1;
                    line = vec![span(" ".repeat("length ".len()), Ink::Plain)];
                }
                line.push(item);
            }
            self.canvas.line(area, y, &line);
            y += 1;
        }
    }
}
