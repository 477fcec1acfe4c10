//! File: one block, a field or a code word at a time.

use ratatui::layout::Rect;

use super::{invitation, step_panel};
use crate::lesson::fields::{tell, tell_fit, word_and_number};
use crate::tui::action::Pane;
use crate::tui::app::App;
use crate::tui::app::screens::{Inspector, OpenBlock};
use crate::tui::app::stage::Role;
use crate::tui::areas::{cut_bottom, cut_left, padded};
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Excerpt, Frame, sheet};

const WORD: Ink = Ink::Marked(Role::Selected);
const NUMBER: Ink = Ink::Marked(Role::Compared);

pub fn draw(canvas: &mut Canvas, app: &App, inspector: &Inspector, blank: Rect) {
    let Some(open) = inspector.block() else {
        return;
    };
    let trace = &open.trace;
    let code_kind = open.code_kind();
    if open
        .block
        .usage(code_kind)
        .lengths
        .iter()
        .all(|&length| length == 0)
    {
        invitation(
            canvas,
            blank,
            &[vec![span(
                format!("This block has no {code_kind} code."),
                Ink::Faint,
            )]],
        );
    }
    bits(canvas, app.areas.side, open);

    let mut frame = step_panel(canvas, app, "Step", (open.step, trace.fields.len()));
    let mut area = padded(app.areas.panel);
    let mut output = cut_bottom(&mut area, 1);
    let story = match open.field().filter(|_| open.viewed.is_none()) {
        Some(field) => {
            frame.note(
                canvas,
                Corner::TopRight,
                &format!("file offset {}", field.offset),
            );
            let is_last_kept = trace.is_full() && open.step == trace.fields.len();
            tell(trace, field, canvas.charset)
                + if is_last_kept {
                    " The rest of this long block is not stepped."
                } else {
                    ""
                }
        }
        None => match open.block.usage(code_kind).fit(code_kind) {
            None => tell_fit(code_kind, None) + " Press → to read its bits.",
            fit => {
                tell_fit(code_kind, fit)
                    + " The weights are the counts that this block really used."
            }
        },
    };
    canvas.paragraph(area, &story, Ink::Plain);

    let yielded = |step: usize| {
        step.checked_sub(1)
            .map_or(0, |last| trace.fields[last].yielded as usize)
    };
    let new = yielded(open.step.saturating_sub(1))..yielded(open.step);
    canvas.put(cut_left(&mut output, 8), (0, 0), "output", Ink::Faint);
    Excerpt {
        text: &trace.output[..new.end],
        ink: Ink::Plain,
        marks: &[(new, Ink::Marked(Role::New))],
    }
    .draw(canvas, output);
}

/// Each byte as a hex dump shows it and, mirrored, in the order that its bits are read.
/// The bytes are counted from the block's start.
fn bits(canvas: &mut Canvas, pane: Rect, open: &OpenBlock) {
    let area = padded(pane);
    let trace = &open.trace;
    let mut frame = Frame::pane(canvas, pane, "Bits", Pane::Side);
    _ = frame.note(canvas, Corner::TopRight, "bytes are read low bit first")
        || frame.note(canvas, Corner::TopRight, "low bit read first");
    frame.caption(
        canvas,
        Corner::BottomLeft,
        &[
            span("code word", WORD),
            span(" ", Ink::Plain),
            span("number", NUMBER),
        ],
    );
    let (start, word_end, end) = open.field().map_or((0, 0, 0), |field| {
        let start = field.start as usize;
        (
            start,
            start + word_and_number(trace, field).0.len(),
            start + field.bits as usize,
        )
    });
    let digits = format!("+{}", trace.bytes.len()).len().max(4);
    canvas.line(
        area,
        0,
        &[span(
            format!("{:>digits$} hex  stored    as read", "byte"),
            Ink::Faint,
        )],
    );
    for (y, at) in (1..).zip(sheet::window(area, trace.bytes.len(), (start + end) / 16)) {
        let bit = |place: usize| {
            let ink = match 8 * at + place {
                bit if bit < start => Ink::Faint,
                bit if bit < word_end => WORD,
                bit if bit < end => NUMBER,
                _ => Ink::Plain,
            };
            span(trace.bytes[at] >> place & 1, ink)
        };
        let labels = [
            span(format!("{at:>+digits$}"), Ink::Faint),
            span(format!("  {:02x}  ", trace.bytes[at]), Ink::Plain),
        ];
        let line: Vec<_> = labels
            .into_iter()
            .chain((0..8).rev().map(bit))
            .chain([span("  ", Ink::Plain)])
            .chain((0..8).map(bit))
            .collect();
        canvas.line(area, y, &line);
    }
}
