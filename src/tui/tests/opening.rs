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
        .shows("The text took 96 bits");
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

#[test]
#[cfg(unix)]
fn a_dropped_path_may_have_its_spaces_escaped() {
    let folder = tempfile::tempdir().unwrap();
    let course = folder.path().join("My Course");
    std::fs::create_dir(&course).unwrap();
    std::fs::write(course.join("hw 1.csv"), "x,5\ny,2\nz,1\n").unwrap();
    let dropped = format!("{}/My\\ Course", folder.path().display());
    let mut driver = Driver::six_letters();
    driver
        .press("^o")
        .write(&format!("{dropped}/hw\\ 1.csv "))
        .press("Enter End")
        .shows("11 bits");
    driver
        .press("w")
        .write(&format!("{dropped}/tree.svg"))
        .press("Enter");
    assert!(course.join("tree.svg").exists());
}

#[test]
fn an_example_may_be_a_code_and_then_no_text_is_spoken_of() {
    Driver::text("abc")
        .press("x End Up Up Enter")
        .shows("257")
        .shows("This code takes 4688 bits");
}
