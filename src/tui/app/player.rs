//! Stepping through whatever has steps, by hand or by the clock.

use std::time::Duration;

use crate::huffman::{Cursor, Stride};
use crate::lesson::proof::{Move, Proof};

const STEPS_PER_SECOND: [f64; 8] = [0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 25.0, 60.0];

pub struct Player {
    pub is_playing: bool,
    /// The size of step last used.
    pub stride: Stride,
    speed: usize,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            is_playing: false,
            stride: Stride::default(),
            speed: 2,
        }
    }
}

impl Player {
    pub fn steps_per_second(&self) -> f64 {
        STEPS_PER_SECOND[self.speed]
    }

    /// Between two steps. `None` unless it is playing.
    pub fn pause(&self) -> Option<Duration> {
        self.is_playing
            .then(|| Duration::from_secs_f64(self.steps_per_second().recip()))
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self
            .speed
            .saturating_add_signed(by)
            .min(STEPS_PER_SECOND.len() - 1);
    }
}

/// Steps are numbered from 0, the start.
pub trait Stepper {
    fn number(&self) -> usize;
    fn last_step(&self) -> usize;
    /// Numbers past the end mean the end.
    fn seek(&mut self, number: usize);
    /// Whether the longest stride stops here.
    fn is_milestone(&self, number: usize) -> bool;

    fn is_at_end(&self) -> bool {
        self.number() == self.last_step()
    }

    fn forward(&mut self, stride: Stride) {
        let mut ahead = self.number() + 1..self.last_step();
        self.seek(
            ahead
                .find(|&number| stride != Stride::Merge || self.is_milestone(number))
                .unwrap_or(usize::MAX),
        );
    }

    fn back(&mut self, stride: Stride) {
        let mut behind = (0..self.number()).rev();
        self.seek(
            behind
                .find(|&number| stride != Stride::Merge || self.is_milestone(number))
                .unwrap_or(0),
        );
    }
}

/// A cursor also stops inside a step, so it moves itself.
impl Stepper for Cursor {
    fn number(&self) -> usize {
        self.number()
    }

    fn last_step(&self) -> usize {
        self.solution().last_step()
    }

    fn seek(&mut self, number: usize) {
        self.seek(number);
    }

    fn is_milestone(&self, number: usize) -> bool {
        self.solution().is_milestone(number)
    }

    fn is_at_end(&self) -> bool {
        self.is_at_end()
    }

    fn forward(&mut self, stride: Stride) {
        self.forward(stride);
    }

    fn back(&mut self, stride: Stride) {
        self.back(stride);
    }
}

impl Stepper for Proof {
    fn number(&self) -> usize {
        self.number()
    }

    fn last_step(&self) -> usize {
        self.last_step()
    }

    fn seek(&mut self, number: usize) {
        self.seek(number);
    }

    fn is_milestone(&self, number: usize) -> bool {
        matches!(self.steps()[number].0, Move::Fuse { .. })
    }
}
