//! Drafts for paper: one SVG of any size, or pages that fit a printer.
//!
//! A draft is printed at the size that it has.
//! [`Draft::one_repeat`] and [`Draft::to_extent`] give it another.

use serde::{Deserialize, Serialize};

use super::{Layout, Marks, Metrics, Ruler, Sheet, Svg};
use crate::{
    draft::{Draft, PlanError},
    weave::Size,
};

const MOST_PAGES: usize = 120;
const MOST_SVG_CELLS: usize = 1_500_000;
/// About 3.7 mm, which holds a two-digit number.
const SMALLEST_CELL: usize = 14;
const LARGEST_CELL: usize = 24;
/// A small repeat is shown several times over, up to this many threads, to show its pattern.
const THREADS_TO_SHOW: usize = 24;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PaperSize {
    #[default]
    A4,
    Letter,
}

impl PaperSize {
    /// What margins and a heading leave of a page, at 96 pixels an inch.
    fn room(self) -> (usize, usize) {
        if self == Self::A4 {
            (700, 960)
        } else {
            (720, 895)
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum PrintError {
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error("this draft would take {0} pages: reduce it to its repeat, or select a part of it")]
    TooManyPages(usize),
    #[error("this draft is too large for an SVG: reduce it to its repeat, or select a part of it")]
    TooManyCells,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Printout {
    pub pages: Vec<Page>,
    /// The ends and picks of the draft. The pages show a small one several times over.
    pub repeat: (usize, usize),
    /// For each shaft, for those ends.
    pub heddles: Vec<usize>,
    pub treadles: Option<usize>,
    pub legend: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Page {
    pub caption: String,
    pub svg: String,
}

impl Page {
    fn of(sheet: Sheet, [across, down]: [&Ruler; 2], metrics: Metrics) -> Self {
        let contents = |ruler: &Ruler, threads: &str, otherwise: &str| match ruler.threads() {
            Some((first, last)) => format!("{threads} {}–{}", first + 1, last + 1),
            None => otherwise.to_owned(),
        };
        let columns = contents(across, "ends", "treadles");
        let rows = contents(down, "picks", "shafts");
        let caption = format!("{columns}, {rows}");
        let svg = svg_of(sheet, [across, down], metrics, &format!("Draft, {caption}"));
        Self { caption, svg }
    }
}

impl Printout {
    pub fn of(
        draft: &Draft,
        layout: Layout,
        paper: PaperSize,
        is_coloured: bool,
    ) -> Result<Self, PrintError> {
        let (ends, picks) = draft.size().into();
        let repeated = |threads: usize| threads * (THREADS_TO_SHOW / threads).max(1);
        let shown_ends = repeated(ends);
        let shown_picks = repeated(picks);
        let shown = draft.tiled(Size::of(shown_ends, shown_picks));
        let plan = shown.plan()?;
        let sheet = Sheet {
            draft: &shown,
            plan: Some(&plan),
            layout,
            is_coloured,
        };

        let (width, height) = paper.room();
        let metrics_of = |cell: usize| Metrics { cell, scale: 1.0 };
        let fits = |metrics: &Metrics| {
            sheet.across().full_length(*metrics) <= width
                && sheet.down().full_length(*metrics) <= height * 2 / 3
        };
        let metrics = (SMALLEST_CELL..=LARGEST_CELL)
            .rev()
            .map(metrics_of)
            .find(fits)
            .unwrap_or(metrics_of(SMALLEST_CELL));
        let columns = sheet.across().pages(metrics, width);
        let rows = sheet.down().pages(metrics, height);
        if columns.len() * rows.len() > MOST_PAGES {
            return Err(PrintError::TooManyPages(columns.len() * rows.len()));
        }
        let mut pages = Vec::new();
        for down in &rows {
            for across in &columns {
                pages.push(Page::of(sheet, [across, down], metrics));
            }
        }
        Ok(Self {
            pages,
            repeat: (ends, picks),
            heddles: plan
                .threading()
                .uses()
                .iter()
                .map(|heddles| heddles * ends / shown_ends)
                .collect(),
            treadles: plan.tie_up().map(|_| plan.treadles()),
            legend: super::words::legend(&sheet),
        })
    }
}

/// The whole draft as one picture.
pub fn draft_svg(draft: &Draft, layout: Layout, is_coloured: bool) -> Result<String, PrintError> {
    let plan = draft.plan()?;
    let sheet = Sheet {
        draft,
        plan: Some(&plan),
        layout,
        is_coloured,
    };
    if sheet.across().cells() * sheet.down().cells() > MOST_SVG_CELLS {
        return Err(PrintError::TooManyCells);
    }
    let metrics = Metrics {
        cell: 16,
        scale: 1.0,
    };
    let across = sheet.across().window(metrics, usize::MAX, 0);
    let down = sheet.down().window(metrics, usize::MAX, 0);
    let title = match draft.metadata.title.as_str() {
        "" => "Draft",
        title => title,
    };
    Ok(svg_of(sheet, [&across, &down], metrics, title))
}

fn svg_of(sheet: Sheet, rulers: [&Ruler; 2], metrics: Metrics, title: &str) -> String {
    let mut svg = Svg::default();
    sheet.paint(rulers, metrics, Marks::default(), &mut svg);
    svg.finish(rulers[0].length, rulers[1].length, title)
}
