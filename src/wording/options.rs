//! A recipe in the words of the options, which the commands and the explorer's settings share.

use crate::huffman::adaptive::{Ending, Received};
use crate::huffman::{MAX_ADAPTIVE_SYMBOLS, MAX_LIST_SYMBOLS, Recipe, Refusal};
use crate::layout::quoted;

/// Returns the choices that differ from the default, as they are asked for.
pub fn of_recipe(recipe: Recipe) -> Vec<String> {
    let usual = Recipe::default();
    let convention = recipe.convention;
    let mut options = Vec::new();
    if recipe.method != usual.method {
        options.push(format!("--method {}", recipe.method));
    }
    if recipe.arity != usual.arity {
        options.push(format!("--arity {}", recipe.arity.get()));
    }
    if let Some(limit) = recipe.max_length {
        options.push(format!("--max-length {limit}"));
    }
    if recipe.canonical {
        options.push("--canonical".into());
    }
    if recipe.queue != usual.queue {
        options.push(format!("--queue {}", recipe.queue));
    }
    if convention.ties != usual.convention.ties {
        options.push(format!("--ties {}", convention.ties));
    }
    if convention.order != usual.convention.order {
        options.push(format!("--order {}", convention.order));
    }
    if convention.first_bit != usual.convention.first_bit {
        options.push(format!("--first-bit {}", convention.first_bit));
    }
    options
}

pub fn explain(refusal: Refusal) -> String {
    match refusal {
        Refusal::TiesNeedHeap => {
            "--ties heap means \"as the heap happens to order them\", so it needs --queue heap"
                .into()
        }
        Refusal::QueueNeedsHuffman(method) => {
            format!("--method {method} takes nothing from a queue, so --queue does not apply")
        }
        Refusal::LimitNeedsHuffman(method) => format!(
            "--max-length finds the optimal code within the limit, so it cannot go with \
             --method {method}"
        ),
        Refusal::MethodNeedsBinary => needs_binary("--method"),
        Refusal::CanonicalNeedsBinary => needs_binary("--canonical"),
        Refusal::LimitNeedsBinary => needs_binary("--max-length"),
        Refusal::LimitTooShort {
            limit,
            symbols,
            smallest,
        } => format!(
            "--max-length {limit} is too short for {symbols} symbols; the smallest limit that \
             works is {smallest}"
        ),
        Refusal::CanonicalNeedsOneCode(method) => format!(
            "--method {method} changes its code with each symbol, so --canonical does not apply"
        ),
        Refusal::NoOneCode(method) => {
            format!("--method {method} changes its code with each symbol")
        }
        Refusal::NeedsText(method) => format!(
            "--method {method} adapts to a text, symbol by symbol, so it needs a text and not weights"
        ),
        Refusal::NeedsWholeText(method) => {
            format!("only the first MB of this text was kept; open it again with --method {method}")
        }
        Refusal::TooManyToAdapt(method) => {
            format!("--method {method} is limited to {MAX_ADAPTIVE_SYMBOLS} different symbols")
        }
        Refusal::NotAgreed(symbol) => {
            format!("{} is not a character of --alphabet", quoted(symbol))
        }
        Refusal::ListTooLong => format!(
            "--queue list is quadratic, and so limited to {MAX_LIST_SYMBOLS} symbols; the heap \
             gives the same tree"
        ),
    }
}

pub fn needs_binary(what: &str) -> String {
    format!("{what} is defined for binary codes only, so it cannot go with --arity above 2")
}

/// Says why an adaptive decoder stopped short, with the place. Returns `None` if it did not.
pub fn explain_ending(Received { used, ending, .. }: &Received) -> Option<String> {
    let start = used + 1;
    Some(match ending {
        Ending::Whole => return None,
        Ending::InWord(_) => {
            format!("the bits end inside the code word that starts at bit {start}")
        }
        Ending::InSpelling => {
            format!("the bits end inside the new symbol that starts at bit {start}")
        }
        Ending::Unspellable => format!(
            "the new symbol that starts at bit {start} is spelled in bits that are no character"
        ),
        Ending::SpelledAgain(symbol) => format!(
            "the new symbol that starts at bit {start} is {}, which is not new",
            quoted(symbol.clone())
        ),
        Ending::TooManySymbols => {
            format!("the new symbol at bit {start} passes the limit of {MAX_ADAPTIVE_SYMBOLS}")
        }
    })
}
