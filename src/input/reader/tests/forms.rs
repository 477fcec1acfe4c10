//! The same entries in many forms, with and without a mistake.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::huffman::flat::Spelling;
use crate::huffman::tests::seeded;
use crate::huffman::{Symbol, Unit};
use crate::input::reader::*;

/// In a form, `@` stands for a symbol and `#` for its weight.
#[derive(Clone, Copy, Debug)]
enum Form {
    /// These are the text before the entries, an entry, what joins two, and the text after them.
    Records([&'static str; 4]),
    /// These are the whole text, a name, and what joins two names or two weights.
    Runs([&'static str; 3]),
}

const FORMS: [Form; 24] = [
    Form::Records(["", "@,#", "\n", ""]),
    Form::Records(["Lab 2\r\n\r\nName;Frequency\r\n", "@;#", "\r\n", "\r\n"]),
    Form::Records(["", "#\t@", "\n", "\n"]),
    Form::Records(["", "@ #", "\n", "\n\nFrom the notes"]),
    Form::Records(["", "     # @", "\n", "\n"]),
    Form::Records(["| Symbol | Weight |\n|---|--:|\n", "| @ | # |", "\n", ""]),
    Form::Records([
        "\\begin{tabular}{lr}\n\\hline\n",
        "$@$ & # \\\\",
        "\n",
        "\n\\end{tabular}",
    ]),
    Form::Records(["", "Token: @ | Seen: #", "\n", ""]),
    Form::Records(["", "'@' occurs # times", "\n", ""]),
    Form::Records(["We have:\n", "* @ -> #", "\n", ""]),
    Form::Records(["", "- symbol: @\n  weight: #", "\n", ""]),
    Form::Records(["", "@\n#", "\n", ""]),
    Form::Records(["", "@=#", ",", ""]),
    Form::Records(["The text has these counts: ", "@ (#)", ", ", "."]),
    Form::Records(["The frequencies are ", "@ = #", ", ", ""]),
    Form::Records(["heap = [", "Node(\"@\", #)", ", ", "]"]),
    Form::Records(["{", "'@': #", ",\n ", "}"]),
    Form::Records([
        "let table = vec![\n",
        "    Row { name: \"@\", n: # },",
        "\n",
        "\n];",
    ]),
    Form::Runs(["@\n#", "@", ","]),
    Form::Runs(["Letter @\nWeight #", "@", " "]),
    Form::Runs(["X @\nP(X) #", "@", "  "]),
    Form::Runs(["| x | @ |\n| p | # |", "@", " | "]),
    Form::Runs(["char names[] = {@};\nint counts[] = {#};", "\"@\"", ", "]),
    Form::Runs(["A source has the symbols @ with the counts #.", "@", ", "]),
];

const ALPHABETS: [[&str; 6]; 4] = [
    ["k", "m", "r", "s", "t", "u"],
    ["山", "川", "田", "木", "水", "火"],
    ["s1", "s2", "s3", "s4", "s5", "s6"],
    ["north", "south", "east", "west", "up", "down"],
];

type Entries<'a> = Vec<(&'a str, String)>;

impl Form {
    fn write(self, entries: &Entries) -> String {
        let each = |template: &str, joint| {
            let fill = |(symbol, weight): &(&str, String)| {
                template.replace('#', weight).replace('@', symbol)
            };
            Vec::from_iter(entries.iter().map(fill)).join(joint)
        };
        match self {
            Self::Records([before, entry, joint, after]) => {
                [before, &each(entry, joint), after].concat()
            }
            Self::Runs([text, name, joint]) => text
                .replace('#', &each("#", joint))
                .replace('@', &each(name, joint)),
        }
    }
}

fn entries() -> impl Strategy<Value = Entries<'static>> {
    let symbols =
        select(&ALPHABETS[..]).prop_flat_map(|all| subsequence(all.to_vec(), 3..=6).prop_shuffle());
    let weights = prop::collection::vec("[1-9][1-9]", 6);
    (symbols, weights, select(&["", "0."][..])).prop_map(|(symbols, weights, start)| {
        let weights = weights.into_iter().map(|digits| format!("{start}{digits}"));
        symbols.into_iter().zip(weights).collect()
    })
}

fn as_list(entries: &Entries) -> String {
    Form::Records(["", "@=#", " ", ""]).write(entries)
}

/// Returns the entries as a list, and the notices.
fn read(text: &str) -> Result<(String, String), String> {
    let source = Document::saved(text.as_bytes(), None, &Hints::default())
        .and_then(|document| document.weights())
        .map_err(|error| error.to_string())?;
    Ok((write_weights(&source.alphabet), source.notices.concat()))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_form_gives_its_entries(entries in entries()) {
        for text in FORMS.map(|form| form.write(&entries)) {
            prop_assert_eq!(read(&text).map(|(list, _)| list), Ok(as_list(&entries)), "{}", text);
        }
    }

    #[test]
    fn a_mistake_is_always_quoted_and_only_passed_over_at_an_end(
        entries in entries(),
        mistake in select(&["l7", "4O", "2..5"][..]),
    ) {
        let last = entries.len() - 1;
        for (form, at) in FORMS.into_iter().flat_map(|form| [(form, 0), (form, 1), (form, last)]) {
            let mut entries = entries.clone();
            entries[at].1 = mistake.into();
            let text = form.write(&entries);
            entries.remove(at);
            let is_right = match read(&text) {
                Ok((list, notices)) => at != 1 && list == as_list(&entries) && notices.contains(mistake),
                Err(refusal) => refusal.contains(mistake),
            };
            prop_assert!(is_right, "{text}\n{:?}", read(&text));
        }
    }
}

#[test]
fn a_table_may_be_longer_than_the_sample_that_finds_its_pattern() {
    let names = Vec::from_iter((0..1203).map(|nth| format!("s{nth}")));
    for length in [251, 252, 1203] {
        let entry = |nth: usize| (&*names[nth], (nth * 37 % 101 + 1).to_string());
        let entries = Vec::from_iter((0..length).map(entry));
        for form in FORMS {
            let list = read(&form.write(&entries)).map(|(list, _)| list);
            assert!(
                list == Ok(as_list(&entries)),
                "{length} in {form:?}: {:?}",
                list.err()
            );
        }
    }
}

#[test]
fn a_sentence_with_as_many_words_as_a_row_is_no_header() {
    let (list, _) = read("The counts are:\n- La Paz: 5\n- San Juan: 9\n- Tel Aviv: 8").unwrap();
    assert_eq!(list, r#""La Paz"=5 "San Juan"=9 "Tel Aviv"=8"#);
}

#[test]
fn a_program_may_print_every_byte_as_itself() {
    let hints = Hints {
        unit: Unit::Byte,
        ..Hints::default()
    };
    for separator in [":", ": ", " ", "\t", " = ", ",", " -> ", "\n"] {
        let line = |byte: u8| [&[byte], format!("{separator}{byte:08b}\n").as_bytes()].concat();
        let file = Vec::from_iter((0..=u8::MAX).flat_map(line));
        let code = Document::saved(&file[..], None, &hints)
            .and_then(|document| document.code(Spelling::Byte));
        let alphabet = code
            .unwrap_or_else(|error| panic!("{separator:?}: {error}"))
            .alphabet();
        let symbols = Vec::from_iter(alphabet.ids().map(|id| alphabet.symbol(id).clone()));
        assert_eq!(
            symbols,
            Vec::from_iter((0..=u8::MAX).map(Symbol::Byte)),
            "{separator:?}"
        );
    }
}

#[test]
fn a_row_of_too_many_cells_is_refused() {
    assert!(read(&",".repeat(5_000_000)).unwrap_err().contains("limit"));
}
