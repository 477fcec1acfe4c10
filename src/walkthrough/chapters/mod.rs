//! One file for each walkthrough, and the chapters that a solution has.

mod adaptive;
mod block;
mod canonical;
mod counting;
mod dealing;
mod decoding;
mod encoding;
mod file;
mod fixed;
mod given;
mod goal;
mod greed;
mod header;
mod leaves;
mod merging;
mod ordering;
mod packaging;
mod proof;
pub mod queue;
mod reading_off;
mod shannon;
mod splitting;
mod still;
mod summary;

use std::sync::Arc;

use self::adaptive::AllSent;
pub use self::adaptive::{Adapting, MOST_STEPPED, Transcript};
pub use self::block::BlockWalk;
use self::canonical::Canonical;
use self::counting::Counting;
use self::dealing::Dealer;
pub use self::decoding::Decoding;
use self::decoding::ReadBack;
pub use self::encoding::Encoding;
use self::encoding::MessageOrigin;
use self::file::Filing;
use self::fixed::FixedLength;
use self::given::Given;
use self::goal::Goal;
pub use self::greed::Greed;
use self::header::TreeHeader;
use self::merging::Merging;
use self::ordering::Ordering;
use self::packaging::Packaging;
pub use self::proof::ProofWalk;
use self::reading_off::ReadingOff;
use self::shannon::Shannon;
use self::splitting::Cutting;
use self::still::OneStep;
use self::summary::Summary;
use super::{EncodedMessage, Walkthrough};
use crate::huffman::adaptive::AdaptiveCode;
use crate::huffman::{Coding, Construction, Cursor, Digit, Sample, Solution};
use crate::lesson::check::clash;

/// Of a longer text, only so many symbols are encoded and decoded step by step.
const MOST_SYMBOLS_CODED: usize = 120;

type Chapters = Vec<Box<dyn Walkthrough>>;

/// The chapters of a story, in their order.
pub struct Outline {
    /// The story opens after this chapter.
    pub counting: Option<Box<dyn Walkthrough>>,
    pub making: Chapters,
    pub result: Box<dyn Walkthrough>,
    pub using: Chapters,
}

/// What a teacher wants encoded and decoded, in place of the source's own text.
#[derive(Clone, Default)]
pub struct Messages {
    pub to_encode: Option<Arc<EncodedMessage>>,
    /// The code must be prefix-free for these.
    pub to_decode: Option<Vec<Digit>>,
}

impl Messages {
    pub fn is_empty(&self) -> bool {
        self.to_encode.is_none() && self.to_decode.is_none()
    }
}

/// A message that is encoded is read back, unless other bits are given.
pub fn of_messages(solution: &Arc<Solution>, messages: &Messages) -> Chapters {
    let mut chapters = Chapters::new();
    if let Some(message) = &messages.to_encode {
        chapters.push(Box::new(Encoding {
            solution: solution.clone(),
            message: message.clone(),
            written: 0,
            subject: MessageOrigin::Given,
        }));
    }
    let own_digits = || Some(messages.to_encode.as_ref()?.digits());
    if let Some(digits) = messages.to_decode.clone().or_else(own_digits) {
        add_decoding(&mut chapters, solution, digits, MessageOrigin::Given);
    }
    chapters
}

pub fn of(coding: &Coding) -> Outline {
    match coding {
        Coding::Adaptive(adaptive) if !adaptive.last.coded.is_empty() => of_adaptive(adaptive),
        Coding::Adaptive(_) | Coding::Static(_) => of_static(coding.solution()),
    }
}

fn of_adaptive(adaptive: &Arc<AdaptiveCode>) -> Outline {
    let transcript = Arc::new(Transcript::of(&adaptive.last.alphabet, adaptive.rule));
    Outline {
        counting: None,
        making: vec![Box::new(Adapting::new(transcript.clone()))],
        result: Box::new(OneStep(AllSent {
            adaptive: adaptive.clone(),
            transcript,
        })),
        using: Vec::new(),
    }
}

fn of_static(solution: &Arc<Solution>) -> Outline {
    let mut outline = Outline {
        counting: None,
        making: Vec::new(),
        result: Box::new(OneStep(Summary::new(solution))),
        using: Vec::new(),
    };
    if solution.coded.is_empty() {
        return outline;
    }
    if !solution.is_given() {
        let sample = Sample::of(&solution.alphabet).filter(|sample| !sample.symbols.is_empty());
        if let Some(sample) = sample {
            outline.counting = Some(Box::new(Counting::new(solution, sample)));
        }
        outline.making.push(Box::new(OneStep(Goal::new(solution))));
    }
    add_construction(&mut outline.making, solution);
    add_codes(&mut outline.making, solution);

    let encoding = Encoding::new(
        solution,
        EncodedMessage::of_source(solution, MOST_SYMBOLS_CODED),
    );
    add_decoding(
        &mut outline.using,
        solution,
        encoding.message.digits(),
        MessageOrigin::Source,
    );
    outline.making.push(Box::new(encoding));
    add_storing(&mut outline.using, solution);
    outline
}

fn add_decoding(
    chapters: &mut Chapters,
    solution: &Arc<Solution>,
    digits: Vec<Digit>,
    subject: MessageOrigin,
) {
    if clash(solution).is_none() {
        let decoding = Decoding::new(solution, digits);
        chapters.push(Box::new(decoding.clone()));
        chapters.push(Box::new(OneStep(ReadBack(decoding, subject))));
    }
}

fn add_codes(chapters: &mut Chapters, solution: &Arc<Solution>) {
    if let Some(limiting) = &solution.limiting {
        chapters.push(Box::new(Packaging::new(solution, limiting)));
    }
    if let Some(dealing) = &solution.canonical {
        chapters.push(Box::new(Dealer::new(&Canonical, solution, dealing)));
    } else if !matches!(
        solution.construction,
        Construction::Fixed(_) | Construction::Shannon(_)
    ) {
        chapters.push(Box::new(ReadingOff::new(solution)));
    }
}

fn add_storing(chapters: &mut Chapters, solution: &Arc<Solution>) {
    if let Some(header) = TreeHeader::new(solution) {
        chapters.push(Box::new(header));
        if let Some(filing) = Filing::new(solution) {
            chapters.push(Box::new(filing));
        }
    }
}

fn add_construction(chapters: &mut Chapters, solution: &Arc<Solution>) {
    match &solution.construction {
        Construction::Merging(build) => {
            let cursor = Cursor::at_start(build.clone());
            if build.preparations > 0 {
                chapters.push(Box::new(Ordering::new(solution, cursor.clone())));
            }
            if build.merges() > 0 {
                chapters.push(Box::new(Merging::new(solution, cursor)));
            }
        }
        Construction::Splitting(splitting) => {
            chapters.push(Box::new(Cutting::new(solution, splitting)))
        }
        Construction::Shannon(dealing) => {
            chapters.push(Box::new(Dealer::new(&Shannon, solution, dealing)))
        }
        Construction::Fixed(dealing) => {
            chapters.push(Box::new(Dealer::new(&FixedLength, solution, dealing)))
        }
        Construction::Adapted(_) => {}
        Construction::Given(_) if solution.canonical.is_some() => {}
        Construction::Given(_) => chapters.push(Box::new(OneStep(Given::new(solution)))),
    }
}
