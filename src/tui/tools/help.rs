//! Help: the keys of the screen underneath, the terms, and what the highlights mean.

use ratatui::layout::Rect;

use super::tool::Tool;
use crate::layout::{Charset, pad};
use crate::lesson::terms::TERMS;
use crate::tui::action::{Input, Outcome};
use crate::tui::areas::{centred, padded};
use crate::tui::keymap::{self, Context, key_for_input};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::scroll::moved;
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, Span, Target, span};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Role;

const LEGEND: [(&str, Role); 5] = [
    ("taken", Role::Taken),
    ("new", Role::New),
    ("compared", Role::Compared),
    ("selected", Role::Selected),
    ("wrong", Role::Wrong),
];

const COLUMN_WIDTH: u16 = 40;
const KEY_WIDTH: usize = 10;
const TERM_WIDTH: usize = 13;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Page {
    #[default]
    Keys,
    Terms,
}

#[derive(Clone, Default)]
pub struct Help {
    page: Page,
    /// The first line in view.
    top: usize,
}

/// The page as lines, and the pane that they go in.
struct Sheet {
    pane: Rect,
    lines: Vec<Vec<Span>>,
}

impl Help {
    fn sheet(&self, workspace: &Workspace, context: Context) -> Sheet {
        let room = workspace.areas().whole();
        let width = room.width.min(2 * COLUMN_WIDTH);
        let inner = usize::from(
            padded(Rect {
                width,
                height: 3,
                ..room
            })
            .width,
        );
        let lines = match self.page {
            Page::Keys => key_lines(context, inner, workspace.look.charset),
            Page::Terms => term_lines(inner, workspace.look.charset),
        };
        let height = (lines.len() as u16).saturating_add(2);
        // A sliver of the screen above and below would only be clutter.
        let height = if height + 4 > room.height {
            room.height
        } else {
            height
        };
        Sheet {
            pane: centred(room, width, height),
            lines,
        }
    }
}

impl Sheet {
    fn last_top(&self) -> usize {
        self.lines
            .len()
            .saturating_sub(padded(self.pane).height.into())
    }
}

fn key_lines(context: Context, room: usize, charset: Charset) -> Vec<Vec<Span>> {
    let bindings: Vec<_> = keymap::help(context).collect();
    let column_width = usize::from(COLUMN_WIDTH) - 2;
    let rows = bindings.len().div_ceil((room / column_width).max(1));
    let mut lines = vec![Vec::new(); rows];
    for (nth, binding) in bindings.iter().enumerate() {
        let key = pad(&charset.spell(binding.label), KEY_WIDTH);
        lines[nth % rows].extend([
            span(key, Ink::Strong),
            span(pad(binding.help, column_width - KEY_WIDTH), Ink::Plain),
        ]);
    }
    let marks = LEGEND.iter().flat_map(|&(name, role)| {
        [
            span(" ", Ink::Plain),
            span(format!(" {name} "), Ink::Marked(role)),
        ]
    });
    lines.extend([
        Vec::new(),
        [span("marks", Ink::Strong)]
            .into_iter()
            .chain(marks)
            .collect(),
    ]);
    lines
}

fn term_lines(room: usize, charset: Charset) -> Vec<Vec<Span>> {
    let mut lines = Vec::new();
    for (term, meaning) in TERMS {
        let meaning = charset.spell(meaning);
        for (nth, line) in textwrap::wrap(&meaning, room.saturating_sub(TERM_WIDTH).max(1))
            .iter()
            .enumerate()
        {
            lines.push(vec![
                span(
                    pad(if nth == 0 { term } else { "" }, TERM_WIDTH),
                    Ink::Strong,
                ),
                span(line, Ink::Plain),
            ]);
        }
    }
    lines
}

impl Tool for Help {
    fn context(&self) -> Context {
        Context::Help
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, screen: &dyn Screen) {
        let sheet = self.sheet(workspace, screen.context());
        let area = padded(sheet.pane);
        let top = self.top.min(sheet.last_top());
        let shown = top..sheet.lines.len().min(top + usize::from(area.height));
        canvas.fade();
        let mut frame = Frame::over(canvas, sheet.pane, "Help");
        let tab = |name, page| span(name, Ink::Plain.current_if(self.page == page));
        frame.caption(
            canvas,
            Corner::TopLeft,
            &[tab(" keys ", Page::Keys), tab(" terms ", Page::Terms)],
        );
        frame.overflow(canvas, shown.clone(), sheet.lines.len());
        if self.page == Page::Keys {
            let offer = format!(
                "{}: weight, cost, prefix-free and entropy explained",
                key_for_input(Input::Switch)
            );
            frame.caption(canvas, Corner::BottomLeft, &[span(offer, Ink::Accent)]);
        }
        canvas.hotspot(sheet.pane, Target::List);
        for (y, line) in (0..).zip(&sheet.lines[shown]) {
            canvas.spans(area, (0, y), line);
        }
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        screen: &dyn Screen,
    ) -> Outcome<Reply> {
        match (input, self.page) {
            (Input::Move(by), _) => {
                self.top = moved(
                    self.top,
                    by,
                    self.sheet(workspace, screen.context()).last_top() + 1,
                )
            }
            (Input::Switch, Page::Keys) => {
                *self = Self {
                    page: Page::Terms,
                    top: 0,
                }
            }
            (Input::Switch, Page::Terms) => *self = Self::default(),
            _ => return Ok(Reply::CloseTool),
        }
        Ok(Reply::Stay)
    }
}
