//! The list of blocks, and the codes of the chosen one in brief.

use ratatui::layout::Rect;
use strum::VariantArray;

use super::state::FileScreen;
use crate::deflate::read::survey::{Summary, SurveyRow};
use crate::deflate::{BlockKind, CodeKind};
use crate::layout::{bar, shorten};
use crate::lesson::fields::{about, tell_fit};
use crate::tui::action::{Action, Input, Pane};
use crate::tui::areas::{Areas, padded};
use crate::tui::keymap::key_for_input;
use crate::tui::widgets::sheet::{self, Row, left, right};
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, Target, below, span};

pub fn draw(canvas: &mut Canvas, areas: &Areas, file: &FileScreen) {
    let survey = &file.survey;
    let chosen = file.survey.blocks.get(file.place);
    list(canvas, areas.main, file);
    codes(canvas, areas.table, chosen);
    word_lengths(canvas, areas.side, chosen);

    Frame::plain(
        canvas,
        areas.panel,
        &chosen.map_or("No blocks".into(), |_| format!("Block {}", file.place + 1)),
    );
    let mut area = padded(areas.panel);
    if let Some(damage) = &survey.damage {
        area = canvas.paragraph(area, &format!("The file is damaged {damage}."), Ink::Bad);
    }
    let story = match chosen.map(|block| (block.kind, block.fits[CodeKind::Literal as usize])) {
        None => "Nothing in this file is compressed with DEFLATE.".into(),
        Some((BlockKind::Stored, _)) if chosen.is_some_and(|block| block.bytes == 0) => {
            "An empty stored block only pads to a whole byte, so that parts compressed apart can \
             be joined."
                .into()
        }
        Some((BlockKind::Stored, _)) => {
            "A stored block holds its bytes as they are, with no code.".into()
        }
        Some((BlockKind::Fixed, fit)) => {
            format!(
                "A fixed block uses the standard's own codes, and so stores none. {}",
                tell_fit(CodeKind::Literal, fit)
            )
        }
        Some((BlockKind::Dynamic, fit)) => {
            format!(
                "A dynamic block's header holds its codes, as lengths. {}",
                tell_fit(CodeKind::Literal, fit)
            )
        }
    };
    let area = canvas.paragraph(area, &story, Ink::Plain);
    if let Some(block) = chosen {
        let trees = if block.kind == BlockKind::Stored {
            ""
        } else {
            "see its trees and "
        };
        canvas.paragraph(
            area,
            &format!(
                "Press {} to {trees}step through its bits.",
                key_for_input(Input::Confirm)
            ),
            Ink::Accent,
        );
    }
}

fn list(canvas: &mut Canvas, pane: Rect, FileScreen { survey, place, .. }: &FileScreen) {
    let area = padded(pane);
    let mut frame = Frame::pane(canvas, pane, "Blocks", Pane::Main);
    canvas.hotspot(pane, Target::List);
    frame.caption(
        canvas,
        Corner::TopLeft,
        &[span(
            shorten(
                &canvas.charset.safe(&survey.name),
                usize::from(pane.width) / 2,
            ),
            Ink::Accent,
        )],
    );
    let shown = sheet::window(
        area,
        survey.rows.len(),
        survey.blocks.get(*place).map_or(0, |block| block.row),
    );
    frame.overflow(canvas, shown.clone(), survey.rows.len());

    let mut columns = vec![
        right("block", 0),
        left("type", 7),
        right("offset", 10),
        right("bytes out", 10),
        right("header bits", 12),
        right("data bits", 10),
    ];
    let room = sheet::spare(area, &columns).min(30);
    columns.push(left(if room >= 12 { "header share" } else { "" }, room));
    let row = |entry: &SurveyRow| {
        let &SurveyRow::Block(nth) = entry else {
            return Row::default();
        };
        let Summary {
            kind,
            offset,
            bytes,
            header_bits,
            data_bits,
            ..
        } = survey.blocks[nth];
        let figures = [offset, bytes, header_bits, data_bits].map(|figure| figure.to_string());
        let mut row = Row::new(
            [(nth + 1).to_string(), kind.to_string()]
                .into_iter()
                .chain(figures),
            Ink::Plain.current_if(nth == *place),
        );
        row.cells.push((
            bar(header_bits as f64 / (header_bits + data_bits) as f64, room),
            Ink::Accent,
        ));
        row.clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(
        canvas,
        area,
        &columns,
        survey.rows[shown.clone()].iter().map(row),
    );
    for (y, entry) in (1..).zip(&survey.rows[shown]) {
        if let SurveyRow::Stream(title) = entry {
            canvas.line(area, y, &[span(canvas.charset.safe(title), Ink::Strong)]);
        }
    }
}

fn codes(canvas: &mut Canvas, pane: Rect, block: Option<&Summary>) {
    Frame::pane(canvas, pane, "Its codes", Pane::Table);
    let mut area = padded(pane);
    for (code_kind, fit) in CodeKind::VARIANTS
        .iter()
        .zip(block.map_or([None; 3], |block| block.fits))
    {
        let figures = fit.map_or("not used".into(), |fit| {
            format!(
                "{} words, {} bits (best {})",
                fit.words_of_length.iter().sum::<u16>(),
                fit.bits,
                fit.best
            )
        });
        area = canvas.paragraph(area, &code_kind.to_string(), Ink::Strong);
        area = canvas.paragraph(
            area,
            &figures,
            if fit.is_some() {
                Ink::Plain
            } else {
                Ink::Faint
            },
        );
        if pane.height >= 16 && pane.width >= 56 {
            area = canvas.paragraph(area, about(*code_kind), Ink::Faint);
        }
        area = below(area, usize::from(pane.height > 12));
    }
}

fn word_lengths(canvas: &mut Canvas, pane: Rect, block: Option<&Summary>) {
    let area = padded(pane);
    let mut frame = Frame::pane(canvas, pane, "Literal/length words", Pane::Side);
    let counts = block
        .and_then(|block| block.fits[CodeKind::Literal as usize])
        .map(|fit| fit.words_of_length)
        .unwrap_or_default();
    let lengths: Vec<_> = (0..counts.len())
        .filter(|&length| counts[length] > 0)
        .collect();
    let mut columns = vec![right("length", 0), right("words", 6)];
    columns.push(left("", sheet::spare(area, &columns)));
    let most = counts.into_iter().max().unwrap_or(0);
    let room = columns[2].width;
    let row = |&length: &usize| {
        let mut row = Row::new([length.to_string(), counts[length].to_string()], Ink::Plain);
        row.cells.push((
            bar(f64::from(counts[length]) / f64::from(most), room),
            Ink::Accent,
        ));
        row
    };
    frame.overflow(canvas, sheet::window(area, lengths.len(), 0), lengths.len());
    sheet::draw(canvas, area, &columns, lengths.iter().map(row));
}
