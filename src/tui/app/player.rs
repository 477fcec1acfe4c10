//! Stepping through whatever has steps, by hand or by the clock.

use std::time::Duration;

use crate::walkthrough::Stride;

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
