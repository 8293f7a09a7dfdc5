//! A threading or treadling for paper: wrapped into strips, with each repeat written once under a
//! bracket that gives its count.
//!
//! A threading's strips lie across the page and a treadling's run down it, so lengths here are
//! `along` the threads and `across` the shafts or treadles.

use std::ops::Range;

use super::INK;
use crate::{
    draft::{Rgb, Sequence, ThreadSet},
    notation::{Item, fold},
    render::{
        Align, Label, Layout, Rect, Sheet, Square, Surface, Svg,
        paint::{LINE, digits},
    },
};

pub const CELL: usize = 14;
const FONT: usize = 10;
/// Shorter repeats are easier to follow when they are written out.
const LEAST_SAVING: usize = 8;
/// Columns are short, so that a page break between two rows of them wastes little.
const PICKS_IN_COLUMN: usize = 24;
/// Room at each tip of a strip, for a number or a count that is wider than its cell.
const MARGIN: usize = 12;
const WHITE: Rgb = Rgb::hex(0xffffff);

/// What is written of a sequence.
pub struct Written {
    /// The threads, by their numbers in the draft.
    pub threads: Vec<usize>,
    brackets: Vec<Bracket>,
}

struct Bracket {
    /// Places among the written threads.
    span: Range<usize>,
    times: usize,
    /// How many brackets lie inside it, one within another.
    level: usize,
}

impl Written {
    pub fn of(sequence: &Sequence) -> Self {
        let mut written = Self {
            threads: Vec::new(),
            brackets: Vec::new(),
        };
        written.add(&fold(&sequence.kinds(), LEAST_SAVING));
        written
    }

    /// Returns how many levels of brackets the items have.
    fn add(&mut self, items: &[Item]) -> usize {
        let mut levels = 0;
        for item in items {
            match item {
                Item::Steps(threads) => self.threads.extend(threads.clone()),
                Item::Repeat { times, items } => {
                    let start = self.threads.len();
                    let level = self.add(items);
                    self.brackets.push(Bracket {
                        span: start..self.threads.len(),
                        times: *times,
                        level,
                    });
                    levels = levels.max(level + 1);
                }
            }
        }
        levels
    }

    /// An SVG for each strip, in the order of the threads. `width` is the page's.
    pub fn strips(
        &self,
        sheet: &Sheet,
        set: ThreadSet,
        choices: usize,
        width: usize,
    ) -> Vec<String> {
        let longest = match set {
            ThreadSet::Warp => (width - 2 * MARGIN) / CELL,
            ThreadSet::Weft => PICKS_IN_COLUMN,
        };
        let mut strips = Vec::new();
        let mut start = 0;
        while start < self.threads.len() {
            let span = start..self.break_after(start, longest);
            start = span.end;
            let strip = Strip {
                written: self,
                sheet,
                set,
                choices,
                span,
                svg: Svg::default(),
            };
            strips.push(strip.drawn());
        }
        strips
    }

    /// A strip stops early sooner than cut a bracket that the next could hold whole.
    fn break_after(&self, start: usize, longest: usize) -> usize {
        let stop = (start + longest).min(self.threads.len());
        let spans = self.brackets.iter().map(|bracket| &bracket.span);
        let cut = spans.filter(|span| span.start > start && span.start < stop && span.end > stop);
        let movable = cut.filter(|span| span.len() <= longest);
        movable.map(|span| span.start).min().unwrap_or(stop)
    }
}

/// Across a strip come its brackets, then the threads' numbers, then the squares.
struct Strip<'a> {
    written: &'a Written,
    sheet: &'a Sheet<'a>,
    set: ThreadSet,
    choices: usize,
    span: Range<usize>,
    svg: Svg,
}

impl<'a> Strip<'a> {
    fn drawn(mut self) -> String {
        self.draw_squares();
        self.number_threads();
        for bracket in self.brackets() {
            self.draw_bracket(bracket);
        }
        let breadth = self.squares_start() + self.choices * CELL + 1;
        let whole = self.rect(0..self.length(), 0..breadth);
        let threads = &self.written.threads[self.span.clone()];
        let title = format!(
            "{}s {} to {}",
            self.set.thread(),
            threads[0] + 1,
            threads[threads.len() - 1] + 1
        );
        self.svg.finish(whole.width, whole.height, &title)
    }

    fn brackets(&self) -> impl Iterator<Item = &'a Bracket> + use<'a> {
        let span = self.span.clone();
        let all = self.written.brackets.iter();
        all.filter(move |it| it.span.start < span.end && it.span.end > span.start)
    }

    fn length(&self) -> usize {
        self.span.len() * CELL + 2 * MARGIN
    }

    /// The room that one level of brackets takes, with its count.
    fn bracket_breadth(&self) -> usize {
        let counts = self.brackets().map(|bracket| digits(bracket.times));
        match self.set {
            ThreadSet::Warp => 2 * FONT,
            ThreadSet::Weft => 20 + 7 * counts.max().unwrap_or(0).max(2),
        }
    }

    fn numbers_start(&self) -> usize {
        let levels = self.brackets().map(|bracket| bracket.level + 1).max();
        levels.unwrap_or(0) * self.bracket_breadth()
    }

    fn squares_start(&self) -> usize {
        let last = self.written.threads[self.written.threads.len() - 1];
        let numbers = match self.set {
            ThreadSet::Warp => FONT + 3,
            ThreadSet::Weft => 6 * digits(last + 1) + 6,
        };
        self.numbers_start() + numbers
    }

    /// The pixels along the strip of some written places, from the side where the layout begins.
    fn along(&self, places: Range<usize>) -> Range<usize> {
        let start = MARGIN + (places.start - self.span.start) * CELL;
        let stop = start + places.len() * CELL;
        let is_reversed = match self.set {
            ThreadSet::Warp => self.sheet.layout.reverses_ends(),
            ThreadSet::Weft => self.sheet.layout.reverses_picks(),
        };
        if is_reversed {
            self.length() - stop..self.length() - start
        } else {
            start..stop
        }
    }

    fn across(&self, choice: usize) -> Range<usize> {
        let is_reversed = (self.set == ThreadSet::Warp) != (self.sheet.layout == Layout::Swedish);
        let position = if is_reversed {
            self.choices - 1 - choice
        } else {
            choice
        };
        let start = self.squares_start() + position * CELL;
        start..start + CELL
    }

    fn rect(&self, along: Range<usize>, across: Range<usize>) -> Rect {
        let (x, y) = match self.set {
            ThreadSet::Warp => (along, across),
            ThreadSet::Weft => (across, along),
        };
        Rect::new(x.start, y.start, x.len(), y.len())
    }

    fn fill(&mut self, along: Range<usize>, across: Range<usize>, colour: Rgb) {
        self.svg.fill(self.rect(along, across), colour);
    }

    fn label_in(&self, rect: Rect, number: usize, colour: Rgb) -> Label {
        Label {
            number,
            x: rect.x + rect.width.div_ceil(2),
            y: rect.y + rect.height.div_ceil(2),
            align: Align::Centre,
            size: FONT,
            colour: Some(colour),
        }
    }

    fn draw_squares(&mut self) {
        let along = self.along(self.span.clone());
        let across = self.squares_start()..self.squares_start() + self.choices * CELL;
        for line in (along.start..=along.end).step_by(CELL) {
            self.fill(line..line + 1, across.start..across.end + 1, LINE);
        }
        for line in (across.start..=across.end).step_by(CELL) {
            self.fill(along.clone(), line..line + 1, LINE);
        }
        self.svg.next_layer();
        let is_filled = self.sheet.filling();
        let part = self.set.part();
        for place in self.span.clone() {
            let step = self.written.threads[place];
            let is_marked = |&choice: &usize| is_filled(Square::Plan { part, step, choice });
            for choice in (0..self.choices).filter(is_marked) {
                let rect = self.rect(self.along(place..place + 1), self.across(choice));
                self.svg.fill(rect, INK);
                self.svg.label(self.label_in(rect, choice + 1, WHITE));
            }
        }
    }

    /// The first thread of the strip, the first after each repeat, and every fourth where it fits.
    fn number_threads(&mut self) {
        let threads = &self.written.threads;
        let is_start =
            |place: usize| place == self.span.start || threads[place] != threads[place - 1] + 1;
        let is_round = |place: &usize| (threads[*place] + 1).is_multiple_of(4);
        let mut numbered: Vec<usize> = Vec::new();
        let starts = self.span.clone().filter(|place| is_start(*place));
        for place in starts.chain(self.span.clone().filter(is_round)) {
            let is_apart =
                |other: &usize| other.abs_diff(place) > usize::from(self.set == ThreadSet::Warp);
            if numbered.iter().all(is_apart) {
                numbered.push(place);
            }
        }
        for place in numbered {
            let across = self.numbers_start()..self.squares_start() - 1;
            let rect = self.rect(self.along(place..place + 1), across);
            self.svg.label(self.label_in(rect, threads[place] + 1, INK));
        }
    }

    /// A bracket that goes on in another strip has no hook on that side.
    /// Its count stands where it closes, or each strip would seem to repeat by itself.
    fn draw_bracket(&mut self, bracket: &Bracket) {
        let shown = bracket.span.start.max(self.span.start)..bracket.span.end.min(self.span.end);
        let along = self.along(shown.clone());
        let stop = self.numbers_start() - bracket.level * self.bracket_breadth();
        let line = stop - 6;
        self.fill(along.start + 2..along.end - 1, line..line + 1, INK);
        let runs_forward = self.along(self.span.start..self.span.start).start == MARGIN;
        let mut is_closed = [
            shown.start == bracket.span.start,
            shown.end == bracket.span.end,
        ];
        if !runs_forward {
            is_closed.reverse();
        }
        for (tip, is_closed) in [along.start + 2, along.end - 2].into_iter().zip(is_closed) {
            if is_closed {
                self.fill(tip..tip + 1, line..stop, INK);
            }
        }
        let rect = self.rect(along, stop - self.bracket_breadth()..line);
        let count = self.label_in(rect, bracket.times, INK);
        if shown.end == bracket.span.end {
            self.svg.text(count, &format!("×{}", bracket.times));
        } else {
            self.svg.text(count, "cont.");
        }
    }
}
