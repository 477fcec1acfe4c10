//! A seeded random walk over every key, the mouse, the clock and window sizes from 0×0.

use std::io::{self, Read};
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::robustness::UNRULY;
use super::*;
use crate::huffman::Method;
use crate::huffman::tests::{recipes, seeded};
use crate::system::IfExists;
use crate::tui::files::{FileContents, Files};
use crate::tui::keymap;

const MOVES: usize = 80;
const TYPED: [&str; 10] = [
    "0", "1", "01", "110", "a", "s e", "=2 ", "山", ".svg", ".json",
];

/// Whatever is written is thrown away, and every name opens the same table.
struct NoDisk;

impl Files for NoDisk {
    fn write(&self, _name: &str, _if_exists: IfExists, contents: FileContents) -> io::Result<()> {
        contents(&mut io::sink())
    }

    fn open(&self, _name: &str) -> io::Result<Box<dyn Read + '_>> {
        Ok(Box::new("x,5\ny,2\nz,1\n".as_bytes()))
    }
}

#[derive(Clone, Debug)]
enum Move {
    /// Each key is picked from those that work at the moment, so that the walk goes deep. They are
    /// handled together, as keys are that have queued up.
    Keys(Vec<Index>),
    Paste(&'static str),
    /// The gesture is made at this share of the window's width and height.
    Pointer(Gesture, Index, Index),
    Resize(u16, u16),
    Wait(Duration),
}

fn moves() -> impl Strategy<Value = Move> {
    let wheel = |columns, rows| Gesture::Wheel { columns, rows };
    let gestures = vec![
        Gesture::Press,
        Gesture::Press,
        Gesture::Drag,
        wheel(0, 1),
        wheel(0, -1),
        wheel(1, 0),
    ];
    prop_oneof![
        10 => any::<Index>().prop_map(|key| Move::Keys(vec![key])),
        2 => prop::collection::vec(any::<Index>(), 2..6).prop_map(Move::Keys),
        3 => select(&TYPED[..]).prop_map(Move::Paste),
        3 => (select(gestures), any::<Index>(), any::<Index>()).prop_map(|(gesture, x, y)| Move::Pointer(gesture, x, y)),
        1 => (0..12u16, 0..12u16).prop_map(|(columns, rows)| Move::Resize(columns, rows)),
        2 => (0..130u16, 0..40u16).prop_map(|(columns, rows)| Move::Resize(columns, rows)),
        1 => (0..1200u64).prop_map(|millis| Move::Wait(Duration::from_millis(millis))),
    ]
}

fn coded_sources() -> impl Strategy<Value = CodedSource> {
    let texts = select(&["", "q", UNRULY, "she sells sea shells", POST][..]);
    let lists = select(
        &[
            "a=7 b=4 c=0",
            "a=0",
            "1/3 1e-20 5%",
            "EOF=1 a1=1 a=1",
            "1 1 2 3 5 8 13 21 34 55 89 144 233 377 610",
        ][..],
    );
    let adaptive = select(&[Method::Fgk, Method::Vitter][..]).prop_map(|method| Recipe {
        method,
        ..Recipe::default()
    });
    let text = |text: &str| Draft::Text(text.into());
    let drafts = prop_oneof![
        texts.clone().prop_map(text),
        lists.prop_map(|list| Draft::Weights(list.into()))
    ];
    prop_oneof![6 => (drafts, recipes()), 1 => (texts.prop_map(text), adaptive)].prop_map(
        |(draft, recipe)| {
            // Six bits leave room for every symbol of these sources.
            let max_length = recipe.max_length.map(|limit| limit.saturating_add(2));
            coded_source(
                draft,
                Recipe {
                    max_length,
                    ..recipe
                },
            )
        },
    )
}

/// One walk in four starts in a compressed file, which mostly has a flipped bit, and one in eight
/// in a photo.
fn opening(choice: Index) -> Opening {
    let mut stream = file::XYXYX.to_vec();
    if let Some(byte) = stream.get_mut(choice.index(56)) {
        *byte ^= 1 << choice.index(7);
    }
    match choice.index(1001) % 8 {
        0 | 4 => file::opening(&stream),
        1 => photo::opening(&crate::formats::jpeg::tests::refined_block()),
        _ => Opening::Build(None),
    }
}

impl Driver {
    fn make(&mut self, next: Move) -> &mut Self {
        match next {
            Move::Keys(picks) => {
                let bindings = keymap::bindings(self.app.context());
                let keys = Vec::from_iter(
                    bindings
                        .flat_map(|binding| binding.keys)
                        .map(|&(key, _)| key),
                );
                self.send_all(&Vec::from_iter(
                    picks.iter().map(|pick| Event::Key(*pick.get(&keys))),
                ))
            }
            Move::Paste(text) => self.send(Event::Paste(text.into())),
            Move::Pointer(gesture, x, y) => {
                let along = |share: Index, length: u16| share.index(usize::from(length) + 1) as u16;
                let Rect { width, height, .. } = self.frame.area;
                self.mouse(gesture, (along(x, width), along(y, height)))
            }
            Move::Resize(columns, rows) => {
                // The host may draw in the new window before the app has been told of it.
                self.terminal.backend_mut().resize(columns, rows);
                self.terminal.draw(|frame| self.app.draw(frame)).unwrap();
                self.send_all(&[])
            }
            Move::Wait(time) => {
                self.now += time;
                self.send_all(&[])
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn no_move_panics_or_shows_what_the_terminal_cannot(
        coded in coded_sources(),
        start: Index,
        charset in select(&[Charset::Ascii, Charset::Terminal][..]),
        has_motion: bool,
        moves in prop::collection::vec(moves(), 1..MOVES),
    ) {
        let look = Look { charset, has_motion, ..Look::STILL };
        let mut driver = Driver::of(Workspace::new(coded, look, Arc::new(NoDisk)), opening(start));
        for next in moves {
            for cell in driver.make(next).frame.content() {
                let symbol = cell.symbol();
                let is_safe = charset == Charset::Terminal || symbol.is_ascii();
                prop_assert!(is_safe && !symbol.contains(Charset::is_hazard), "{symbol:?}");
            }
        }
    }
}
