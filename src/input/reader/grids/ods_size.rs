//! How large an `.ods` sheet is once its repeats are written out. A few bytes of it can stand for a
//! billion cells, and the library would make them all.

use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

/// What the library keeps of a cell besides its text.
const CELL_BYTES: u64 = 32;

/// In bytes, and no less than the truth. Empty cells and rows count only where something follows
/// them, since every sheet ends in a million of them.
pub fn written_out_size(content: impl BufRead) -> quick_xml::Result<u64> {
    let mut reader = Reader::from_reader(content);
    let mut buffer = Vec::new();
    let mut size = Size::default();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer)? {
            Event::Start(tag) | Event::Empty(tag) => size.enter(&tag),
            Event::Text(text) => size.add_text(text.len() as u64),
            Event::Eof => return Ok(size.total()),
            _ => {}
        }
    }
}

#[derive(Default)]
struct Size {
    /// Of the sheets that have ended, and of all texts.
    bytes: u64,
    rows: Run,
    columns: Run,
}

/// A place along the rows of a sheet, or along the cells of a row.
#[derive(Default)]
struct Run {
    end: u64,
    repeats: u64,
    /// The furthest end of anything that is not empty.
    filled: u64,
}

impl Run {
    fn advance(&mut self, repeats: u64) {
        self.repeats = repeats;
        self.end = self.end.saturating_add(repeats);
    }
}

impl Size {
    fn enter(&mut self, tag: &BytesStart) {
        match tag.name().as_ref() {
            "table:table" => {
                *self = Self {
                    bytes: self.total(),
                    ..Self::default()
                }
            }
            "table:table-row" => {
                self.rows.advance(count(tag, "table:number-rows-repeated"));
                self.columns.end = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns
                    .advance(count(tag, "table:number-columns-repeated"));
                let has_value = tag.attributes().flatten().any(|attribute| {
                    let name: &str = attribute.key.as_ref();
                    name.starts_with("office:") || name == "table:formula"
                });
                if has_value {
                    self.rows.filled = self.rows.end;
                    self.columns.filled = self.columns.filled.max(self.columns.end);
                    self.add_text(tag.len() as u64);
                }
            }
            "text:s" => self.add_text(count(tag, "text:c")),
            _ => {}
        }
    }

    fn add_text(&mut self, bytes: u64) {
        let copies = self.rows.repeats.saturating_mul(self.columns.repeats);
        self.bytes = self.bytes.saturating_add(bytes.saturating_mul(copies));
    }

    fn total(&self) -> u64 {
        let cells = self.rows.filled.saturating_mul(self.columns.filled);
        self.bytes.saturating_add(cells.saturating_mul(CELL_BYTES))
    }
}

fn count(tag: &BytesStart, attribute: &str) -> u64 {
    let value = tag.try_get_attribute(attribute).ok().flatten();
    value
        .and_then(|value| value.value.parse().ok())
        .unwrap_or(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn size_of_row(repeats: u64, cell: &str) -> u64 {
        let row = format!(
            r#"<table:table-row table:number-rows-repeated="{repeats}">{cell}</table:table-row>"#
        );
        written_out_size(row.as_bytes()).unwrap()
    }

    #[test]
    fn repeats_of_cells_rows_and_spaces_all_count() {
        let wide = r#"<table:table-cell office:value="1" table:number-columns-repeated="1000"/>"#;
        assert!(size_of_row(1000, wide) >= 1_000_000 * CELL_BYTES);
        let spaces = r#"<table:table-cell office:value-type="string"><text:s text:c="999999999"/></table:table-cell>"#;
        assert!(size_of_row(1, spaces) >= 999_999_999);
    }

    #[test]
    fn the_empty_end_of_a_sheet_counts_for_nothing() {
        assert_eq!(
            size_of_row(
                1_048_576,
                r#"<table:table-cell table:number-columns-repeated="16384"/>"#
            ),
            0
        );
    }
}
