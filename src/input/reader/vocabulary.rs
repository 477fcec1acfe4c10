//! Words that say what a column or a row is. Each list holds lower-case beginnings of words.

pub const SYMBOL: &[&str] = &[
    "symb", "símb", "simb", "char", "carac", "lett", "letr", "word", "token", "zeichen", "buchst",
    "букв", "симв",
];
pub const COUNT: &[&str] = &[
    "weight", "count", "freq", "fréq", "frec", "occur", "häuf", "anzahl", "gewicht", "poids",
    "част", "вес",
];
pub const SHARE: &[&str] = &["prob", "percent", "pct", "share", "relative", "%", "вероят"];
pub const WORD: &[&str] = &["code", "códi", "kod", "код", "bits", "binary", "huffman"];
/// Numbers, but not weights.
pub const OTHER: &[&str] = &[
    "rank", "index", "code", "length", "bits", "ascii", "cumul", "position", "depth",
];
pub const TITLE: &[&str] = &[
    "table", "exercise", "problem", "question", "homework", "example", "figure", "chapter", "year",
];

/// Whole words, unlike the lists above: `summer` and `σ` may well be symbols.
pub fn names_a_summary(cell: &str) -> bool {
    const WORDS: &str = "total totals subtotal totale totaal sum summe summa suma somme gesamt insgesamt razem \
         łącznie celkem összesen toplam yhteensä totalt ukupno skupaj jumlah σύνολο разом 总计 總計 \
         합계 итог итого всего сумма 合计 合計 mean average avg median entropy";
    let is_listed = |word| WORDS.split(' ').any(|listed| listed == word);
    matches!(cell, "Σ" | "∑" | "All" | "Overall")
        || cell
            .to_lowercase()
            .split(|character: char| !character.is_alphanumeric())
            .any(is_listed)
}

/// What programs and people write where a number is missing.
pub fn is_missing_value(cell: &str) -> bool {
    const WORDS: [&str; 10] = [
        "nan", "inf", "infinity", "-inf", "n/a", "na", "null", "none", "unknown", "?",
    ];
    let is_spreadsheet_error =
        cell.starts_with('#') && (cell.ends_with(['!', '?']) || cell == "#N/A");
    is_spreadsheet_error || WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

pub fn mentions(cell: &str, words: &[&str]) -> bool {
    let cell = cell.to_lowercase();
    cell.split(|character: char| character.is_whitespace() || "_-()[]*".contains(character))
        .any(|word| words.iter().any(|start| word.starts_with(start)))
}

/// Whether a cell reads as the name of a column.
pub fn is_heading(cell: &str) -> bool {
    [SYMBOL, COUNT, SHARE, OTHER]
        .iter()
        .any(|words| mentions(cell, words))
}
