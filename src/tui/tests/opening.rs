//! Opening a file without leaving.

use super::Driver;

#[test]
fn a_file_opens_as_a_table_or_as_a_text() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("homework.csv");
    std::fs::write(&path, "x,5\ny,2\nz,1\n").unwrap();
    let dropped = format!("'{}' ", path.display());
    let mut driver = Driver::six_letters();
    driver
        .press("^o")
        .write(&dropped)
        .press("Enter End")
        .shows("3 symbols")
        .shows("11 bits");
    driver
        .press("i ^o")
        .write(&dropped)
        .press("Tab Enter End")
        .shows("8 different");
}

#[test]
fn a_file_that_cannot_be_read_leaves_the_source_as_it_was() {
    let mut driver = Driver::six_letters();
    driver
        .press("^o")
        .write(".")
        .press("Enter")
        .shows("not an ordinary file");
    driver.press("Esc End").shows("224 bits");
}
