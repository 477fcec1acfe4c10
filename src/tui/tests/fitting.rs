//! Everything is in view, and the table and the tree hold still.

use std::collections::BTreeSet;

use ratatui::layout::Margin;

use super::*;
use crate::tui::frame::Places;

const SENTENCES: [&str; 6] = [
    PANGRAM,
    "mississippi river",
    "It was the best of times, it was the worst of times.",
    "To be, or not to be, that is the question",
    "Pack my box with five dozen liquor jugs",
    "A man, a plan, a canal: Panama!",
];

impl Driver {
    /// Returns the places of the table and the tree.
    pub(super) fn panes(&self) -> [Rect; 2] {
        let view = &self.app.workspace.view;
        let places = Places::new(view.shape, self.frame.area, 0);
        [places.table, places.main]
    }

    /// Finds the corners of the pane with this title, from the screen alone.
    fn corners_of(&self, title: &str) -> [(u16, u16); 2] {
        let (x, top) = self.place_of(&format!(" {title} "));
        let is_one_of = |at: (u16, u16), symbols: &str| symbols.contains(self.frame[at].symbol());
        let right = (x..).find(|&x| is_one_of((x, top), "╮┤┬┼")).unwrap();
        let bottom = (top + 1..).find(|&y| !is_one_of((x - 1, y), "│┤")).unwrap();
        [(x - 1, top), (right, bottom)]
    }

    #[track_caller]
    fn has_all_in_view(&mut self, text: &str) {
        let symbols: BTreeSet<_> = text.replace(' ', "␣").chars().collect();
        for pane in self.panes() {
            let shown = self.text_in(pane.inner(Margin::new(1, 1)));
            let title = self.text_in(Rect { height: 1, ..pane });
            assert!(
                symbols.iter().all(|&symbol| shown.contains(symbol)) && !title.contains("more"),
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
            while !driver.is_at_result() {
                driver.press("]").has_all_in_view(text);
                // A heap that hides an entry names the keys that scroll it.
                let screen = driver.screen();
                assert!(
                    !screen
                        .lines()
                        .any(|line| line.contains("Min-heap") && line.contains("J K")),
                    "{screen}"
                );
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
    while !driver.is_at_result() {
        driver.press("Right").has_all_in_view("abcdef");
    }
}

#[test]
fn no_step_field_tool_or_lesson_moves_the_table_or_the_tree() {
    let tour = ". . Right Right ] ] } End Right Home e a Tab 0 1 Esc i Esc m Enter Enter Esc / a \
                Esc w Esc 2 Enter 0 1 Esc b a Esc 3 Right End 5 Enter Esc 1 Down c o r";
    for text in SENTENCES.into_iter().chain([POST]) {
        for (columns, rows) in [(64, 18), (80, 24), (120, 36)] {
            let mut driver = Driver::text(text);
            let corners = |driver: &Driver| {
                ["Frequencies", "Code tree"].map(|title| driver.corners_of(title))
            };
            let first = corners(driver.resize(columns, rows));
            for key in tour.split(' ') {
                driver.press(key);
                // A note stands in front of the panes.
                if driver.app.workspace.notes.is_empty() {
                    assert_eq!(corners(&driver), first, "{key}\n{}", driver.screen());
                }
            }
        }
    }
}

#[test]
fn the_panes_move_under_typing_only_when_the_text_outgrows_them() {
    let mut driver = Driver::six_letters();
    let panes = driver.press("i ^u").panes();
    for character in "mississippi river".chars() {
        assert_eq!(
            driver.write(&character.to_string()).panes(),
            panes,
            "{}",
            driver.screen()
        );
    }
    for text in SENTENCES {
        driver.press("^u");
        for (at, character) in text.char_indices() {
            driver
                .write(&character.to_string())
                .has_all_in_view(&text[..=at]);
        }
        let panes = driver.panes();
        assert_eq!(driver.press("^u a").panes(), panes);
    }
}
