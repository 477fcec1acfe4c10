//! A slide for each stop, in one page that needs nothing else. It has the explorer's places: the
//! table beside the tree, a desk under them, and the sentence last. Without its script, and on
//! paper, the slides follow each other.

mod desk;
mod ink;
mod picture;
mod room;
mod stand_in;
mod table;

use std::io::{self, Write};

use itertools::Itertools;

use self::desk::Desk;
use self::picture::Canvas;
use self::room::MAIN_WIDTH;
use self::table::TableShape;
use super::Tour;
use crate::export::escape;

use crate::layout::Charset;
use crate::walkthrough::{Chapter, MethodPane, Story, Stride, Walkthrough};

const STYLE: &str = include_str!("slides.css");
const SCRIPT: &str = include_str!("slides.js");

/// What is the same on every slide.
struct Deck<'t> {
    tour: &'t Tour,
    chapters: Vec<Chapter>,
    table: TableShape,
    canvas: Canvas,
    desk: Desk<'t>,
}

impl Tour {
    pub fn slides(&self, out: &mut impl Write) -> io::Result<()> {
        let deck = Deck::new(self)?;
        let (title, count, colours) = (escape::xml(&self.title), self.stops.len(), ink::colours());
        writeln!(
            out,
            r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{colours}{STYLE}</style>
</head>
<body>"#
        )?;
        self.each_stop(|number, story, stride| deck.slide(out, number, story, stride))?;
        writeln!(
            out,
            r#"<nav hidden>
<button id="back" aria-label="Back">&larr;</button>
<input id="place" type="range" min="1" max="{count}" value="1" aria-label="Slide">
<button id="forward" aria-label="Forward">&rarr;</button>
</nav>
<script>
{SCRIPT}</script>
</body>
</html>"#
        )
    }
}

impl<'t> Deck<'t> {
    fn new(tour: &'t Tour) -> io::Result<Self> {
        let table = TableShape::of(&tour.solution, tour.story.stage().longest);
        let mut canvas = Canvas::new(MAIN_WIDTH - table.width(), &tour.solution);
        let mut chapters = Vec::new();
        tour.each_stop(|_, story, _| {
            canvas.make_room_for(&story.stage());
            chapters.push(story.chapter());
            Ok(())
        })?;
        chapters.dedup();
        Ok(Self {
            tour,
            chapters,
            table,
            canvas,
            desk: Desk::new(tour),
        })
    }

    fn slide(
        &self,
        out: &mut impl Write,
        number: usize,
        story: &Story,
        stride: Stride,
    ) -> io::Result<()> {
        let (stage, pane) = (story.stage(), story.method_pane(Charset::Document));
        let chapter = |&chapter: &Chapter| match chapter == story.chapter() {
            true => format!("<b>{chapter}</b>"),
            false => format!("<span>{chapter}</span>"),
        };
        writeln!(
            out,
            "<section>\n<header><h1>{}</h1><div>{}</div><h2>{} <small>{number} of {}</small></h2></header>",
            escape::xml(&self.tour.title),
            self.chapters.iter().map(chapter).join(""),
            escape::xml(&story.status()),
            self.tour.stops.len()
        )?;
        match &pane {
            MethodPane::Knapsack {
                capacity,
                items,
                loads,
            } => {
                table::items(out, items)?;
                stand_in::knapsack(out, capacity, loads)?;
            }
            _ => {
                self.table.write(out, &self.tour.solution, &stage)?;
                self.canvas.write(out, &self.tour.solution, story)?;
                self.desk.write(out, story)?;
            }
        }
        let sentence = story.narrate(stride, Charset::Document);
        writeln!(
            out,
            "<p>{}</p>\n</section>",
            ink::sentence(&sentence, &stage)
        )
    }
}
