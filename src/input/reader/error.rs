//! What can be wrong with a table as a whole.

#[derive(Debug, thiserror::Error)]
pub enum TableError {
    #[error("the table is larger than 256 MB, which is the limit")]
    TooLarge,
    #[error("this is not a text table; save it as CSV, or count its bytes with --file")]
    NotText,
    #[error("this is not a text table, nor a whole .xlsx or .ods workbook: {0}")]
    NotWorkbook(String),
    #[error("--sheet {wanted} is not in the workbook, which has {present}")]
    NoSuchSheet { wanted: String, present: String },
    #[error("--sheet is for a workbook, and this is a text")]
    NoSheets,
    #[error("no weights found; to count the symbols of a text, use --file")]
    NoWeights,
    #[error("nothing repeats in {0}; write one symbol and its value on each line")]
    NoPattern(String),
    #[error("a row has more than {0} cells, which is the limit")]
    LongRow(usize),
    #[error("the first bracket is never closed, so the text may have been cut short")]
    Unclosed,
    #[error("there are {names} symbols, but {values} values")]
    Unmatched { names: usize, values: usize },
    #[error("these are code words, not weights; use --code-file, or --column if they are weights")]
    CodeWords,
    #[error("no code words found; write each symbol with its word of 0s and 1s")]
    NoWords,
    #[error("--rows goes to line {last}, but there are only {lines}")]
    NoSuchRows { last: usize, lines: usize },
    #[error(
        "{0} is among the data but is not a symbol with a value like the others; mend it, or name the data with --rows"
    )]
    StrayRow(String),
    #[error(
        "this row has {found} cells where the others have {expected}; quote a symbol or number \
         that holds the separator"
    )]
    Ragged { found: usize, expected: usize },
    #[error("the weights could be in {0}; pick one with --column")]
    WhichColumn(String),
    #[error("--column {wanted} is not in the table, which has {present}")]
    NoSuchColumn { wanted: String, present: String },
    #[error(
        "{0} could have a decimal mark or a thousands separator; settle it with --decimal point \
         or --decimal comma"
    )]
    WhichDecimal(String),
}
