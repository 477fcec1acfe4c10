//! Drawn in characters, as in the explorer.

use std::io::{self, Write};

use crate::layout::{Namer, Plan, Scene, Window, width};

const WIDEST_DOWNWARDS: usize = 100;

/// Rows drawn at a time, so that a huge tree needs little memory.
const BAND: i64 = 1024;

pub fn write(out: &mut impl Write, namer: Namer) -> io::Result<()> {
    let plan = Plan::for_print(namer, WIDEST_DOWNWARDS);
    let scene = Scene::new(&plan, namer);
    for top in (0..plan.size().height as i64).step_by(BAND as usize) {
        let window = Window {
            columns: 0..i64::MAX,
            rows: top..top + BAND,
        };
        let mut strokes = scene.strokes(&window);
        // Of strokes in one place, the last drawn is to come first.
        strokes.reverse();
        strokes.retain(|stroke| window.rows.contains(&stroke.y));
        strokes.sort_by_key(|stroke| (stroke.y, stroke.x));
        for row in strokes.chunk_by(|a, b| a.y == b.y) {
            let mut line = String::new();
            let mut x = 0;
            for stroke in row {
                if let Ok(gap) = usize::try_from(stroke.x - x) {
                    line.extend(std::iter::repeat_n(' ', gap));
                    line.push_str(&stroke.text);
                    x = stroke.x + width(&stroke.text) as i64;
                }
            }
            writeln!(out, "{}", namer.charset.spell(&line))?;
        }
    }
    Ok(())
}
