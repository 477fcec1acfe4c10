//! The field for the bits, and what there is to say of them.

use super::lookup::key;
use super::state::Decoder;
use crate::huffman::corruption::Corruption;
use crate::huffman::decode::Meaning;
use crate::huffman::lookup::{LookupEntry, LookupTable, Probe};
use crate::huffman::{Digit, Solution, SymbolId};
use crate::layout::{Namer, count_of, shorten};
use crate::tui::panes::Narration;
use crate::tui::widgets::{Ink, TextBox, Ui, as_sentence};
use crate::walkthrough::Walkthrough;
use crate::wording::totals::{digit_name, digit_range};

/// Damaged symbols are quoted up to this many cells.
const LONGEST_QUOTE: usize = 13;
const START: &str = "No code is the start of another, so the first leaf reached is the right one.";

pub fn of_decoder<'a>(ui: Ui<'a>, decoder: &'a Decoder) -> Narration<'a> {
    let arity = decoder.solution().recipe.arity;
    let suggestion = format!("type {}s: {}", digit_name(arity), digit_range(arity));
    let stage = decoder.decoding.stage();
    let namer = stage.namer(ui.look.charset);
    let field = TextBox::new(ui, &decoder.field, suggestion).marked((decoder.damaged(), Ink::Bad));
    let narration = Narration::new(ui, "Decode").field(field);
    match (tell_damage(decoder, namer), &decoder.table) {
        (Some(damage), _) => narration.say(damage, Ink::Bad),
        (None, Some(table)) => narration.say(tell_table(decoder, table, namer), Ink::Plain),
        (None, None) => narration.tell(
            &decoder.decoding.tell_edge(namer).unwrap_or(START.into()),
            &stage,
        ),
    }
}

fn tell_damage(decoder: &Decoder, namer: Namer) -> Option<String> {
    let digit = digit_name(decoder.solution().recipe.arity);
    let Some(Corruption {
        lost,
        instead,
        digits,
        is_back_in_step,
    }) = decoder.corruption.as_deref()
    else {
        let mut words = decoder.decoding.message.words.iter();
        let (dead_end, _) = words.find(|(word, _)| word.meaning == Meaning::DeadEnd)?;
        return Some(as_sentence(&format!(
            "{digit} {} leads nowhere in this tree",
            dead_end.digits.end
        )));
    };
    let quoted = |symbols: &[SymbolId]| {
        let labels = symbols
            .iter()
            .take(LONGEST_QUOTE + 1)
            .map(|&symbol| namer.symbol(symbol));
        shorten(&String::from_iter(labels), LONGEST_QUOTE)
    };
    let change = match (&lost[..], &instead[..]) {
        ([], []) => {
            return Some(format!(
                "The change is in {digit}s that make no whole code yet, so no symbol is lost."
            ));
        }
        ([], _) => format!("The change adds {}", quoted(instead)),
        (_, []) => format!("The change loses {}", quoted(lost)),
        _ => format!("What was {} now reads {}", quoted(lost), quoted(instead)),
    };
    Some(if *is_back_in_step {
        format!(
            "{change}. Decoding is back in step at {digit} {}.",
            digits.end + 1
        )
    } else {
        format!("{change}. The {digit}s end before decoding is back in step.")
    })
}

fn tell_table(decoder: &Decoder, table: &LookupTable, namer: Namer) -> String {
    let bits = decoder.digits_from_current();
    match bits.and_then(|bits| Some((bits, table.looks(bits).last()?))) {
        Some((bits, look)) => tell_look(table, look, bits, namer),
        None => tell_filling(table, decoder.solution(), namer),
    }
}

fn tell_filling(table: &LookupTable, solution: &Solution, namer: Namer) -> String {
    let first = &table.parts[0];
    let Some((symbol, word)) = solution
        .code
        .words()
        .min_by_key(|(_, word)| word.len())
        .filter(|(_, word)| word.len() <= first.bits)
    else {
        return "There is an entry for all that the next bits can be.".into();
    };
    format!(
        "There is an entry for all that the next {} can be. A code fills every entry that starts with it: {word} fills {} for {}.",
        count_of(first.bits, "bit"),
        1 << (first.bits - word.len()),
        namer.symbol(symbol)
    )
}

/// `bits` run from the word's start to the end of the field.
fn tell_look(table: &LookupTable, look: Probe, bits: &[Digit], namer: Namer) -> String {
    let part = &table.parts[look.0];
    let key = key(part, look.1);
    let padding = if bits.len() < part.start.len() + part.bits {
        ", padded with 0s"
    } else {
        ""
    };
    let looking = match part.start.len() {
        0 => format!("Look at {}{padding}: {key}.", count_of(part.bits, "bit")),
        _ => format!(
            "The first table sends {} here. Look at {} more{padding}: {key}.",
            part.start, part.bits
        ),
    };
    match table.entry(look) {
        LookupEntry::Symbol { length, .. } if length > bits.len() => {
            format!(
                "{looking} That finds a code of {length} bits, but the bits end after {}, so type more.",
                bits.len()
            )
        }
        LookupEntry::Symbol { symbol, length } => format!(
            "{looking} Its entry says {}, of length {length}, so advance by {length}.",
            namer.symbol(symbol)
        ),
        LookupEntry::Empty | LookupEntry::Link(_) => format!("{looking} No code starts so."),
    }
}
