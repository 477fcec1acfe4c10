//! Any size and any text.

use super::*;
use crate::cancel::CancelToken;
use crate::formats::jpeg::tests::two_blocks;

pub const UNRULY: &str = "山山川a☀\u{fe0f}e\u{301}\u{ff9e}אב\u{202e}\x1b[2J\t\n👩\u{200d}🔬🇳🇴";

/// Keys that reach every screen and tool in turn.
const TOUR: [&str; 17] = [
    "Right",
    "End e a",
    "Tab",
    "Esc i",
    "Esc t",
    "Esc x",
    "Esc ?",
    "Esc w",
    "Esc 2",
    "Esc b 3",
    "4",
    "Right Right",
    "Right",
    "m Enter Enter",
    "Esc 1 End } } Right",
    "5",
    "Esc 1 o o",
];

#[test]
fn every_screen_draws_within_every_small_size_and_the_largest() {
    let mut drivers = [
        Driver::text(UNRULY),
        Driver::new(
            CodedSource::default(),
            file::opening(file::XYXYX),
            Look::STILL,
        ),
        Driver::new(
            CodedSource::default(),
            photo::opening(&two_blocks()),
            Look::STILL,
        ),
    ];
    let tours = [&TOUR[..], &["Down", "Enter ]"], &["Down", "Enter", "Enter"]];
    for (driver, tour) in drivers.iter_mut().zip(tours) {
        for keys in tour {
            driver.resize(80, 24).press(keys);
            let widths = [0, 1, 2, 3, 5, 9, 20, 59, 60, 79, 110];
            for (columns, rows) in widths
                .into_iter()
                .flat_map(|columns| (0..20).chain([36]).map(move |rows| (columns, rows)))
                .chain([(500, 200)])
            {
                assert!(
                    driver
                        .resize(columns, rows)
                        .screen()
                        .lines()
                        .all(|line| width(line) <= columns.into())
                );
            }
        }
    }
}

#[test]
fn unruly_text_moves_no_border_and_never_reaches_the_screen_raw() {
    for columns in [79, 80] {
        let mut driver = Driver::text(UNRULY);
        for keys in ["Down", "End", "Down Down Down Down", "i", "Esc e"] {
            driver
                .resize(columns, 24)
                .press(keys)
                .send(Event::Paste(UNRULY.into()));
            let screen = driver.screen();
            for line in screen.lines().skip(1).take(22) {
                // The library's measure knows of sequences, as a terminal does.
                assert_eq!(
                    unicode_width::UnicodeWidthStr::width(line),
                    usize::from(columns),
                    "{screen}"
                );
                assert!(
                    line.ends_with(['│', '╮', '┤', '╯'])
                        && !line.contains(['\x1b', '\t', '\u{202e}', '\u{301}', 'א'])
                );
            }
        }
    }
}

#[test]
fn without_colour_each_highlight_still_differs_from_plain_text() {
    let mut driver = Driver::new(
        CodedSource::default(),
        Opening::Build(None),
        Look {
            has_colour: false,
            ..Look::STILL
        },
    );
    driver.press("] Left Down Down Down Down");
    let looks = ["a:45", "f:5", "(14)", "d:16"].map(|label| driver.style_of(label));
    assert!(
        (0..4).all(|nth| !looks[..nth].contains(&looks[nth])),
        "{looks:?}"
    );
    assert!(
        driver
            .cells()
            .all(|cell| cell.fg == Color::Reset && cell.bg == Color::Reset)
    );
}

#[test]
fn our_own_words_and_lines_all_have_an_ascii_spelling() {
    let mut driver = Driver::new(
        CodedSource::default(),
        Opening::Build(None),
        Look {
            charset: Charset::Ascii,
            ..Look::STILL
        },
    );
    for keys in TOUR {
        driver
            .resize(120, 36)
            .press(keys)
            .lacks("U+")
            .resize(80, 24)
            .lacks("U+");
    }
}

#[test]
fn cancelled_work_stops_and_leaves_the_app_as_it_was() {
    let token = CancelToken::default();
    token.cancel();
    for (before, key) in [("End", '3'), ("End", '4'), ("t", 'l'), ("i", 'x')] {
        let mut driver = Driver::six_letters();
        let screen = driver.press(before).screen();
        let mut clone = driver.app.clone();
        let events = [Event::Key(Key::typing(key))];
        let outcome = token.run(|| clone.update(&events, driver.frame.area, driver.now));
        assert_eq!(outcome, None, "{key}");
        assert_eq!(driver.send_all(&[]).screen(), screen);
    }
}

#[test]
fn nothing_is_drawn_before_the_first_update() {
    let workspace = Workspace::new(
        CodedSource::default().finished(),
        Look::STILL,
        Arc::new(Disk),
    );
    let mut app = App::new(workspace, Opening::Build(None));
    let mut terminal = Terminal::new(TestBackend::new(80, 24)).unwrap();
    let drawn = terminal.draw(|frame| app.draw(frame)).unwrap();
    assert_eq!(*drawn.buffer, Buffer::empty(drawn.area));
}
