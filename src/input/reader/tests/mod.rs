mod codes;
mod forms;
mod lists;
mod tables;
mod workbooks;
