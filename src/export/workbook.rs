//! The code table as an `.xlsx` workbook, in which symbols and words stay text. A spreadsheet that
//! opens the CSV turns the word `001` into 1.

use std::io::{self, Write};

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use crate::huffman::{Solution, Symbol, Weight, Word};
use crate::layout::cell;

/// A spreadsheet keeps no more digits of a number.
const LONGEST_NUMBER: usize = 15;

pub fn write(out: &mut impl Write, solution: &Solution) -> io::Result<()> {
    let mut workbook = Workbook::new();
    let bytes = fill(workbook.add_worksheet(), solution).and_then(|()| workbook.save_to_buffer());
    out.write_all(&bytes.map_err(io::Error::other)?)
}

fn fill(sheet: &mut Worksheet, solution: &Solution) -> Result<(), XlsxError> {
    // So that a cell stays text when it is edited, too.
    let text = Format::new().set_num_format("@");
    let alphabet = &solution.alphabet;
    sheet.write_row_with_format(0, 0, cell::CSV_HEADER, &Format::new().set_bold())?;
    for (row, id) in (1..).zip(alphabet.ids()) {
        let weight = alphabet.weight(id);
        let length = solution.code.length(id);
        sheet.write_string_with_format(row, 0, label(alphabet.symbol(id)), &text)?;
        sheet.write_string_with_format(
            row,
            3,
            solution.code.word(id).map_or("", Word::as_str),
            &text,
        )?;
        let numbers = [
            (1, alphabet.show(weight)),
            (2, length.to_string()),
            (4, alphabet.show(weight * length as Weight)),
        ];
        for (column, exact) in numbers {
            match exact.parse::<f64>() {
                Ok(number) if exact.len() <= LONGEST_NUMBER => {
                    sheet.write_number(row, column, number)?
                }
                _ => sheet.write_string_with_format(row, column, exact, &text)?,
            };
        }
    }
    sheet.autofit();
    Ok(())
}

/// The label is as in the CSV, but a cell of text needs no guard against being taken for a formula.
fn label(symbol: &Symbol) -> String {
    let guarded = cell::write(symbol);
    let bare = guarded
        .strip_prefix('\'')
        .filter(|bare| cell::read(bare).as_ref() == Some(symbol));
    bare.unwrap_or(&guarded).into()
}
