//! Pictures of a construction, read by a real parser.

use roxmltree::Document;
use scraper::{Html, Selector};

use crate::*;

fn svg(options: &[&str]) -> String {
    printed(&with(&["tree", "--format", "svg"], options))
}

fn texts_of_class<'a>(picture: &'a Document, class: &str) -> Vec<&'a str> {
    let nodes = picture
        .descendants()
        .filter(|node| node.attribute("class") == Some(class));
    nodes.map(|node| node.text().unwrap_or_default()).collect()
}

#[test]
fn the_figures_of_a_construction_share_a_size_and_hold_every_node() {
    for method in ["huffman", "shannon-fano", "vitter"] {
        let mut sizes = Vec::new();
        for merges in ["0", "1", "4", "7"] {
            let text = svg(&[
                "--text",
                "mississippi river",
                "--method",
                method,
                "--merge",
                merges,
            ]);
            let picture = Document::parse(&text).unwrap();
            let number =
                |node: roxmltree::Node, name| node.attribute(name).unwrap().parse::<i64>().unwrap();
            let size = ["width", "height"].map(|name| number(picture.root_element(), name));
            for frame in picture
                .descendants()
                .filter(|node| node.has_attribute("rx"))
            {
                assert!(
                    number(frame, "x") >= 0
                        && number(frame, "x") + number(frame, "width") <= size[0]
                );
                assert!(
                    number(frame, "y") >= 0
                        && number(frame, "y") + number(frame, "height") <= size[1]
                );
            }
            sizes.push(size);
        }
        assert!(
            sizes.iter().all(|size| *size == sizes[0]),
            "{method}: {sizes:?}"
        );
    }
}

#[test]
fn a_merge_is_marked_and_the_finished_tree_has_its_words() {
    let [merging, finished] = [svg(&["--merge", "2"]), svg(&[])];
    let merging = Document::parse(&merging).unwrap();
    assert_eq!(
        ["taken", "new", "word"].map(|class| texts_of_class(&merging, class).len()),
        [2, 1, 0]
    );
    assert_eq!(
        texts_of_class(&Document::parse(&finished).unwrap(), "word"),
        ["0", "100", "101", "1100", "1101", "111"]
    );
}

#[test]
fn long_output_holds_together() {
    let weights = |count| vec!["1"; count].join(",");
    let table = printed(&["codes", "-w", &weights(82), "--format", "latex"]);
    assert_eq!(table.matches(r"\begin{tabular}").count(), 3);
    let is_told = |count| {
        notices(&["tree", "-w", &weights(count), "--format", "mermaid"]).contains("500 edges")
    };
    assert_eq!([251, 252].map(is_told), [false, true]);
}

fn slides(options: &[&str]) -> Html {
    Html::parse_document(&printed(&with(&["steps", "--format", "html"], options)))
}

fn texts(page: &Html, selector: &str) -> Vec<String> {
    page.select(&Selector::parse(selector).unwrap())
        .map(|element| element.text().collect())
        .collect()
}

#[test]
fn a_slide_has_its_sentence_figure_queue_and_table() {
    let page = slides(&[]);
    assert_eq!(
        texts(&page, "section").len(),
        texts(&page, "section > figure > svg").len()
    );
    assert!(
        texts(&page, "section:nth-of-type(3) p")[0].contains(&"5 + 9 = 14".replace(' ', "\u{a0}"))
    );
    assert_eq!(texts(&page, "section:nth-of-type(3) li.new"), ["f+e:14"]);
    assert_eq!(
        texts(&page, "section:last-of-type td:nth-child(3)"),
        ["0", "101", "100", "111", "1101", "1100"]
    );
}

#[test]
fn a_deck_tells_the_whole_story_of_a_text() {
    let page = slides(&["--text", "mississippi river"]);
    let mut chapters = texts(&page, "header b");
    chapters.dedup();
    assert_eq!(
        chapters,
        ["count", "heap", "merge", "codes", "encode", "decode"]
    );
    assert!(texts(&page, "section:first-of-type p")[0].contains("136 bits"));
    assert_eq!(
        texts(&page, "section:first-of-type .text"),
        ["mississippi␣river"]
    );
    assert_eq!(texts(&page, "section:first-of-type .node").len(), 8);
    assert_eq!(
        texts(&page, "section:last-of-type .pairs code").concat(),
        "mississippi␣river"
    );
    assert_eq!(
        texts(&page, "section:last-of-type .pairs samp")
            .concat()
            .len(),
        46
    );
}

#[test]
fn a_deck_takes_a_title_a_message_and_bits() {
    let page = slides(&[
        "--title",
        "<Week 7>",
        "--encode",
        "face",
        "--decode",
        "001011101",
    ]);
    assert_eq!(texts(&page, "title"), ["<Week 7>"]);
    assert!(texts(&page, ".encoded").contains(&"f1100a0c100e1101".into()));
    assert_eq!(
        texts(&page, "section:last-of-type .pairs code").concat(),
        "aabe"
    );
    assert!(crate::error(&["steps", "--encode", "zoo"]).contains("\"z\""));
    assert!(crate::error(&["steps", "--decode", "011"]).contains("--decode"));
}

#[test]
fn the_labels_of_twenty_letters_can_be_read_in_a_hall() {
    let english = "127,91,82,75,70,67,63,61,60,43,40,28,28,24,24,22,20,20,19,15";
    let shares = english.split(',').map(|count| format!("0.{count:0>3}"));
    let shares = Vec::from_iter(shares).join(",");
    for (weights, least) in [(english, 24.0), (&shares, 20.0)] {
        for part in slides(&["-w", weights]).select(&Selector::parse("[font-size]").unwrap()) {
            assert!(part.attr("font-size").unwrap().parse::<f64>().unwrap() >= least);
        }
    }
}

#[test]
fn the_newest_row_of_a_long_table_is_on_its_slide() {
    let page = slides(&["-w", "0.5,0.25,0.125,0.0625,0.03125,0.015625,0.015625"]);
    let rows = texts(&page, ".lines li.new");
    assert!(rows.last().unwrap().contains("0.015625 × 6"), "{rows:?}");
}

#[test]
fn the_slides_of_the_proof_end_with_the_knapsack() {
    let page = Html::parse_document(&printed(&["prove", "--format", "html"]));
    assert!(
        texts(&page, "p")
            .iter()
            .any(|sentence| sentence.contains("from 300 bits to 224 bits"))
    );
    assert_eq!(
        texts(&page, "section:last-of-type .made b"),
        ["worth 160", "worth 220", "worth 240"]
    );
}

#[test]
fn every_method_has_slides_in_which_a_symbol_stays_text() {
    let text = r#"<b> <b> </script><script>x() " \ &amp; <img/src=x>"#;
    let methods: [&[&str]; 7] = [
        &[],
        &["--max-length", "3"],
        &["--arity", "3"],
        &["--method", "shannon-fano"],
        &["--method", "shannon"],
        &["--method", "fixed"],
        &["--method", "fgk"],
    ];
    for method in methods {
        let page = slides(&with(&["--text", text, "--unit", "token"], method));
        assert_eq!(
            texts(&page, "section:last-of-type td:first-child"),
            [
                "<b>",
                "</script><script>x()",
                "\"",
                "\\",
                "&amp;",
                "<img/src=x>"
            ]
        );
        assert_eq!(
            (
                texts(&page, "script").len(),
                texts(&page, "td b, code b, svg b, img, link, [src], [href]").len()
            ),
            (1, 0)
        );
    }
}

#[test]
fn too_many_slides_are_refused_before_any_is_written() {
    let output = run(&[
        "steps",
        "-w",
        &["1"; 200].join(","),
        "--detail",
        "operation",
        "--format",
        "html",
    ]);
    assert!(
        output.stdout.is_empty()
            && String::from_utf8(output.stderr)
                .unwrap()
                .contains("use --detail merge")
    );
}

#[test]
fn every_comparison_is_printed_only_up_to_a_limit() {
    let weights = vec!["1"; 5001].join(",");
    assert!(crate::error(&["steps", "-w", &weights, "--detail", "comparison"]).contains("5000"));
}
