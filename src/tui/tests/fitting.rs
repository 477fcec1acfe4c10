//! Everything is in view, and the panes hold still.

use std::collections::BTreeSet;

use super::*;
use crate::tui::areas::inside;

const SENTENCES: [&str; 6] = [
    PANGRAM,
    "mississippi river",
    "It was the best of times, it was the worst of times.",
    "To be, or not to be, that is the question",
    "Pack my box with five dozen liquor jugs",
    "A man, a plan, a canal: Panama!",
];

impl Driver {
    fn panes(&self) -> [Rect; 4] {
        let areas = self.app.workspace.areas();
        [areas.table, areas.main, areas.side, areas.panel]
    }

    #[track_caller]
    fn has_all_in_view(&mut self, text: &str) {
        let symbols: BTreeSet<_> = text.replace(' ', "␣").chars().collect();
        let [table, tree, side, _] = self.panes();
        for pane in [table, tree] {
            let shown = self.text_in(inside(pane));
            assert!(
                symbols.iter().all(|&symbol| shown.contains(symbol)),
                "{}",
                self.screen()
            );
        }
        for pane in [table, tree, side] {
            let title = self.text_in(Rect { height: 1, ..pane });
            let is_list_of_moves = title.contains("Moves");
            assert!(
                is_list_of_moves || !title.contains(['▲', '▼', '◀', '▶']),
                "{}",
                self.screen()
            );
        }
    }
}

#[test]
fn a_sentence_is_whole_after_every_merge() {
    for text in SENTENCES {
        for (columns, rows) in [(80, 24), (100, 30), (120, 36)] {
            let mut driver = Driver::text(text);
            driver.resize(columns, rows).press("Right Right");
            while !driver.is_at_end() {
                driver.press("]").has_all_in_view(text);
            }
        }
    }
}

#[test]
fn a_sentence_is_whole_in_the_lessons() {
    for text in SENTENCES {
        for keys in ["2 b", "3", "3 End", "5", "e"] {
            Driver::text(text).press(keys).has_all_in_view(text);
        }
    }
}

#[test]
fn the_six_letters_are_whole_on_a_projector() {
    let mut driver = Driver::six_letters();
    driver.resize(64, 18);
    while !driver.is_at_end() {
        driver.press("Right").has_all_in_view("abcdef");
    }
}

#[test]
fn the_panes_hold_still_from_the_first_merge_to_the_last() {
    let mut driver = Driver::text(PANGRAM);
    let panes = driver.press("]").panes();
    for _ in 1..26 {
        assert_eq!(driver.press("]").panes(), panes);
    }
}

#[test]
fn the_panes_hold_still_while_a_sentence_is_typed() {
    for text in SENTENCES {
        let mut driver = Driver::six_letters();
        let panes = driver.press("i ^u").panes();
        for character in text.chars() {
            assert_eq!(
                driver.write(&character.to_string()).panes(),
                panes,
                "{}",
                driver.screen()
            );
        }
        driver.has_all_in_view(text);
    }
}
