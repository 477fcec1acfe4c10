//! The rules that keep a screen calm, over random texts and windows.
//!
//! The texts are in Cyrillic letters, which nothing else on screen uses.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use ratatui::layout::Margin;

use super::*;
use crate::huffman::tests::seeded;
use crate::tui::frame::Places;

const CASES: u32 = 48;
const KEYS: [&str; 16] = [
    "Right",
    "Left",
    ".",
    "]",
    "] ] ]",
    "[",
    "}",
    "} }",
    "End",
    "Home",
    "Down",
    "e Esc",
    "d 0 1 Esc",
    "i Esc",
    "m Enter Esc",
    "Esc",
];

fn is_letter(character: &char) -> bool {
    ('А'..='я').contains(character)
}

fn letters_in(text: &str) -> BTreeSet<char> {
    text.chars().filter(is_letter).collect()
}

/// As in real text, a few of the letters are common and most are rare.
fn texts() -> impl Strategy<Value = String> {
    let letter = |(first, second): (u32, u32)| char::from_u32('А' as u32 + first * second / 63);
    let letters = prop::collection::vec((0..64u32, 0..64u32).prop_filter_map("", letter), 8..200);
    letters
        .prop_map(String::from_iter)
        .prop_filter("a merge needs two letters", |text| {
            letters_in(text).len() > 2
        })
}

fn windows() -> impl Strategy<Value = (u16, u16)> {
    prop_oneof![Just((80, 24)), (64..170u16, 18..48u16)]
}

fn open(text: &str, (columns, rows): (u16, u16)) -> Driver {
    let mut driver = Driver::text(text);
    driver.resize(columns, rows);
    driver
}

/// Returns the letters of each tree after so many merges, by sorting a list. The newest tree is last.
fn forest_after(text: &str, merges: usize) -> Vec<String> {
    let mut trees: Vec<(usize, String)> = Vec::new();
    for letter in text.chars() {
        match trees
            .iter_mut()
            .find(|(_, letters)| letters.contains(letter))
        {
            Some((count, _)) => *count += 1,
            None => trees.push((1, letter.into())),
        }
    }
    for _ in 0..merges {
        trees.sort_by_key(|&(count, _)| count);
        let (first, second) = (trees.remove(0), trees.remove(0));
        trees.push((first.0 + second.0, first.1 + &second.1));
    }
    trees.into_iter().map(|(_, letters)| letters).collect()
}

impl Driver {
    /// Makes some of the merges, and returns the forest that must be on show.
    fn merge_some(&mut self, text: &str, share: Index) -> Vec<String> {
        let merges = 1 + share.index(letters_in(text).len() - 1);
        self.send_all(&vec![Event::Key(Key::typing(']')); merges]);
        forest_after(text, merges)
    }

    fn desk(&self) -> Rect {
        Places::new(self.app.workspace.view.shape, self.frame.area, 0).desk
    }

    fn top_border(&self, pane: Rect) -> String {
        self.text_in(Rect { height: 1, ..pane })
    }

    /// Returns the count that a pane's border gives of what is not in the pane.
    fn hidden_in(&self, pane: Rect) -> usize {
        let border = self.top_border(pane).replace(':', " ");
        let words = Vec::from_iter(border.split_whitespace());
        let count = words.windows(2).find_map(|pair| match pair {
            [count, "more"] | ["hides", count] => count.parse().ok(),
            [_, count] => count.strip_prefix('+')?.parse().ok(),
            _ => None,
        });
        count.unwrap_or(0)
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: CASES, ..seeded() })]

    #[test]
    fn the_panes_stay_and_count_what_they_hide(
        text in texts(),
        window in windows(),
        keys in prop::collection::vec(select(&KEYS[..]), 12),
    ) {
        let mut driver = open(&text, window);
        let panes = driver.panes();
        for keys in keys {
            let screen = driver.press(keys).screen();
            prop_assert_eq!(driver.panes(), panes);
            let symbols = driver.app.screen().stage().unwrap().forest.alphabet.len();
            // The bytes of the file take the place of the tree.
            for pane in panes.into_iter().filter(|&pane| !driver.top_border(pane).contains("The file")) {
                let shown = letters_in(&driver.text_in(pane.inner(Margin::new(1, 1))));
                prop_assert_eq!(shown.len() + driver.hidden_in(pane), symbols, "{}", screen);
            }
        }
    }

    #[test]
    fn only_what_a_merge_touches_has_a_colour_or_a_mark(text in texts(), window in windows(), share: Index) {
        let mut driver = open(&text, window);
        let forest = driver.merge_some(&text, share);
        let is_marked = |cell: &&Cell| cell.fg != Color::Reset || cell.modifier.contains(Modifier::REVERSED);
        let marked = letters_in(&String::from_iter(driver.cells().filter(is_marked).map(Cell::symbol)));
        prop_assert!(!marked.is_empty() && marked.is_subset(&letters_in(forest.last().unwrap())), "{}", driver.screen());
    }

    #[test]
    fn each_entry_of_the_heap_names_a_tree_or_is_counted(text in texts(), window in windows(), share: Index) {
        let mut driver = open(&text, window);
        let forest = driver.merge_some(&text, share);
        let screen = driver.screen();
        let is_border = |line: &&str| line.starts_with('├');
        let heap = screen.lines().skip_while(|line| !line.contains("Min-heap")).skip(1).take_while(|line| !is_border(line));
        let named = letters_in(&String::from_iter(heap));
        let shown = forest.iter().filter(|tree| tree.chars().any(|letter| named.contains(&letter))).count();
        let caption = format!(" {shown} of {}", forest.len());
        prop_assert!(shown == forest.len() || driver.top_border(driver.desk()).contains(&caption), "{}", screen);
    }

    #[test]
    fn the_end_has_the_root_the_commonest_letter_and_the_text_in_bits(text in texts(), window in windows()) {
        let mut driver = open(&text, window);
        let screen = driver.press("End").screen();
        let commonest = text.chars().rev().max_by_key(|&letter| text.matches(letter).count()).unwrap();
        let [table, tree] = driver.panes().map(|pane| driver.text_in(pane.inner(Margin::new(1, 1))));
        prop_assert!(tree.contains(&text.chars().count().to_string()), "{}", screen);
        prop_assert!(tree.contains(commonest) && table.contains(commonest), "{}", screen);

        let solution = driver.app.workspace.coded.solution();
        let start = &driver.app.workspace.coded.sample.as_ref().unwrap().symbols[..3];
        let words = Vec::from_iter(start.iter().map(|&(symbol, _)| solution.code.word(symbol).unwrap().as_str()));
        prop_assert!(driver.words().contains(&words.join(" ")), "{}", screen);
    }
}

#[test]
fn the_story_never_moves_the_border_over_its_sentences() {
    for text in ["mississippi river", PANGRAM, POST] {
        let mut driver = Driver::text(text);
        let border = |driver: &Driver| {
            driver
                .screen()
                .lines()
                .rev()
                .position(|line| line.starts_with('├'))
        };
        let first = border(&driver);
        while !driver.screen().contains("the padding\n") {
            assert_eq!(border(driver.press("Right")), first, "{}", driver.screen());
        }
    }
}
