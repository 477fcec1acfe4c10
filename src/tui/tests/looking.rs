//! Selecting, sorting, folding, scrolling and the mouse.

use super::*;

fn hundreds() -> Driver {
    Driver::weights(
        &(1..=300)
            .map(|weight| format!("s{weight}={weight} "))
            .collect::<String>(),
    )
}

#[test]
fn a_symbol_is_selected_by_identity_not_by_weight() {
    let mut driver = Driver::weights("a=2,b=3,c=5,d=5,e=20");
    let mut lit = driver
        .press("End Down Down Down")
        .shows("65 bits")
        .highlights();
    lit.sort();
    assert_eq!(lit, ["010", "c 5", "c:5"]);
}

#[test]
fn the_tree_turns_folds_and_becomes_arrays() {
    let mut driver = Driver::six_letters();
    driver
        .press("Right")
        .shows("f:5 e:9 c:12 b:13 d:16 a:45")
        .press("End Down Down c")
        .shows("▸2:25")
        .lacks("c:12");
    driver
        .press("Home")
        .shows("c:12")
        .press("End c")
        .shows("c:12")
        .press("o")
        .shows("─a:45");
    driver
        .press("o")
        .shows("index weight left right parent")
        .shows("6 14 5 4 8 f e")
        .shows("10 100 0 9 -");
}

#[test]
fn the_rows_sort_by_weight_and_by_code() {
    let mut driver = Driver::six_letters();
    let order = |driver: &Driver| {
        (3..9)
            .map(|y| driver.frame[(2, y)].symbol())
            .collect::<String>()
    };
    assert_eq!(
        [
            order(driver.press("End r")),
            order(driver.press("r")),
            order(driver.press("r"))
        ],
        ["adbcef", "acbfed", "abcdef"]
    );
}

#[test]
fn a_tree_that_is_too_large_shows_its_top_and_unfolds_to_the_selection() {
    let mut driver = Driver::text(POST);
    let [_, tree] = driver.panes();
    // The text has 113 characters, of which 24 are spaces. Its one O lies deep among the rare ones.
    let top = driver.press("End").shows("o shows all").text_in(tree);
    assert!(
        ["113", "␣", "24", "▸"]
            .iter()
            .all(|part| top.contains(part))
            && !top.contains('O')
    );
    let unfolded = driver.press("/ O Enter").text_in(tree);
    assert!(
        unfolded.contains("113") && unfolded.contains('O'),
        "{unfolded}"
    );
    driver.press("o").shows("O:1").lacks("▸");
}

#[test]
fn a_large_tree_follows_the_action_and_the_search() {
    let mut driver = hundreds();
    driver
        .press("] Left Left Left Left")
        .lacks("s250")
        .press("Right")
        .shows("more");
    assert!(
        driver
            .highlights()
            .iter()
            .filter(|run| *run == "s1:1")
            .count()
            >= 2
    );
    assert!(
        driver
            .press("End /")
            .write("s250")
            .highlights()
            .contains(&"s250".into())
    );
    driver
        .shows("s250 250")
        .press("Enter o")
        .shows("s250:250")
        .press("K K K K")
        .lacks("s250:250")
        .press("Tab z")
        .lacks("Code tree")
        .press("Esc")
        .shows("Code tree");
}

#[test]
fn the_mouse_selects_scrolls_drags_and_seeks() {
    let down = Gesture::Press;
    let drag = Gesture::Drag;
    let mut driver = Driver::six_letters();
    driver
        .click(" encode ─")
        .shows("symbol 0 of 8")
        .mouse(drag, (32, 3))
        .shows("merge 3 of 5")
        .press("End");
    assert_eq!(
        driver.click("(14)").highlights(),
        ["e 9", "110", "f 5", "110", "(14)"]
    );
    driver
        .click("Compare")
        .shows("methods")
        .click("shannon-fano")
        .click("watch it built")
        .press("Right")
        .shows("Cuts");

    let mut driver = hundreds();
    driver
        .press("End")
        .shows("s300 300")
        .mouse(
            Gesture::Wheel {
                columns: 0,
                rows: 1,
            },
            (5, 13),
        )
        .lacks("s300 300")
        .shows("s286 286");
    let (x, y) = driver.press("o").place_of("s300:300");
    assert_eq!(
        driver
            .mouse(down, (36, 5))
            .mouse(drag, (36, 7))
            .place_of("s300:300"),
        (x, y + 2)
    );
}

#[test]
fn rows_sorted_by_code_keep_the_symbols_of_every_tree() {
    Driver::six_letters()
        .press("r r m Enter Right Enter")
        .shows("a:45 + c:12 = 57")
        .shows("f 5");
}

#[test]
fn a_click_on_a_note_does_not_reach_the_row_behind_it() {
    let mut driver = Driver::text(PANGRAM);
    driver.press("End p");
    // The note is narrower than the window, so the table's rows stick out beside it.
    let (x, y) = driver.shows("Select a symbol first").place_of("Note");
    driver.mouse(Gesture::Press, (x, y));
    assert_eq!(driver.app.workspace.view.selection, None);
}

#[test]
fn a_zoomed_pane_names_the_way_back() {
    let mut driver = Driver::text(POST);
    driver
        .resize(200, 24)
        .press("End o z")
        .shows("z all panes")
        .lacks("zoom")
        .press("z")
        .lacks("all panes");
}
