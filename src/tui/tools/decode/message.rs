//! Each word with its symbol, and the text unbroken.

use super::state::Decoder;
use crate::huffman::decode::Meaning;
use crate::layout::{Namer, count_of};
use crate::lesson::totals::digit_name;
use crate::tui::panes::CodedPane;
use crate::tui::tools::finished_code::{SELECTED, WRONG};
use crate::tui::widgets::{Excerpt, Ink, Pair, Pairs, Panel, Ui};

pub fn pane<'a>(ui: Ui<'a>, decoder: &'a Decoder) -> CodedPane<'a> {
    let words = &decoder.decoded.words;
    let current = decoder.current();
    let namer = Namer::new(decoder.solution.forest(), ui.look.charset);
    let pair = move |place: usize| {
        let (word, _) = &words[place];
        let (label, mut inks) = match word.meaning {
            Meaning::Symbol(symbol) if current == Some(place) => {
                (namer.symbol(symbol), [SELECTED; 2])
            }
            Meaning::Symbol(symbol) => (namer.symbol(symbol), [Ink::Strong; 2]),
            Meaning::Waiting(_) => ("waiting".into(), [SELECTED, Ink::Faint]),
            Meaning::DeadEnd => ("?".into(), [WRONG; 2]),
        };
        if decoder.damaged().contains(&word.digits.start) {
            inks = [WRONG; 2];
        }
        Pair::new(
            ui.span(&decoder.field.text()[word.digits.clone()], inks[0]),
            ui.span(label, inks[1]),
        )
    };
    let end_of = |place: Option<usize>| place.map_or(0, |place| words[place].1);
    let lit = end_of(current.and_then(|place| place.checked_sub(1)))..end_of(current);
    CodedPane {
        panel: Panel::new(ui, "Message").right(ui.strong(size(decoder))),
        pairs: Pairs {
            ui,
            count: words.len(),
            current,
            pair: Box::new(pair),
            goes_on: false,
        },
        if_empty: "Each code word that you type will stand here, over its symbol.",
        unbroken: Some(Excerpt {
            ui,
            text: &decoder.decoded.text,
            ink: Ink::Plain,
            marks: vec![(lit, SELECTED)],
        }),
        bars: None,
    }
}

fn size(
    Decoder {
        solution,
        decoded,
        table,
        ..
    }: &Decoder,
) -> String {
    if table.is_none() {
        return count_of(decoded.digits.len(), digit_name(solution.recipe.arity));
    }
    let whole_words = decoded
        .words
        .iter()
        .filter(|(word, _)| matches!(word.meaning, Meaning::Symbol(_)));
    let steps: usize = whole_words.map(|(word, _)| word.digits.len()).sum();
    format!(
        "{}, against {} down the tree",
        count_of(decoded.lookups, "look-up"),
        count_of(steps, "step")
    )
}
