//! The shape of the code, as `docs/architecture.md` describes it.

use crate::sources;

/// Each may import only from those after it.
const LAYERS: [&str; 11] = [
    "cli",
    "tui",
    "export",
    "walkthrough",
    "lesson",
    "wording",
    "formats",
    "input",
    "layout",
    "huffman",
    "system",
];

#[track_caller]
fn assert_never_names(folder: &str, forbidden: &[String]) {
    for (path, text) in sources(folder) {
        assert_eq!(
            forbidden.iter().find(|name| text.contains(*name)),
            None,
            "{}",
            path.display()
        );
    }
}

#[test]
fn imports_point_one_way() {
    for (nth, layer) in LAYERS.iter().enumerate() {
        let above = LAYERS[..nth].iter().map(|above| format!("crate::{above}"));
        assert_never_names(
            &format!("src/{layer}"),
            &above.chain(["crate::{".into()]).collect::<Vec<_>>(),
        );
    }
    for neutral in [
        "tui/app",
        "tui/screens",
        "tui/panes",
        "tui/host",
        "tui/tools",
        "tui/view",
        "tui/widgets",
        "export",
        "walkthrough",
        "lesson",
        "wording",
    ] {
        let formats = ["formats::deflate", "formats::packed"].map(String::from);
        assert_never_names(&format!("src/{neutral}"), &formats);
    }
    for shared in ["panes", "widgets", "view"] {
        let above = ["tui::screens", "tui::tools", "tui::app", "Workspace"].map(String::from);
        assert_never_names(&format!("src/tui/{shared}"), &above);
    }
}

#[test]
fn the_core_has_no_input_or_output_and_only_the_explorer_knows_the_terminal() {
    assert_never_names(
        "src/huffman",
        &["std::io".into(), "std::fs".into(), "crate::system".into()],
    );
    for layer in LAYERS.iter().filter(|&&layer| layer != "tui") {
        assert_never_names(
            &format!("src/{layer}"),
            &["ratatui".into(), "crossterm".into()],
        );
    }
}

#[test]
fn every_dependency_is_used() {
    let code: String = ["src", "tests", "benches"]
        .into_iter()
        .flat_map(sources)
        .map(|(_, text)| text)
        .collect();
    let tables = include_str!("../../Cargo.toml")
        .split("\n[")
        .filter(|table| table.lines().next().unwrap().ends_with("dependencies]"));
    for (name, _) in tables
        .flat_map(str::lines)
        .filter_map(|line| line.split_once(" = "))
        .filter(|(name, _)| !name.starts_with("target"))
    {
        assert!(
            code.contains(&format!("{}::", name.replace('-', "_"))),
            "{name}"
        );
    }
}

#[test]
fn only_the_host_knows_the_terminal_the_clock_the_threads_and_the_files() {
    let impure = [
        "crossterm",
        "std::fs",
        "std::thread",
        "Instant::now",
        "std::env",
    ];
    for (path, text) in sources("src/tui") {
        let is_exempt = path
            .iter()
            .any(|folder| folder == "host" || folder == "tests");
        let found = impure.iter().find(|name| text.contains(*name));
        assert!(
            is_exempt || found.is_none(),
            "{}: {found:?}",
            path.display()
        );
    }
}
