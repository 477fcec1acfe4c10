//! The explorer's colours, as classes of the page.

use crate::export::drawing::palette::{self, Paint};
use crate::export::escape;
use crate::huffman::{Digit, NodeId, SymbolId};
use crate::layout::{Referent, Sentence};
use crate::walkthrough::{Role, Stage};

/// Returns the rules that give each role's class its paint.
pub fn colours() -> String {
    use palette::{ACCENT, FAINT, GOOD, INK};
    let roles = [
        Role::Branch(0),
        Role::Branch(1),
        Role::New,
        Role::Selected,
        Role::Compared,
        Role::Wrong,
    ];
    let rule = |role: Role| {
        let Paint { fill, text, frame } = palette::of_role(Some(role));
        format!(
            ".{} {{ --fill: #{fill}; --text: #{text}; --frame: #{frame}; }}\n",
            class(Some(role))
        )
    };
    let rules = String::from_iter(roles.map(rule));
    format!(
        ":root {{ --ink: #{INK}; --faint: #{FAINT}; --accent: #{ACCENT}; --good: #{GOOD}; }}\n{rules}"
    )
}

pub fn class(role: Option<Role>) -> String {
    match role {
        Some(Role::Branch(digit)) => format!("bit{digit}"),
        Some(role) => role.to_string(),
        None => "plain".into(),
    }
}

pub fn of_digit(digit: Digit) -> String {
    class(Some(Role::Branch(digit)))
}

/// Returns a node's own role, or else that of the tree which it is in.
pub fn role_of_node(stage: &Stage, node: NodeId) -> Option<Role> {
    stage
        .role(node)
        .or_else(|| stage.branch_of(node).map(Role::Branch))
}

/// A symbol that has not been counted yet has no leaf.
pub fn role_of_symbol(stage: &Stage, symbol: SymbolId) -> Option<Role> {
    (symbol.index() < stage.forest.alphabet.len()).then(|| stage.role_of_symbol(symbol))?
}

/// Gives each bit its colour.
pub fn digits(word: &str) -> String {
    let digit = |digit: char| match digit.to_digit(2) {
        Some(bit) => format!(r#"<i class="{}">{bit}</i>"#, of_digit(bit as Digit)),
        None => digit.into(),
    };
    word.chars().map(digit).collect()
}

/// Keeps the end of a line out of a sum such as `4 × 2 = 8`.
fn with_whole_sums(text: String) -> String {
    let join =
        |text: String, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    ['+', '−', '×', '='].into_iter().fold(text, join)
}

/// What the sentence mentions looks as it does in the figure.
pub fn sentence(sentence: &Sentence, stage: &Stage) -> String {
    let part = |(text, referent): &(String, Referent)| {
        let marked = |role| {
            format!(
                r#"<code class="{}">{}</code>"#,
                class(role),
                escape::xml(text)
            )
        };
        match *referent {
            Referent::Nothing | Referent::Key => with_whole_sums(escape::xml(text)),
            Referent::Node(node) => marked(role_of_node(stage, node)),
            Referent::Symbol(symbol) => marked(role_of_symbol(stage, symbol)),
            Referent::Quotation => format!("<samp>{}</samp>", escape::xml(text)),
            Referent::Digits => format!("<samp>{}</samp>", digits(text)),
        }
    };
    sentence.parts.iter().map(part).collect()
}
