mod codes;
mod lists;
mod tables;
