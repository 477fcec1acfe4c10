//! Help: the keys of the screen underneath, the terms, and what the highlights mean.

use ratatui::layout::Rect;
use strum::{Display, VariantArray};

use super::tool::Tool;
use crate::layout::{Charset, pad};
use crate::lesson::terms::TERMS;
use crate::tui::action::{Action, Input, Outcome, ToolKind};
use crate::tui::areas::{centred, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, Span, Target, span};
use crate::tui::keymap::{self, Binding, Context, key_for_input};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::widgets::scroll::moved;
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
/// Of a column of keys, inside the border.
const TEXT_WIDTH: usize = COLUMN_WIDTH as usize - 2;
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

/// The common ones first.
#[derive(Clone, Copy, PartialEq, Eq, Display, VariantArray)]
enum Group {
    #[strum(serialize = "On this screen")]
    Screen,
    #[strum(serialize = "Your own work")]
    Work,
    #[strum(serialize = "Looking closer")]
    Looking,
    Anywhere,
}

impl Group {
    fn of(action: Action) -> Self {
        match action {
            Action::Open(ToolKind::Help) | Action::Show(_) | Action::Host(_) => Self::Anywhere,
            Action::Open(ToolKind::Find)
            | Action::Select(_)
            | Action::View(_)
            | Action::Input(Input::Close) => Self::Looking,
            Action::Open(_) => Self::Work,
            Action::Step(_)
            | Action::Play
            | Action::Speed(_)
            | Action::Input(_)
            | Action::Edit(_) => Self::Screen,
        }
    }

    /// Under its name. Empty if it has no key here.
    fn lines(self, context: Context, charset: Charset) -> Vec<Vec<Span>> {
        let line = |binding: &Binding| {
            vec![
                span(pad(&charset.spell(binding.label), KEY_WIDTH), Ink::Strong),
                span(pad(binding.help, TEXT_WIDTH - KEY_WIDTH), Ink::Plain),
            ]
        };
        let mut lines: Vec<_> = keymap::help(context)
            .filter(|binding| Self::of(binding.action()) == self)
            .map(line)
            .collect();
        if !lines.is_empty() {
            lines.insert(
                0,
                vec![span(pad(&self.to_string(), TEXT_WIDTH), Ink::Accent)],
            );
        }
        lines
    }
}

fn key_lines(context: Context, room: usize, charset: Charset) -> Vec<Vec<Span>> {
    let blank = vec![span(pad("", TEXT_WIDTH), Ink::Plain)];
    let column = |groups: &[Group]| {
        let groups = groups.iter().map(|group| group.lines(context, charset));
        Vec::from_iter(groups.filter(|lines| !lines.is_empty())).join(&blank)
    };
    let (left, right) = Group::VARIANTS.split_at(if room >= 2 * TEXT_WIDTH {
        2
    } else {
        Group::VARIANTS.len()
    });
    let mut lines = column(left);
    let right = column(right);
    lines.resize(lines.len().max(right.len()), blank.clone());
    for (line, more) in lines.iter_mut().zip(right) {
        line.extend(more);
    }
    let marks = LEGEND.iter().flat_map(|&(name, role)| {
        [
            span(" ", Ink::Plain),
            span(format!(" {name} "), Ink::Marked(role)),
        ]
    });
    lines.push(
        [span("Marks", Ink::Accent)]
            .into_iter()
            .chain(marks)
            .collect(),
    );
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
