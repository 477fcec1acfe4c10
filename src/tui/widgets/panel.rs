//! A `Block` whose border merges with its neighbours', and carries as many captions as fit.

use std::ops::Range;

use ratatui::layout::Margin;
use ratatui::prelude::*;
use ratatui::symbols::merge::MergeStrategy;
use ratatui::widgets::{Block, BorderType, Scrollbar, ScrollbarOrientation, ScrollbarState};

use super::hotspots::Target;
use super::tab_bar::TabBar;
use super::text::to_u16;
use super::theme::Ink;
use super::ui::Ui;
use crate::tui::action::{Action, Pane, ViewChange};
use crate::tui::keymap::{SELECT_KEYS, key_for, scroll_keys};

/// A caption has a blank on each side, and a cell of border before the next.
const CAPTION_MARGIN: usize = 3;

/// A panel's bottom border is its neighbour's top, so panels are rendered from the top down.
pub struct Panel<'a> {
    pub(super) ui: Ui<'a>,
    title: String,
    pane: Option<Pane>,
    target: Option<Target>,
    border: Ink,
    tabs: Option<TabBar<'a>>,
    /// The most important caption comes first. Each has its versions, from the longest.
    captions: Vec<(Alignment, Vec<Line<'static>>)>,
    footnote: Option<Span<'static>>,
    scrollbar: Option<ScrollbarState>,
}

impl<'a> Panel<'a> {
    /// The borders, and a blank column inside each, take this much of a panel's width.
    pub const MARGINS: usize = 4;

    pub fn new(ui: Ui<'a>, title: impl ToString) -> Self {
        Self {
            ui,
            title: title.to_string(),
            pane: None,
            target: None,
            border: Ink::Faint,
            tabs: None,
            captions: Vec::new(),
            footnote: None,
            scrollbar: None,
        }
    }

    /// Returns the part of a panel's area that is for its contents.
    pub fn inner(area: Rect) -> Rect {
        area.inner(Margin::new(2, 1))
    }

    /// A pane that has been zoomed says how to get back.
    pub fn focusable(mut self, pane: Pane) -> Self {
        let ui = self.ui;
        if ui.is_zoomed && pane == ui.focus {
            self = self
                .right(ui.key(key_for(Action::View(ViewChange::Zoom))) + ui.faint(" all panes"));
        }
        Self {
            pane: Some(pane),
            ..self.target(Target::Pane(pane))
        }
    }

    /// Says what the mouse does anywhere in the panel.
    pub fn target(self, target: Target) -> Self {
        Self {
            target: Some(target),
            ..self
        }
    }

    pub fn border(self, border: Ink) -> Self {
        Self { border, ..self }
    }

    /// The tabs follow the title, where captions on the left would otherwise be.
    pub fn tabs(self, tabs: TabBar<'a>) -> Self {
        Self {
            tabs: Some(tabs),
            ..self
        }
    }

    pub fn left(mut self, caption: impl Into<Line<'static>>) -> Self {
        self.captions.push((Alignment::Left, vec![caption.into()]));
        self
    }

    pub fn right(self, caption: impl Into<Line<'static>>) -> Self {
        self.right_or_shorter([caption])
    }

    /// Adds the first of these versions of a caption that fits.
    pub fn right_or_shorter(
        mut self,
        versions: impl IntoIterator<Item = impl Into<Line<'static>>>,
    ) -> Self {
        self.captions.push((
            Alignment::Right,
            versions.into_iter().map(Into::into).collect(),
        ));
        self
    }

    /// A footnote goes on the bottom border, so only a panel with none below it can have one.
    pub fn footnote(self, footnote: Span<'static>) -> Self {
        Self {
            footnote: Some(footnote),
            ..self
        }
    }

    /// Says how many rows of a list are out of view, and how a pane is scrolled to them.
    pub fn scrolled(self, shown: &Range<usize>, length: usize) -> Self {
        let keys = self
            .pane
            .filter(|_| shown.len() < length)
            .map(|pane| scroll_keys(pane == self.ui.focus));
        self.with_hidden_rows(shown, length, keys)
    }

    /// Says how many rows are out of view, of a list that follows its selection.
    pub fn scrolled_by_selection(self, shown: &Range<usize>, length: usize) -> Self {
        self.with_hidden_rows(shown, length, Some(SELECT_KEYS.into()))
    }

    fn with_hidden_rows(
        mut self,
        shown: &Range<usize>,
        length: usize,
        keys: Option<String>,
    ) -> Self {
        let hidden = length - shown.len();
        if hidden == 0 {
            return self;
        }
        self.scrollbar = Some(
            ScrollbarState::new(hidden + 1)
                .position(shown.start)
                .viewport_content_length(shown.len()),
        );
        let count = self.ui.plain(format!("{hidden} more"));
        let with_hint = keys.map(|keys| count.clone() + self.ui.faint(format!(": {keys}")));
        let briefly = self.ui.plain(format!("+{hidden}"));
        self.right_or_shorter(with_hint.into_iter().chain([count.into(), briefly.into()]))
    }

    fn title(&self) -> Option<Line<'static>> {
        let ink = if self.pane == Some(self.ui.focus) {
            Ink::Focus
        } else {
            Ink::Strong
        };
        (!self.title.is_empty()).then(|| self.padded(self.ui.span(&self.title, ink).into()))
    }

    fn padded(&self, mut caption: Line<'static>) -> Line<'static> {
        caption.spans.insert(0, self.ui.plain(" "));
        caption + self.ui.plain(" ")
    }

    /// Adds the captions that fit in `free` cells of the top border.
    fn add_captions(&self, mut block: Block<'static>, mut free: usize) -> Block<'static> {
        let mut on_the_right = Vec::new();
        for (alignment, versions) in &self.captions {
            let fits =
                |version: &&Line| version.width() > 0 && version.width() + CAPTION_MARGIN <= free;
            let Some(caption) = versions.iter().find(fits) else {
                continue;
            };
            free -= caption.width() + CAPTION_MARGIN;
            let caption = self.padded(caption.clone()).alignment(*alignment);
            match alignment {
                Alignment::Right => on_the_right.push(caption),
                Alignment::Left | Alignment::Center => block = block.title(caption),
            }
        }
        // The most important one gets the corner.
        on_the_right.into_iter().rev().fold(block, Block::title)
    }
}

impl Widget for Panel<'_> {
    fn render(mut self, area: Rect, buf: &mut Buffer) {
        if area.width < 2 || area.height < 2 {
            return;
        }
        if let Some(target) = self.target {
            self.ui.hotspots.add(area, target);
        }
        let mut block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(self.ui.style(self.border))
            .merge_borders(MergeStrategy::Fuzzy);
        let mut free = Rect {
            height: 1,
            ..area.inner(Margin::new(1, 0))
        };
        if let Some(title) = self.title() {
            let taken = to_u16(title.width()).min(free.width);
            free = Rect {
                x: free.x + taken,
                width: free.width - taken,
                ..free
            };
            block = block.title(title);
        }
        if let Some(footnote) = self.footnote.take().filter(|footnote| footnote.width() > 0) {
            block = block.title_bottom(self.padded(footnote.into()));
        }
        let room = usize::from(free.width);
        let tabs = self.tabs.take().map(|tabs| {
            if tabs.width() < room {
                tabs
            } else {
                tabs.selected_alone()
            }
        });
        let beside_tabs = room.saturating_sub(tabs.as_ref().map_or(0, |tabs| tabs.width() + 1));
        self.add_captions(block, beside_tabs).render(area, buf);
        if let Some(tabs) = tabs {
            tabs.render(free.inner(Margin::new(1, 0)), buf);
        }
        // The scrollbar lies inside the border, which a neighbour may yet draw over.
        if let Some(mut state) = self.scrollbar.filter(|_| area.height > 2 && area.width > 2) {
            Scrollbar::new(ScrollbarOrientation::VerticalRight)
                .begin_symbol(None)
                .end_symbol(None)
                .track_symbol(None)
                .thumb_symbol("▐")
                .render(area.inner(Margin::new(1, 1)), buf, &mut state);
        }
    }
}
