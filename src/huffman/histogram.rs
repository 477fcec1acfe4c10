//! Counting bytes, which is most of the work on a large file.

/// The count of each byte value in a slice shorter than 4 GiB.
pub fn histogram(bytes: &[u8]) -> [u32; 256] {
    // Neighbours are often equal, and an increment must wait for the last one to the same counter.
    // Several tables let them overlap.
    const TABLES: usize = 4;
    let mut tables = [[0u32; 256]; TABLES];
    let (words, rest) = bytes.as_chunks::<16>();
    for word in words {
        for (index, &byte) in word.iter().enumerate() {
            tables[index % TABLES][usize::from(byte)] += 1;
        }
    }
    for &byte in rest.iter() {
        tables[0][usize::from(byte)] += 1;
    }
    std::array::from_fn(|byte| tables.iter().map(|table| table[byte]).sum())
}
