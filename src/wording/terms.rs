//! The words that the explorer uses, for someone who has not met them.

pub const TERMS: [(&str, &str); 16] = [
    (
        "symbol",
        "One of the things to be coded, such as a letter. A space is shown as a mark. The text \
         or table that they come from is the source.",
    ),
    (
        "weight",
        "How often a symbol occurs: a count or a probability. e:9 is the symbol e, of weight 9, \
         and f+e:14 a merged tree. One of more leaves is named by its first and last, as in c…d:55.",
    ),
    (
        "code",
        "The bits that stand for a symbol: the path from the root to its leaf.",
    ),
    (
        "prefix-free",
        "No code is the start of another, so codes need nothing between them. A decoder knows \
         that a code has ended as soon as it reaches a leaf.",
    ),
    (
        "total",
        "The bits that all the symbols take together: the sum of weight × length of code. It is \
         also the sum of the merged weights.",
    ),
    (
        "min-heap",
        "The queue in which the trees wait. No entry is lighter than the one above it in the \
         dotted drawing, so the lightest is always in front.",
    ),
    (
        "entropy",
        "A symbol that is 1/2 of the text deserves 1 bit, one that is 1/4 deserves 2, and one \
         with a share p deserves −log₂ p. The entropy is the average of that. Codes have whole \
         bits, so Huffman's code may take more, but less than one bit more a symbol.",
    ),
    (
        "efficiency",
        "The entropy divided by the average length of a code. At 100% nothing is wasted.",
    ),
    (
        "redundancy",
        "What is wasted: the average length less the entropy. Some books give it as a share, \
         1 − efficiency.",
    ),
    (
        "variance",
        "How far the lengths spread: the average of (length − average length)². Optimal codes \
         can differ in it.",
    ),
    (
        "fixed length",
        "The plain way: every code has the same length, just long enough to tell the symbols \
         apart.",
    ),
    (
        "Kraft sum",
        "The sum of 1/2^length over the codes. It is 1 if every branch is used, less if there is \
         room left, and more if codes must clash.",
    ),
    (
        "scan",
        "In a JPEG, one pass over the picture's blocks of 8×8 pixels. A baseline file has one. A \
         progressive file has several, each with a range of a block's numbers or one more bit of them.",
    ),
    (
        "Y, Cb, Cr",
        "A JPEG's brightness and its two colours, each with blocks of its own. One patch of the \
         picture often has four blocks of Y, then one of Cb and one of Cr.",
    ),
    (
        "DC, AC",
        "A JPEG block is 64 numbers. DC is its average, and the 63 AC are ever finer detail, sent \
         in a zigzag. Each kind has its own codes, called tables, such as AC 0.",
    ),
    (
        "extra bits",
        "A code may give only a number's size, which is its length in bits. The number follows \
         plain, as extra bits. In a JPEG, skip2,size3 is two zeros and then a number of 3 bits.",
    ),
];

/// Explains a figure that [`super::totals::figures`] has named.
pub fn about_figure(name: &str) -> &'static str {
    let term = |wanted| {
        TERMS
            .iter()
            .find(|(term, _)| *term == wanted)
            .map(|(_, meaning)| *meaning)
    };
    match name {
        "average" => {
            "The total divided by the sum of the weights: the length of a code, on average."
        }
        "sent" => {
            "What the adaptive code took. The savings are of this. The other figures are those of the code that it ended with."
        }
        "that is" => "The bits of a block, shared among its symbols.",
        "7 bits each" => {
            "The same symbols at 7 bits a character, as some books count ASCII. The saving leaves out the tree, which a file must store too."
        }
        "ASCII" | "UTF-8" | "8-bit bytes" => {
            "The same symbols as a file holds them, at 8 bits a byte. The saving leaves out the tree, which a file must store too."
        }
        "the limit costs" => {
            "What the best code within the limit on length takes beyond Huffman's."
        }
        "dummies" => {
            "Leaves of weight 0, which fill up the first merge so that no short code is wasted."
        }
        _ => term(name).unwrap_or_default(),
    }
}
