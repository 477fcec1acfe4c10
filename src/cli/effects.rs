//! Which options have an effect where. One that is given and has none gets a notice.

use clap::ArgMatches;
use clap::parser::ValueSource;

/// An option's id, when it has no effect, and why.
type Rule = (&'static str, fn(&Call) -> bool, &'static str);

const NO_TIES: &str = "only Huffman's algorithm has ties to break";
const NOT_BUILT: &str = "the code is given, so none is built";
const NO_SCREEN: &str = "this command has no screen";

/// Of the rules for one option, the first that holds gives the reason.
const RULES: [Rule; 22] = [
    (
        "ties",
        |call| call.is_built_by_none_of(&["huffman"]),
        NO_TIES,
    ),
    ("ties", |call| call.only_uses_code(), NOT_BUILT),
    (
        "order",
        |call| call.is_built_by_none_of(&["huffman", "fixed"]),
        "this method has its own order",
    ),
    ("order", |call| call.only_uses_code(), NOT_BUILT),
    (
        "first_bit",
        |call| call.is_built_by_none_of(&["huffman", "shannon-fano"]),
        "this method has its own rule for the bits",
    ),
    ("first_bit", |call| call.only_uses_code(), NOT_BUILT),
    (
        "first_bit",
        |call| call.has("canonical") && call.is(&["codes", "encode", "decode"]),
        "canonical words follow from their lengths",
    ),
    (
        "after",
        |call| !call.is_adaptive() || !call.is(&["encode", "decode"]),
        "it is for encode and decode under --method fgk or vitter",
    ),
    (
        "unit",
        |call| {
            call.has_any(&["weights", "table"])
                && matches!(call.value("unit"), "char" | "grapheme" | "word")
                && !call.is(&[EXPLORER])
        },
        "listed weights are not cut into units",
    ),
    (
        "leaf_mark",
        |call| {
            !call.has_any(&["tree", "code_file"])
                && !call.writes(&["preorder", "postorder", "shape", "bits"])
        },
        "no flattened tree is read or written",
    ),
    (
        "encoding",
        |call| !call.has_any(&["table", "code_file", "answers"]),
        "no table or code is read from a file",
    ),
    (
        "baseline",
        |call| !call.writes(&["text", "json", "markdown"]),
        "this format has no ratio",
    ),
    (
        "baseline",
        |call| !matches!(call.value("arity"), "" | "2"),
        "only a binary code has a ratio",
    ),
    ("title", |call| call.writes(&["json"]), "JSON has no title"),
    (
        "encode",
        |call| call.is(&["worksheet"]) && !call.values("questions").any(|asked| asked == "encode"),
        "--questions leaves that question out",
    ),
    (
        "key",
        |call| call.writes(&["json"]),
        "JSON always has the answers",
    ),
    (
        "key_only",
        |call| call.writes(&["json"]),
        "JSON always has the answers",
    ),
    (
        "symbols",
        |call| call.is(&["quiz"]) && call.has_any(&["text", "file", "weights", "table", "example"]),
        "the source has its own symbols",
    ),
    (
        "symbols",
        |call| call.is(&["check"]) && !call.has("seed"),
        "it is for the worksheet of --seed",
    ),
    (
        "exercise",
        |call| !call.has_any(&["seed", "answers"]),
        "no worksheet is read",
    ),
    ("no_mouse", |call| !call.may_have_screen(), NO_SCREEN),
    ("no_motion", |call| !call.may_have_screen(), NO_SCREEN),
];

/// The bare command has no name.
const EXPLORER: &str = "";

struct Call<'m> {
    command: &'m str,
    options: &'m ArgMatches,
}

pub fn notices(matches: &ArgMatches) -> Vec<String> {
    let (command, options) = matches.subcommand().unwrap_or((EXPLORER, matches));
    let call = Call { command, options };
    let mut idle = Vec::from_iter(
        RULES
            .iter()
            .filter(|(id, is_idle, _)| call.has(id) && is_idle(&call)),
    );
    idle.dedup_by_key(|(id, ..)| *id);
    let notice = |(id, _, reason): &Rule| {
        format!("--{} has no effect, since {reason}", id.replace('_', "-"))
    };
    idle.into_iter().map(notice).collect()
}

impl Call<'_> {
    /// Says whether the option was typed, as against a default.
    fn has(&self, id: &str) -> bool {
        self.options.ids().any(|known| known == id)
            && self.options.value_source(id) == Some(ValueSource::CommandLine)
    }

    fn has_any(&self, ids: &[&str]) -> bool {
        ids.iter().any(|id| self.has(id))
    }

    fn values(&self, id: &str) -> impl Iterator<Item = &str> {
        let values = self.options.try_get_raw(id).ok().flatten();
        values
            .into_iter()
            .flatten()
            .filter_map(|value| value.to_str())
    }

    /// The result is empty if the option has no value.
    fn value(&self, id: &str) -> &str {
        self.values(id).next().unwrap_or_default()
    }

    fn is(&self, commands: &[&str]) -> bool {
        commands.contains(&self.command)
    }

    fn writes(&self, formats: &[&str]) -> bool {
        formats.contains(&self.value("format"))
    }

    fn is_adaptive(&self) -> bool {
        matches!(self.value("method"), "fgk" | "vitter")
    }

    /// The other commands set Huffman's code beside the one that they are given.
    fn has_one_code(&self) -> bool {
        self.is(&["codes", "steps", "tree", "encode", "decode"])
    }

    fn is_built_by_none_of(&self, methods: &[&str]) -> bool {
        self.has_one_code() && self.has("method") && !methods.contains(&self.value("method"))
    }

    fn only_uses_code(&self) -> bool {
        self.has_one_code() && self.has_any(&["code", "code_file", "lengths", "tree"])
    }

    fn may_have_screen(&self) -> bool {
        self.is(&[EXPLORER, "quiz", "inspect"])
    }
}
