//! Sheets of workbooks.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::input::reader::*;

fn read(file: &[u8], sheet: Option<&str>) -> Result<(String, String), String> {
    let hints = Hints {
        sheet: sheet.map(String::from),
        ..Hints::default()
    };
    let source = Document::saved(file, None, &hints)
        .and_then(|document| document.weights())
        .map_err(|error| error.to_string())?;
    Ok((write_weights(&source.alphabet), source.notices.concat()))
}

/// An empty sheet, a table away from the corner, and a fraction that has become a date.
fn homework() -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet();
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
fn the_first_sheet_with_cells_is_read_with_its_numbers_as_they_show() {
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
    assert!(read(&file, Some("3")).unwrap_err().starts_with("line 3"));
    assert!(read(&file, Some("4")).unwrap_err().contains("\"Letters\""));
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

#[test]
fn an_open_document_sheet_is_read() {
    let row = |symbol, weight| {
        format!(
            r#"<table:table-row><table:table-cell office:value-type="string"><text:p>{symbol}</text:p></table:table-cell><table:table-cell office:value-type="float" office:value="{weight}"/></table:table-row>"#
        )
    };
    let content = format!(
        r#"<office:document-content><table:table table:name="One">{}{}</table:table></office:document-content>"#,
        row("a", 0.35),
        row("b", 0.65)
    );
    let file = zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ]);
    assert_eq!(
        read(&file, None),
        Ok(("a=0.35 b=0.65".into(), String::new()))
    );
}
