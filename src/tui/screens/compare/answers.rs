//! Each optimal list of lengths. If not every symbol has room, those whose lengths differ get a column.

use super::state::PageKind;
use super::tabs;
use crate::huffman::SymbolId;
use crate::layout::{shorten, width};
use crate::lesson::answers::RightAnswers;
use crate::tui::action::{Action, Input};
use crate::tui::areas::{Areas, padded};
use crate::tui::canvas::sheet::{self, Row, right};
use crate::tui::canvas::{Canvas, Ink, sentence, span};

const VARIANCE_WIDTH: usize = 8;
const LONGEST_LABEL: usize = 6;

pub fn draw(
    canvas: &mut Canvas,
    areas: &Areas,
    answers: Result<&RightAnswers, &String>,
    place: usize,
) {
    let area = padded(areas.main);
    let mut frame = tabs::frame(canvas, areas.main, PageKind::Answers);
    let answers = match answers {
        Ok(answers) => answers,
        Err(refusal) => {
            return tabs::explain(
                canvas,
                areas.panel,
                "Every right answer",
                &sentence(refusal),
            );
        }
    };
    let RightAnswers {
        alphabet, lists, ..
    } = answers;
    let shown = sheet::window(area, lists.len(), place);
    frame.overflow(canvas, shown.clone(), lists.len());

    let charset = canvas.charset;
    let label = |id: SymbolId| {
        shorten(
            &charset.spell(&charset.label(alphabet.symbol(id))),
            LONGEST_LABEL,
        )
    };
    let cells = |id: SymbolId| {
        width(&label(id)).max(lists[shown.start].lengths[id.index()].to_string().len()) + 1
    };
    let room = usize::from(area.width).saturating_sub(VARIANCE_WIDTH + 1);
    let fitting = |symbols: &mut dyn Iterator<Item = SymbolId>| {
        let mut used = 0;
        Vec::from_iter(symbols.take_while(|&id| {
            used += cells(id);
            used <= room
        }))
    };
    let differs = |id: &SymbolId| {
        lists[shown.clone()]
            .iter()
            .any(|list| list.lengths[id.index()] != lists[0].lengths[id.index()])
    };
    let mut symbols = fitting(&mut alphabet.ids());
    let is_whole = symbols.len() == alphabet.len();
    if !is_whole && lists.len() > 1 {
        symbols = fitting(&mut alphabet.ids().filter(differs));
    }

    let labels: Vec<_> = symbols.iter().map(|&id| label(id)).collect();
    let mut columns: Vec<_> = labels
        .iter()
        .zip(&symbols)
        .map(|(label, &id)| right(label, cells(id) - 1))
        .collect();
    columns.push(right("variance", VARIANCE_WIDTH));
    let row = |nth: usize| {
        let answer = &lists[nth];
        let length = |id: &SymbolId| {
            let length = answer.lengths[id.index()];
            let ink = if length == lists[0].lengths[id.index()] {
                Ink::Plain
            } else {
                Ink::Path
            };
            span(length, ink.current_if(nth == place))
        };
        let variance = span(
            format!("{:.4}", answer.variance),
            Ink::Plain.current_if(nth == place),
        );
        Row {
            cells: symbols.iter().map(length).chain([variance]).collect(),
            on_click: Some(Action::Input(Input::Pick(nth))),
        }
    };
    sheet::draw(canvas, area, &columns, shown.clone().map(row));

    let hidden = if is_whole {
        ""
    } else {
        " Not every symbol has room here."
    };
    let story = format!(
        "{} It builds this one with {}.{hidden}",
        answers.tell(),
        lists[place].built_by()
    );
    let story = if lists.len() == 1 {
        answers.tell() + hidden
    } else {
        story
    };
    tabs::explain(
        canvas,
        areas.panel,
        &format!("Lengths, list {} of {}", place + 1, lists.len()),
        &story,
    );
}
