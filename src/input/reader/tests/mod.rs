mod codes;
mod lists;
mod tables;
mod workbooks;
