//! Motion: brief, never in the way, and without effect on where things end up.

use std::time::Duration;

use super::*;

fn with_motion() -> Driver {
    let look = Look {
        has_motion: true,
        ..Look::STILL
    };
    Driver::new(CodedSource::default(), Opening::Build(None), look)
}

#[test]
fn a_motion_ends_within_a_quarter_of_a_second_where_no_motion_would() {
    let (mut moving, mut still) = (with_motion(), Driver::six_letters());
    for key in ["Right", "]", "]", "[", "f", "Left"] {
        let pressed = moving.now;
        assert_ne!(moving.press(key).frame, still.press(key).frame, "{key}");
        assert!(moving.wait() > 1 && moving.now - pressed <= Duration::from_millis(250));
        assert_eq!(moving.frame, still.frame, "{key}");
        if key == "f" {
            moving.press("f ]").wait();
            still.press("f ]");
        }
    }
}

#[test]
fn a_tree_passes_through_the_places_between() {
    let mut driver = with_motion();
    driver.press("Right").wait();
    let column = |driver: &Driver| {
        driver.screen().lines().find_map(|line| {
            let tree_pane = line.split('│').nth(2)?;
            Some(width(&tree_pane[..tree_pane.find("a:45")?]))
        })
    };
    let end = column(&driver);
    driver.press("Left").wait();
    let mut columns = vec![column(driver.press("Right"))];
    while let Some(due) = driver.app.next_update() {
        driver.now = due;
        columns.push(column(driver.send_all(&[])));
    }
    columns.retain(Option::is_some);
    columns.dedup();
    assert!(
        columns.len() > 3 && columns.is_sorted() && columns.last() == Some(&end),
        "{columns:?}"
    );
}

#[test]
fn a_key_does_not_wait_for_a_motion() {
    with_motion().press("] ] ]").shows("14 + 16 = 30");
}

#[test]
fn a_paused_explorer_never_wakes() {
    let mut driver = with_motion();
    assert_eq!(driver.wait(), 0);
    driver.press("]").wait();
    assert_eq!(driver.press("Down").wait(), 0);
    assert_eq!(Driver::six_letters().press("] ]").wait(), 0);
}
