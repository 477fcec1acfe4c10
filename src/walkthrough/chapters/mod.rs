//! One file for each walkthrough, and the chapters that a solution has.

mod adaptive;
mod block;
mod canonical;
mod counting;
mod dealing;
mod file;
mod fixed;
mod given;
mod goal;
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
use self::file::Filing;
use self::fixed::FixedLength;
use self::given::Given;
use self::goal::Goal;
use self::header::TreeHeader;
use self::leaves::Leaves;
use self::merging::Merging;
use self::ordering::Ordering;
use self::packaging::Packaging;
pub use self::proof::ProofWalk;
use self::reading_off::ReadingOff;
use self::shannon::Shannon;
use self::splitting::Cutting;
use self::still::OneStep;
use self::summary::Summary;
use super::Walkthrough;
use crate::huffman::adaptive::AdaptiveCode;
use crate::huffman::{Coding, Construction, Cursor, Sample, Solution};

pub fn of(coding: &Coding) -> Vec<Box<dyn Walkthrough>> {
    match coding {
        Coding::Adaptive(adaptive) if !adaptive.last.coded.is_empty() => of_adaptive(adaptive),
        Coding::Adaptive(_) | Coding::Static(_) => of_static(coding.solution()),
    }
}

fn of_adaptive(adaptive: &Arc<AdaptiveCode>) -> Vec<Box<dyn Walkthrough>> {
    let transcript = Arc::new(Transcript::of(&adaptive.last.alphabet, adaptive.rule));
    let all_sent = AllSent {
        adaptive: adaptive.clone(),
        transcript: transcript.clone(),
    };
    vec![
        Box::new(Adapting::new(transcript)),
        Box::new(OneStep(all_sent)),
    ]
}

fn of_static(solution: &Arc<Solution>) -> Vec<Box<dyn Walkthrough>> {
    let mut chapters: Vec<Box<dyn Walkthrough>> = Vec::new();
    if !solution.coded.is_empty() {
        if !solution.is_given() {
            add_opening(&mut chapters, solution);
        }
        add_construction(&mut chapters, solution);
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
    chapters.push(Box::new(OneStep(Summary::new(solution))));
    if !solution.coded.is_empty()
        && let Some(header) = TreeHeader::new(solution)
    {
        chapters.push(Box::new(header));
        if let Some(filing) = Filing::new(solution) {
            chapters.push(Box::new(filing));
        }
    }
    chapters
}

fn add_opening(chapters: &mut Vec<Box<dyn Walkthrough>>, solution: &Arc<Solution>) {
    let all = Leaves::of(solution);
    match Sample::of(&solution.alphabet) {
        Some(sample) => {
            let none = Leaves::counted(&solution.alphabet, std::iter::empty());
            chapters.push(Box::new(OneStep(Goal::new(solution, none))));
            chapters.push(Box::new(Counting::new(solution, sample, all)));
        }
        None => chapters.push(Box::new(OneStep(Goal::new(solution, all)))),
    }
}

fn add_construction(chapters: &mut Vec<Box<dyn Walkthrough>>, solution: &Arc<Solution>) {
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
