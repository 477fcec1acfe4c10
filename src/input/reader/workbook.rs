//! A sheet of an `.xlsx` or `.ods` workbook as CSV, with a line for each row.

use std::io::{self, Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};
use zip::ZipArchive;

use super::TableError;
use super::repeats::written_out_size;
use crate::input::quoted;
use crate::layout::list_of;

/// What a spreadsheet shows of a number. Its further digits come from the binary form.
const DIGITS: usize = 15;

type Bytes<'a> = Cursor<&'a [u8]>;

enum Workbook<'a> {
    Xlsx(Box<Xlsx<Bytes<'a>>>),
    Ods(Box<Ods<Bytes<'a>>>),
}

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

fn damaged(cause: impl ToString) -> TableError {
    TableError::NotWorkbook(cause.to_string())
}

/// The sheet that is named, or else the first that holds anything. Neither the unpacked workbook
/// nor the result may be larger than `most_bytes`.
pub fn to_csv(
    bytes: &[u8],
    sheet: Option<&str>,
    most_bytes: u64,
    notices: &mut Vec<String>,
) -> Result<String, TableError> {
    let mut workbook = Workbook::open(bytes, most_bytes)?;
    let names = workbook.sheet_names();
    if let Some(wanted) = sheet {
        let by_number = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
        let by_name = names
            .iter()
            .find(|name| name.to_lowercase() == wanted.to_lowercase());
        let name = by_name
            .or_else(by_number)
            .ok_or_else(|| TableError::NoSuchSheet {
                wanted: quoted(wanted),
                present: list_of(names.iter().map(|name| quoted(name.as_str())), 8),
            })?;
        return workbook.csv(name, most_bytes);
    }
    for name in &names {
        let text = workbook.csv(name, most_bytes)?;
        if !text.is_empty() {
            if names.len() > 1 {
                notices.push(format!(
                    "the sheet {} is read; --sheet picks another",
                    quoted(name.as_str())
                ));
            }
            return Ok(text);
        }
    }
    Ok(String::new())
}

impl<'a> Workbook<'a> {
    fn open(bytes: &'a [u8], most_bytes: u64) -> Result<Self, TableError> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        // The sizes that an archive states may be false, so every part is unpacked to measure it.
        let mut size = 0;
        for index in 0..archive.len() {
            let mut part = archive
                .by_index(index)
                .map_err(damaged)?
                .take(most_bytes - size + 1);
            size += io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
            if size > most_bytes {
                return Err(TableError::TooLarge);
            }
        }
        let Ok(content) = archive.by_name("content.xml") else {
            return Ok(Self::Xlsx(Box::new(
                Xlsx::new(Cursor::new(bytes)).map_err(damaged)?,
            )));
        };
        if written_out_size(io::BufReader::new(content)).map_err(damaged)? > most_bytes {
            return Err(TableError::TooLarge);
        }
        Ok(Self::Ods(Box::new(
            Ods::new(Cursor::new(bytes)).map_err(damaged)?,
        )))
    }

    fn sheet_names(&self) -> Vec<String> {
        match self {
            Self::Xlsx(workbook) => workbook.sheet_names(),
            Self::Ods(workbook) => workbook.sheet_names(),
        }
    }

    fn csv(&mut self, sheet: &str, most_bytes: u64) -> Result<String, TableError> {
        let mut csv = Csv {
            most_bytes,
            ..Csv::default()
        };
        match self {
            // A cell at a time, since a range would hold every empty cell between two full ones.
            Self::Xlsx(workbook) => {
                let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    let (row, column) = cell.get_position();
                    csv.push(
                        row as usize,
                        column as usize,
                        &cell.get_value().clone().into(),
                    )?;
                }
            }
            Self::Ods(workbook) => {
                let range = workbook.worksheet_range(sheet).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    csv.push(top as usize + row, left as usize + column, value)?;
                }
            }
        }
        Ok(csv.text)
    }
}

#[derive(Default)]
struct Csv {
    text: String,
    /// The row and the column of the last cell, from 0.
    last: Option<(usize, usize)>,
    most_bytes: u64,
}

impl Csv {
    fn push(&mut self, row: usize, column: usize, value: &Data) -> Result<(), TableError> {
        let cell = match value {
            Data::Empty => return Ok(()),
            Data::Float(number) => as_typed(*number),
            // A spreadsheet turns 1/2 into a date, whose number is no weight.
            Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => "#DATE!".into(),
            other => other.to_string(),
        };
        if self.last >= Some((row, column)) {
            return Err(damaged("its cells are out of order"));
        }
        let (last_row, last_column) = self.last.unwrap_or_default();
        let commas = if row == last_row {
            column - last_column
        } else {
            column
        };
        if (self.text.len() + row - last_row + commas + cell.len()) as u64 > self.most_bytes {
            return Err(TableError::TooLarge);
        }
        self.text += &"\n".repeat(row - last_row);
        self.text += &",".repeat(commas);
        if cell
            .chars()
            .all(|character| character.is_alphanumeric() || "._".contains(character))
        {
            self.text += &cell;
        } else {
            self.text += &format!("\"{}\"", cell.replace('"', "\"\""));
        }
        self.last = Some((row, column));
        Ok(())
    }
}

fn as_typed(number: f64) -> String {
    let rounded = format!("{number:.*e}", DIGITS - 1);
    rounded
        .parse::<f64>()
        .map_or(rounded, |number| number.to_string())
}
