//! Pseudo-code, and the line of it that is being carried out.

pub struct Pseudocode {
    pub lines: Vec<String>,
    pub current: Option<usize>,
}

impl Pseudocode {
    pub fn new(lines: &[&str], current: Option<usize>) -> Self {
        Self {
            lines: lines.iter().map(|&line| line.to_owned()).collect(),
            current,
        }
    }
}
