//! The adaptive methods beside Huffman's code with its header.

use super::state::PageKind;
use super::tabs;
use crate::huffman::Weight;
use crate::layout::count_of;
use crate::lesson::compare::{ABOUT_TRANSMISSIONS, Transmission};
use crate::tui::action::{Action, Input, ToolKind};
use crate::tui::areas::{Areas, padded};
use crate::tui::canvas::{Canvas, Ink, below, placeholder, span};
use crate::tui::keymap::key_for;

const REST: Ink = Ink::Digit(1);

pub fn draw(canvas: &mut Canvas, areas: &Areas, transmissions: &[Transmission], place: usize) {
    let mut area = padded(areas.main);
    tabs::frame(canvas, areas.main, PageKind::Adaptive);
    tabs::explain(
        canvas,
        areas.panel,
        "All that must be sent",
        ABOUT_TRANSMISSIONS,
    );
    let Some(largest) = transmissions.iter().map(Transmission::total).max() else {
        let key = key_for(Action::Open(ToolKind::Source));
        return placeholder(
            canvas,
            area,
            &format!("An adaptive code is binary, and needs a text. Press {key} to type one."),
        );
    };
    let pitch = (usize::from(area.height) / transmissions.len()).clamp(2, 4);
    area = below(area, usize::from(pitch > 3));
    let room = usize::from(area.width);
    let cells = |bits: Weight| (bits * room as Weight / largest.max(1)) as usize;
    for (nth, sent) in transmissions.iter().enumerate() {
        let mut line = vec![
            span(
                format!("{:9}", sent.name),
                Ink::Strong.current_if(nth == place),
            ),
            span(format!(" {}", count_of(sent.total(), "bit")), Ink::Strong),
        ];
        let mut rest_ink = Ink::Faint;
        if let Some(recipe) = sent.recipe {
            let rest = if recipe.method.adaptive_rule().is_some() {
                "spellings"
            } else {
                "header"
            };
            line.extend([
                span(format!("   {} of words", sent.words), Ink::Accent),
                span(format!("   {} of {rest}", sent.rest), REST),
            ]);
            rest_ink = REST;
        }
        let y = nth * pitch;
        canvas.line(area, y, &line);
        canvas.button(
            area,
            0..room as i64,
            y as i64,
            Action::Input(Input::Pick(nth)),
        );
        let words = cells(sent.words);
        canvas.line(
            area,
            y + 1,
            &[
                span("━".repeat(words), Ink::Accent),
                span("─".repeat(cells(sent.total()) - words), rest_ink),
            ],
        );
    }
}
