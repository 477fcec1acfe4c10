//! A code's figures, in words.

use crate::huffman::{
    Alphabet, Arity, BlockSize, Coding, KeptText, Origin, PlainSize, Solution, Symbol, Unit, Weight,
};
use crate::layout::{brief, count_of};

pub fn digit_name(arity: Arity) -> &'static str {
    if arity == Arity::BINARY {
        "bit"
    } else {
        "digit"
    }
}

/// Returns "0 and 1", or "0 to 2".
pub fn digit_range(arity: Arity) -> String {
    if arity == Arity::BINARY {
        "0 and 1".into()
    } else {
        format!("0 to {}", arity.get() - 1)
    }
}

/// Says whether the weights add up to 1, so that a total is already an average.
pub fn are_probabilities(alphabet: &Alphabet) -> bool {
    alphabet.origin == Origin::Listed
        && alphabet.len() > 1
        && alphabet.scale.one() == Some(alphabet.sum())
}

/// Returns "224 bits" or, for probabilities, "2.2 bits per symbol". A very long figure is rounded.
pub fn cost(solution: &Solution, total: Weight) -> String {
    let alphabet = &solution.alphabet;
    let digits = count_of(brief(alphabet, total), digit_name(solution.recipe.arity));
    if are_probabilities(alphabet) {
        format!("{digits} per {}", coded_name(alphabet))
    } else {
        digits
    }
}

/// Returns what one symbol of the source is called.
pub fn unit_name(alphabet: &Alphabet) -> &'static str {
    match alphabet.origin {
        _ if alphabet.block > BlockSize::ONE => "block",
        Origin::Counted(Unit::Token) => "token",
        Origin::Counted(Unit::Char) => "character",
        Origin::Counted(Unit::Grapheme) => "grapheme",
        Origin::Counted(Unit::Byte) => "byte",
        Origin::Counted(Unit::Word) => "piece",
        Origin::Listed => "symbol",
    }
}

/// The weights of a text are counts.
pub fn weight_name(alphabet: &Alphabet) -> &'static str {
    match alphabet.origin {
        Origin::Counted(_) => "count",
        Origin::Listed => "weight",
    }
}

/// Returns what has one word: a symbol, or a block of them.
pub fn coded_name(alphabet: &Alphabet) -> &'static str {
    if alphabet.block > BlockSize::ONE {
        "block"
    } else {
        "symbol"
    }
}

/// Returns "6 symbols", or for a text "8 characters, 4 different".
pub fn symbols(alphabet: &Alphabet) -> String {
    let noun = unit_name(alphabet);
    // Where there is an end, it was added last.
    let has_end = alphabet
        .ids()
        .next_back()
        .is_some_and(|id| *alphabet.symbol(id) == Symbol::End);
    match alphabet.origin {
        Origin::Counted(_) if has_end => format!(
            "{} and EOF, {} different",
            count_of(alphabet.sum() - 1, noun),
            alphabet.len()
        ),
        Origin::Counted(_) => format!(
            "{}, {} different",
            count_of(alphabet.sum(), noun),
            alphabet.len()
        ),
        Origin::Listed => count_of(alphabet.len(), noun),
    }
}

/// One way to write the source, and what it takes.
#[derive(Clone, Debug)]
pub struct Yardstick {
    pub name: String,
    pub total: Weight,
}

impl Yardstick {
    /// Returns what follows the figure in a sentence: "in ASCII".
    pub fn short_name(&self) -> String {
        match self.name.split(',').next().unwrap_or_default() {
            "fixed" => "at a fixed length".into(),
            name => format!("in {name}"),
        }
    }
}

/// Returns what the plain way to store symbols is called. Only bits are set beside it.
pub fn stored_name(
    Solution {
        alphabet, recipe, ..
    }: &Solution,
    is_ascii: bool,
) -> Option<&'static str> {
    Some(match alphabet.origin {
        _ if recipe.arity != Arity::BINARY => return None,
        Origin::Counted(Unit::Byte) => "bytes, 8 bits each",
        _ if !is_ascii => "UTF-8",
        Origin::Counted(Unit::Word) | Origin::Listed => "ASCII",
        Origin::Counted(Unit::Token) => "ASCII, less spaces",
        Origin::Counted(_) => "ASCII, 8 bits each",
    })
}

/// Returns the size of a text as it is stored. Weights have none, and nor do counts with bytes
/// added that the text lacks.
pub fn stored_size(solution: &Solution) -> Option<Yardstick> {
    let alphabet = &solution.alphabet;
    alphabet.cut()?;
    let bytes = |id| alphabet.symbol(id).bytes();
    let name = stored_name(solution, alphabet.used().all(|id| bytes(id).is_ascii()))?;
    let sizes = alphabet
        .used()
        .map(|id| 8 * bytes(id).len() as Weight * alphabet.weight(id));
    let total = sizes.sum();
    let is_of_text = match &alphabet.text {
        KeptText::None | KeptText::Labels => false,
        KeptText::Start(_) => true,
        KeptText::Whole(bytes) => total <= 8 * bytes.len() as Weight,
    };
    is_of_text.then(|| Yardstick {
        name: name.into(),
        total,
    })
}

/// Names a size at a fixed length, and one in the solution's own code.
pub fn coded_sizes(solution: &Solution, fixed: Weight, own: Weight) -> [Yardstick; 2] {
    let each = count_of(
        solution.figures.fixed_length,
        digit_name(solution.recipe.arity),
    );
    let own_name = if solution.is_huffman() {
        "Huffman"
    } else {
        "this code"
    };
    [
        (format!("fixed, {each} each"), fixed),
        (own_name.into(), own),
    ]
    .map(|(name, total)| Yardstick { name, total })
}

/// Returns the stored size if there is one, that of a fixed-length code, and last the coding's own.
pub fn yardsticks(coding: &Coding) -> Vec<Yardstick> {
    let solution = coding.solution();
    let [mut fixed, mut own] = coded_sizes(solution, solution.figures.fixed, coding.size());
    // An adaptive code pays for naming its symbols, and a fixed one would have to.
    if let Coding::Adaptive(_) = coding {
        fixed.name = "fixed, no header".into();
        own.name = "adaptive, in all".into();
    }
    stored_size(solution)
        .into_iter()
        .chain([fixed, own])
        .collect()
}

/// Returns the share of `other` that `size` saves. It is negative where `size` is the larger.
pub fn saving(size: Weight, other: Weight) -> f64 {
    if other == 0 {
        0.0
    } else {
        1.0 - size as f64 / other as f64
    }
}

/// Writes a value to at most `places` decimals, without zeros at the end.
pub fn rounded(value: f64, places: usize) -> String {
    let digits = format!("{value:.places$}");
    match digits.trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0".into(),
        trimmed => trimmed.into(),
    }
}

/// Returns "96.45%".
pub fn percent(share: f64) -> String {
    format!("{}%", rounded(100.0 * share, 2))
}

/// Returns a baseline's size, and what the code saves on it.
fn against(coding: &Coding, total: Weight, rate: &str) -> String {
    let solution = coding.solution();
    let size = count_of(
        solution.alphabet.show_alike(total),
        digit_name(solution.recipe.arity),
    );
    match 100.0 * saving(coding.size(), total) {
        saving if saving < 0.0 => format!(
            "{size}{rate}; this code loses {}% on that",
            rounded(-saving, 2)
        ),
        saving => format!(
            "{size}{rate}; this code saves {}% of that",
            rounded(saving, 2)
        ),
    }
}

/// Returns each figure with its name. Exact, for print.
pub fn figures(coding: &Coding) -> Vec<(&'static str, String)> {
    let solution = coding.solution();
    let figures = &solution.figures;
    let digit = digit_name(solution.recipe.arity);
    let exact = |total| count_of(solution.alphabet.show_alike(total), digit);
    let coded = coded_name(&solution.alphabet);
    let rate = |value, each| format!("{} per {each}", count_of(rounded(value, 4), digit));
    let redundancy = format!(
        "{}, or {} of the average",
        rate(figures.redundancy(), coded),
        percent(1.0 - figures.efficiency())
    );
    let fixed_rate = format!(" at {} per {coded}", figures.fixed_length);
    let mut lines = vec![
        ("total", exact(figures.total)),
        ("average", rate(figures.average, coded)),
        ("entropy", rate(figures.entropy, coded)),
        ("efficiency", percent(figures.efficiency())),
        ("redundancy", redundancy),
        ("variance", rounded(figures.variance, 4)),
        ("Kraft sum", figures.kraft.to_string()),
        ("fixed length", against(coding, figures.fixed, &fixed_rate)),
    ];
    if solution.alphabet.block > BlockSize::ONE {
        lines.insert(2, ("that is", rate(solution.per_symbol(), "symbol")));
    }
    if solution.recipe.arity == Arity::BINARY
        && let Some(plain) = PlainSize::of(&solution.alphabet)
    {
        let are_bytes = solution.alphabet.origin == Origin::Counted(Unit::Byte);
        let name = match plain.ascii {
            _ if are_bytes => "8-bit bytes",
            Some(_) => "ASCII",
            None => "UTF-8",
        };
        lines.push((name, against(coding, plain.utf8, "")));
        lines.extend(
            plain
                .ascii
                .map(|ascii| ("7 bits each", against(coding, ascii, ""))),
        );
    }
    if let Coding::Adaptive(adaptive) = coding {
        let parts = format!(
            "{} of codes and {} of spellings",
            adaptive.word_bits, adaptive.spelling_bits
        );
        lines[0].1 += ", if the last code had been used throughout";
        lines.insert(0, ("sent", format!("{}: {parts}", exact(adaptive.bits()))));
    }
    if let Some(limiting) = &solution.limiting {
        let unlimited = &limiting.unlimited;
        lines.push((
            "the limit costs",
            format!(
                "{}, against {} without it",
                exact(figures.total - unlimited.total),
                exact(unlimited.total)
            ),
        ));
    }
    if let Some(build) = solution.build().filter(|build| build.dummy_count > 0) {
        lines.push((
            "dummies",
            format!(
                "{} of weight 0, so that every merge takes {}",
                build.dummy_count,
                solution.recipe.arity.get()
            ),
        ));
    }
    lines
}

/// How a code compares with so many bits for each symbol.
pub struct Compression {
    pub baseline: f64,
    pub ratio: f64,
    /// Only whole counts have a size in bytes.
    pub bytes: Option<Weight>,
}

impl Compression {
    pub const USUAL_BASELINE: f64 = 8.0;

    /// Returns `None` for a code that is not binary, or that codes nothing.
    pub fn of(coding: &Coding, baseline: f64) -> Option<Self> {
        let (solution, size) = (coding.solution(), coding.size());
        // An adaptive code takes more than its last code would.
        let per_symbol = solution.per_symbol() * (size as f64 / solution.figures.total as f64);
        (solution.recipe.arity == Arity::BINARY && solution.figures.total > 0).then(|| Self {
            baseline,
            ratio: baseline / per_symbol,
            bytes: (solution.alphabet.scale.one() == Some(1)).then(|| size.div_ceil(8)),
        })
    }

    pub fn figures(&self) -> impl Iterator<Item = (&'static str, String)> + use<> {
        let against = count_of(rounded(self.baseline, 4), "bit");
        let ratio = format!(
            "{} to 1, against {against} per symbol",
            rounded(self.ratio, 4)
        );
        let bytes = self
            .bytes
            .map(|bytes| ("in bytes", format!("{bytes}, rounded up")));
        [("ratio", ratio)].into_iter().chain(bytes)
    }
}
