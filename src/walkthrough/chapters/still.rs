//! A chapter of one step, in which nothing moves.

use crate::layout::Charset;
use crate::walkthrough::listing::Listing;
use crate::walkthrough::stage::Stage;
use crate::walkthrough::tape::Tape;
use crate::walkthrough::walk::{Chapter, Position, Stride, Walkthrough};
use crate::walkthrough::working::Working;

pub trait Still: Clone + Send + Sync {
    fn chapter(&self) -> Chapter;

    fn stage(&self) -> Stage<'_>;

    fn working(&self) -> Working<'_>;

    fn tell(&self) -> String;

    fn status(&self) -> &'static str;

    fn listing(&self) -> Option<Listing> {
        None
    }

    fn tape(&self, _charset: Charset) -> Option<Tape<'_>> {
        None
    }
}

#[derive(Clone)]
pub struct OneStep<S>(pub S);

impl<S: Still> Walkthrough for OneStep<S> {
    fn chapter(&self) -> Chapter {
        self.0.chapter()
    }

    fn step_count(&self) -> usize {
        1
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> Position {
        Position::after(0)
    }

    fn seek(&mut self, _to: Position) {}

    fn stage(&self) -> Stage<'_> {
        self.0.stage()
    }

    fn working(&self, _charset: Charset) -> Working<'_> {
        self.0.working()
    }

    fn tape(&self, charset: Charset) -> Option<Tape<'_>> {
        self.0.tape(charset)
    }

    fn narrate(&self, _stride: Stride, _charset: Charset) -> String {
        self.0.tell()
    }

    fn listing(&self) -> Option<Listing> {
        self.0.listing()
    }

    fn status(&self) -> String {
        self.0.status().into()
    }
}
