//! Stepping through the construction, and changing what is built.

use super::*;
use crate::huffman::QueueKind;

#[test]
fn the_merges_add_up_to_the_books_total() {
    let mut driver = Driver::six_letters();
    driver.press("Right").shows("[f:5] [e:9] [c:12] [d:16]");
    let sums = [
        "5 + 9 = 14",
        "12 + 13 = 25",
        "14 + 16 = 30",
        "25 + 30 = 55",
        "45 + 55 = 100",
    ];
    for (sum, cost) in sums.into_iter().zip([14, 39, 69, 124, 224]) {
        driver
            .press("]")
            .shows(sum)
            .shows(&format!("total so far {cost} bits"))
            .lacks("in slot");
    }
    driver
        .press("End")
        .shows("total 224 bits")
        .shows("efficiency 99.1%")
        .shows("e 9 1101")
        .shows("f 5 1100");
    Driver::weights("a=25 b=20 c=15 d=10 e=8 i=5")
        .press("End")
        .shows("202 bits")
        .shows("249 bits")
        .shows("18.9%");
}

#[test]
fn every_step_changes_the_screen_and_looks_the_same_from_either_side() {
    let queues = [QueueKind::Heap, QueueKind::List, QueueKind::TwoQueues].map(|queue| Recipe {
        queue,
        ..Recipe::default()
    });
    let cases = queues.map(|recipe| ("1,2,4,8,16,32", recipe, ". ,"));
    let long = (1..=30)
        .map(|weight| (weight * 7 % 31).to_string())
        .collect::<Vec<_>>()
        .join(",");
    for (list, recipe, keys) in
        cases
            .into_iter()
            .chain([(long.as_str(), Recipe::default(), "Right Left")])
    {
        let mut driver = Driver::on(coded_source(Draft::Weights(list.into()), recipe));
        let (on, back) = keys.split_once(' ').unwrap();
        let mut screens = vec![driver.frame.clone()];
        while !driver.is_at_result() {
            assert_ne!(Some(&driver.press(on).frame), screens.last());
            screens.push(driver.frame.clone());
        }
        for screen in screens.iter().rev() {
            assert_eq!(&driver.frame, screen);
            driver.press(back);
        }
        assert_eq!(driver.press(back).press(on).frame, screens[1]);
    }
}

#[test]
fn a_sift_is_told_with_its_index_arithmetic_and_marked_in_tree_and_array() {
    let mut driver = Driver::six_letters();
    driver
        .press("Right . .")
        .shows("e:9 at 2×0+1 = 1 and c:12 at 2×0+2 = 2");
    let marked = |tag: &str| {
        driver
            .highlights()
            .iter()
            .filter(|run| run.trim_matches(['[', ']']) == tag)
            .count()
    };
    // In the forest, the heap's array and its tree, and where the sentence names them.
    assert_eq!(
        [marked("e:9"), marked("c:12"), marked("d:16")],
        [3 + 2, 3 + 1, 0]
    );
}

#[test]
fn playing_keeps_the_last_stride_and_stops_at_the_end() {
    let mut driver = Driver::six_letters();
    driver
        .press("] Home + Space")
        .shows("so far 14 bits")
        .shows("▶ 2/s")
        .shows("Space pause");
    let ticks = driver.wait();
    assert!(ticks >= 5);
    driver.shows("No branch is left open");
    driver
        .press("Space")
        .shows("the goal")
        .press("Right")
        .shows("Space play");
}

#[test]
fn the_source_is_followed_key_by_key() {
    let mut driver = Driver::six_letters();
    driver
        .press("i ^u")
        .shows("0 bits")
        .lacks("a:45")
        .write("committee")
        .shows("9 characters, 6 different")
        .shows("Huffman 23 bits")
        .press("^u")
        .shows("0 bits")
        .lacks("NaN");
    driver
        .write("qqqqq")
        .shows("q 5 0")
        .shows("5 bits")
        .press("^u")
        .write("aabaacda")
        .shows("13 bits");
    driver
        .press("Tab")
        .shows("> a=5 b=1 c=1 d=1")
        .press("Right")
        .write(" e=")
        .shows("\"e\" has no weight")
        .shows("4 symbols")
        .shows("total 13 bits");
    driver
        .press("Enter i")
        .shows("> a=5 b=1 c=1 d=1 e=")
        .write("2")
        .shows("5 symbols")
        .press("Tab Tab")
        .shows("e=2");
    driver.press("Enter").shows("the goal").shows("e:2");
}

#[test]
fn a_convention_changes_the_tree_but_not_the_total_and_nonsense_is_refused() {
    let mut driver = Driver::text("STREETTEST");
    driver
        .resize(120, 36)
        .press("t Right")
        .shows("R 1 100")
        .shows("S 2 101")
        .shows("E 3 11")
        .shows("total 19 bits");
    driver
        .press("Right Down Down Down Right")
        .shows("it needs --queue heap")
        .press("Esc")
        .lacks("it needs --queue heap");
    Driver::weights("15 7 6 6 5")
        .press("t Down Down Down Down Right")
        .shows("89 bits")
        .press("Right")
        .shows("102 bits");
    Driver::weights("1 2 4 8 16 32")
        .press("t End Up Up Up Left")
        .shows("141 bits")
        .press("Esc")
        .shows("The limit costs 22 bits");
}

#[test]
fn writing_picks_the_format_and_asks_before_it_replaces() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = Driver::six_letters();
    let path = folder.path().join("forest.dot");
    let name = path.to_str().unwrap();
    let edges = || {
        std::fs::read_to_string(&path)
            .unwrap()
            .matches("->")
            .count()
    };
    driver
        .press("] w")
        .write(name)
        .press("Enter")
        .shows("Wrote");
    assert_eq!(edges(), 2);
    driver
        .press("End w")
        .write(name)
        .press("Enter")
        .shows("already exists")
        .press("n");
    assert_eq!(edges(), 2);
    driver
        .press("Enter y w")
        .write(name)
        .write(".png")
        .press("Enter")
        .shows("one of the extensions");
    driver
        .write("/no/such.csv")
        .press("Enter")
        .shows("was not written");
    assert_eq!(
        (edges(), folder.path().read_dir().unwrap().count()),
        (10, 1)
    );
}

#[test]
fn package_merge_shows_each_package_made_bought_and_opened() {
    let recipe = Recipe {
        max_length: std::num::NonZeroU32::new(3),
        ..Recipe::default()
    };
    Driver::on(coded_source(Draft::Weights("1 2 4 8 16".into()), recipe))
        .press("} } }")
        .shows("past the limit of 3")
        .press("Right Right Right Right")
        .shows("a:1 and b:2 are the cheapest that are not packed yet. They make the package [ab]:3")
        .press("] ] ]")
        .shows("2n − 2 = 8 are bought")
        .press("Right")
        .shows("the code of a gains a bit")
        .press("] ] ]")
        .shows("3 ●●●")
        .shows("so far 61 bits");
}

#[test]
fn typed_weights_are_offered_as_such_and_replace_the_example() {
    Driver::six_letters()
        .press("i")
        .write("A 0.7, B 0.2, C 0.1")
        .shows("looks like a table")
        .press("Tab")
        .shows("1.3 bits");
    Driver::six_letters()
        .press("i Tab")
        .write("x=2 y=1")
        .shows("2 symbols");
}
