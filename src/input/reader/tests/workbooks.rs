//! Sheets of workbooks.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Chart, ChartType, ExcelDateTime, Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::huffman::flat::Spelling;
use crate::input::Decimal;
use crate::input::reader::*;

fn read(file: &[u8], sheet: Option<&str>) -> Result<(String, String), String> {
    let hints = Hints {
        sheet: sheet.map(String::from),
        ..Hints::default()
    };
    read_with(file, &hints)
}

fn read_with(file: &[u8], hints: &Hints) -> Result<(String, String), String> {
    let source = Document::saved(file, None, hints)
        .and_then(|document| document.weights())
        .map_err(|error| error.to_string())?;
    Ok((write_weights(&source.alphabet), source.notices.concat()))
}

/// An empty sheet, a sheet of notes, a table away from the corner, and a fraction that has become a date.
fn homework() -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet();
    workbook
        .add_worksheet()
        .write(0, 0, "Exported on 2026-01-02")
        .unwrap();
    let sheet = workbook.add_worksheet().set_name("Letters").unwrap();
    sheet.write_column(2, 1, ["letter", "a", ",", " "]).unwrap();
    sheet.write(2, 2, "share").unwrap();
    sheet.write_column(3, 2, [0.35, 0.1 + 0.2, 0.35]).unwrap();
    let sheet = workbook.add_worksheet();
    sheet.write_column(0, 0, ["a", "b", "c"]).unwrap();
    sheet.write_column(0, 1, [0.25, 0.25]).unwrap();
    let date = ExcelDateTime::from_ymd(2026, 1, 2).unwrap();
    sheet
        .write_with_format(2, 1, &date, &Format::new().set_num_format("d-mmm"))
        .unwrap();
    workbook.save_to_buffer().unwrap()
}

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in parts {
        archive
            .start_file(*name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(contents.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn the_first_sheet_with_a_number_is_read_with_its_numbers_as_they_show() {
    let (list, notices) = read(&homework(), None).unwrap();
    assert_eq!(list, r#"a=0.35 ","=0.3 " "=0.35"#);
    assert!(notices.contains("\"Letters\""));
    assert_eq!(
        read(&homework(), Some("letters")),
        Ok((list, String::new()))
    );
}

#[test]
fn a_date_a_missing_sheet_and_damage_are_refused() {
    let file = homework();
    assert!(read(&file, Some("4")).unwrap_err().starts_with("line 3"));
    assert!(read(&file, Some("5")).unwrap_err().contains("\"Letters\""));
    assert!(
        read(&file[..file.len() / 2], None)
            .unwrap_err()
            .contains("workbook")
    );
    assert!(
        read(&zipped(&[("notes.txt", "a,1")]), None)
            .unwrap_err()
            .contains("workbook")
    );
}

#[test]
fn the_limit_holds_for_what_is_unpacked() {
    let file = zipped(&[("content.xml", &" ".repeat(100_000))]);
    let result = grids::workbook::grid_of(&file, None, 50_000);
    assert!(file.len() < 1000 && matches!(result, Err(TableError::TooLarge)));
}

/// Returns an `.ods` file whose rows are `a` and `b`, beside cells with these attributes.
fn open_document(weights: [&str; 2]) -> Vec<u8> {
    let rows = ["a", "b"].iter().zip(weights).map(|(symbol, weight)| {
        format!(
            r#"<table:table-row><table:table-cell office:value-type="string"><text:p>{symbol}</text:p></table:table-cell><table:table-cell {weight}/></table:table-row>"#
        )
    });
    let content = format!(
        r#"<office:document-content><table:table table:name="One">{}</table:table></office:document-content>"#,
        String::from_iter(rows)
    );
    zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ])
}

#[test]
fn an_open_document_sheet_is_read_unless_a_formula_has_no_value() {
    let typed = r#"office:value-type="float" office:value="0.35""#;
    let formula = r#"table:formula="of:=1-[.B1]""#;
    let computed = format!(r#"{formula} office:value-type="float" office:value="0.65""#);
    assert_eq!(
        read(&open_document([typed, &computed]), None),
        Ok(("a=0.35 b=0.65".into(), String::new()))
    );
    let refusal = read(&open_document([typed, formula]), None).unwrap_err();
    assert!(
        refusal.starts_with("line 2") && refusal.contains("formula"),
        "{refusal}"
    );
}

/// Returns a workbook with the symbols a, b and c down its first column.
fn lettered(fill: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    fill(
        workbook
            .add_worksheet()
            .write_column(0, 0, ["a", "b", "c"])
            .unwrap(),
    );
    workbook.save_to_buffer().unwrap()
}

fn weighing(weights: [f64; 3]) -> Vec<u8> {
    lettered(|sheet| _ = sheet.write_column(0, 1, weights).unwrap())
}

#[test]
fn computed_numbers_are_their_fractions_if_all_of_them_have_one() {
    let cases = [
        ([1.0 / 3.0, 1.0 / 6.0, 0.5], "a=1/3 b=1/6 c=0.5"),
        (
            [0.333333333333333, 1000.0 / 123457.0, 2.0],
            "a=1/3 b=1000/123457 c=2",
        ),
        ([0.333333, 0.25, 1.0], "a=0.333333 b=0.25 c=1"),
        (
            [1.0 / 3.0, 2f64.sqrt(), 1.0],
            "a=0.333333333333333 b=1.4142135623731 c=1",
        ),
    ];
    for (weights, list) in cases {
        assert_eq!(read(&weighing(weights), None).unwrap().0, list);
    }
}

#[test]
fn a_decimal_mark_is_for_text_and_leaves_a_number_alone() {
    let hints = Hints {
        decimal: Some(Decimal::Comma),
        ..Hints::default()
    };
    let file = lettered(|sheet| {
        sheet.write_column(0, 1, [8.167, 2.5]).unwrap();
        sheet.write(2, 1, "1,250").unwrap();
    });
    assert_eq!(read_with(&file, &hints).unwrap().0, "a=8.167 b=2.5 c=1.25");
}

#[test]
fn rows_are_those_of_the_sheet_however_many_lines_a_cell_has() {
    let hints = Hints {
        rows: Some(2..=3),
        ..Hints::default()
    };
    let file = lettered(|sheet| {
        sheet.write(0, 0, "A title\nin two lines").unwrap();
        sheet.write_column(1, 1, [5, 3]).unwrap();
    });
    assert_eq!(read_with(&file, &hints).unwrap().0, "b=5 c=3");
}

#[test]
fn hidden_sheets_and_charts_are_passed_over() {
    let mut workbook = Workbook::new();
    let mut chart = Chart::new(ChartType::Bar);
    chart.add_series().set_values("Shown!$B$1:$B$2");
    workbook
        .add_chartsheet()
        .insert_chart(0, 0, &chart)
        .unwrap();
    for (name, symbols) in [("Hidden", ["x", "y"]), ("Shown", ["k", "m"])] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write_column(0, 0, symbols).unwrap();
        sheet
            .write_column(0, 1, [9, 5])
            .unwrap()
            .set_hidden(name == "Hidden");
    }
    let file = workbook.save_to_buffer().unwrap();
    assert_eq!(read(&file, None).unwrap().0, "k=9 m=5");
    assert_eq!(read(&file, Some("hidden")).unwrap().0, "x=9 y=5");
}

#[test]
fn a_formula_without_a_value_is_named() {
    let file = lettered(|sheet| {
        sheet.write_column(0, 1, [5, 3]).unwrap();
        sheet.write_formula(2, 1, Formula::new("=B1+B2")).unwrap();
    });
    // Programs that write workbooks compute nothing. Ours saves a 0 where others save no value.
    let mut archive = ZipArchive::new(Cursor::new(file)).unwrap();
    let parts = Vec::from_iter((0..archive.len()).map(|index| {
        let mut part = archive.by_index(index).unwrap();
        let text = std::io::read_to_string(&mut part).unwrap();
        (
            part.name().unwrap().to_string(),
            text.replace("</f><v>0</v>", "</f><v></v>"),
        )
    }));
    let parts = Vec::from_iter(parts.iter().map(|(name, text)| (&**name, &**text)));
    let refusal = read(&zipped(&parts), None).unwrap_err();
    assert!(
        refusal.starts_with("line 3") && refusal.contains("formula"),
        "{refusal}"
    );
}

#[test]
fn code_words_that_may_have_lost_their_zeros_get_a_notice() {
    let hints = Hints::default();
    let document = Document::saved(&weighing([1.0, 0.0, 1.0])[..], None, &hints);
    assert!(
        document
            .unwrap()
            .code(Spelling::Character)
            .unwrap()
            .notices
            .concat()
            .contains("leading zeros")
    );
}
