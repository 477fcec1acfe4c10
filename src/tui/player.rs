//! Stepping by hand or by the clock.

use std::time::{Duration, Instant};

use super::widgets::scroll::moved;
use crate::walkthrough::{Stride, Travel, Walkthrough};

const STEPS_PER_SECOND: [f64; 8] = [0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 25.0, 60.0];
const ONE_A_SECOND: usize = 2;

#[derive(Clone)]
pub struct Player {
    /// The next step is due at this time. There is none while the player is paused.
    pub due: Option<Instant>,
    /// It plays in steps of the size that was last used.
    stride: Stride,
    /// The narration covers a step of this size, which is that of the last move. A jump counts as
    /// the longest.
    pub told_at: Stride,
    speed: usize,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            due: None,
            stride: Stride::Operation,
            told_at: Stride::Merge,
            speed: ONE_A_SECOND,
        }
    }
}

impl Player {
    pub fn is_playing(&self) -> bool {
        self.due.is_some()
    }

    pub fn steps_per_second(&self) -> f64 {
        STEPS_PER_SECOND[self.speed]
    }

    pub fn interval(&self) -> Duration {
        Duration::from_secs_f64(self.steps_per_second().recip())
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = moved(self.speed, by, STEPS_PER_SECOND.len());
    }

    pub fn pause(&mut self) {
        self.due = None;
    }

    pub fn travel(&mut self, walk: &mut dyn Walkthrough, travel: Travel) {
        walk.travel(travel);
        self.pause();
        match travel {
            Travel::Forward(stride) | Travel::Back(stride) => {
                self.stride = stride;
                self.told_at = stride;
            }
            Travel::NextChapter | Travel::PreviousChapter => self.told_at = Stride::Operation,
            Travel::Start | Travel::Opening | Travel::End | Travel::ToStep(_) => {
                self.told_at = Stride::Merge
            }
        }
    }

    /// Takes a step now, and sets the clock for the next. From the end it starts again.
    pub fn play(&mut self, walk: &mut dyn Walkthrough, now: Instant) {
        let travel = if walk.is_at_end() {
            Travel::Opening
        } else {
            Travel::Forward(self.stride)
        };
        self.travel(walk, travel);
        if !walk.is_at_end() {
            self.due = Some(now + self.interval());
        }
    }
}
