//! Drafts for paper: one SVG of any size, or pages that fit a printer.
//!
//! A draft is printed at the size that it has, though a small one is drawn several times over.
//! [`Draft::one_repeat`] and [`Draft::to_extent`] give it another size.

mod colours;
mod sheets;
mod strips;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use self::{
    colours::{ColourKey, ColourSummary},
    sheets::{draft_svg, tie_up_svg},
};
use self::{
    sheets::MOST_DRAWN_CHOICES,
    strips::{CELL, Written},
};
use super::{Layout, Sheet, words};
use crate::{
    draft::{Draft, Part, Plan, PlanError, Rgb, ThreadSet},
    notation::write_part,
    weave::Size,
};

const MOST_PAGES: usize = 120;
/// About how many numbers of the notation a page holds.
const NUMBERS_ON_PAGE: usize = 2000;
const INK: Rgb = Rgb::hex(0x222222);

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

/// The parts to print.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parts {
    pub threading: bool,
    pub tie_up: bool,
    pub treadling: bool,
    pub drawdown: bool,
    pub cloth: bool,
    pub colour_order: bool,
    /// In place of the first four, every square of the draft, over as many pages as that takes.
    pub every_square: bool,
}

impl Default for Parts {
    fn default() -> Self {
        Self {
            threading: true,
            tie_up: true,
            treadling: true,
            drawdown: true,
            cloth: false,
            colour_order: true,
            every_square: false,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct PrintOptions {
    pub parts: Parts,
    pub layout: Layout,
    pub paper: PaperSize,
    pub is_coloured: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Printout {
    pub size: Size,
    /// For each shaft.
    pub heddles: Vec<usize>,
    pub treadles: Option<usize>,
    pub legend: String,
    pub colours: Option<ColourSummary>,
    /// All four parts together, for a small draft or where every square is asked for.
    /// The parts that follow are then left out.
    pub sheets: Vec<Figure>,
    pub threading: Option<Listing>,
    pub tie_up: Option<Listing>,
    pub treadling: Option<Listing>,
    pub drawdown: Option<Figure>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Figure {
    pub caption: String,
    pub svg: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Listing {
    /// Each is an SVG.
    Strips(Vec<String>),
    /// In the notation, where there are too many shafts or treadles to draw.
    Text(String),
}

impl Printout {
    pub fn of(draft: &Draft, options: PrintOptions) -> Result<Self, PrintError> {
        let parts = options.parts;
        let room = options.paper.room();
        let plan = draft.plan()?;
        let sheet = Sheet {
            draft,
            plan: Some(&plan),
            layout: options.layout,
            is_coloured: options.is_coloured,
        };
        let pattern = sheets::shown_as_pattern(draft);
        let pattern_plan = pattern.plan()?;
        let pattern_sheet = Sheet {
            draft: &pattern,
            plan: Some(&pattern_plan),
            ..sheet
        };
        let has_all = parts.threading && parts.tie_up && parts.treadling && parts.drawdown;
        let remarked = |mut figure: Figure| {
            if pattern.size() != draft.size() {
                figure.caption += " (repeated, to show the pattern)";
            }
            figure
        };
        let sheets = match sheets::in_one_piece(pattern_sheet, room) {
            Some(figure) if has_all || parts.every_square => vec![remarked(figure)],
            None if parts.every_square => sheets::over_pages(sheet, room)?,
            _ => Vec::new(),
        };
        let is_apart = |is_chosen: bool| is_chosen && sheets.is_empty();
        let listing = |is_chosen: bool, set| {
            let listing = is_apart(is_chosen).then(|| order_listing(&sheet, &plan, set, room));
            listing.transpose()
        };
        let drawdown = is_apart(parts.drawdown).then(|| sheets::drawdown(pattern_sheet, room.0));
        let tie_up = is_apart(parts.tie_up && plan.tie_up().is_some());
        Ok(Self {
            size: draft.size(),
            heddles: plan.threading().uses(),
            treadles: plan.tie_up().map(|_| plan.treadles()),
            legend: words::legend(&sheet),
            colours: parts.colour_order.then(|| ColourSummary::of(draft)),
            threading: listing(parts.threading, ThreadSet::Warp)?,
            tie_up: tie_up.then(|| tie_up_listing(&sheet, &plan)).transpose()?,
            treadling: listing(parts.treadling, ThreadSet::Weft)?,
            drawdown: drawdown.flatten().map(remarked),
            sheets,
        })
    }
}

fn order_listing(
    sheet: &Sheet,
    plan: &Plan,
    set: ThreadSet,
    (width, height): (usize, usize),
) -> Result<Listing, PrintError> {
    let choices = plan.order(set).choices();
    if choices > MOST_DRAWN_CHOICES {
        return text_listing(sheet, plan, set.part());
    }
    let written = Written::of(plan.order(set));
    check_pages(written.threads.len() * choices * CELL * CELL / (width * height))?;
    Ok(Listing::Strips(written.strips(sheet, set, choices, width)))
}

fn tie_up_listing(sheet: &Sheet, plan: &Plan) -> Result<Listing, PrintError> {
    match tie_up_svg(sheet.draft, sheet.layout) {
        Some(svg) => Ok(Listing::Strips(vec![svg])),
        None => text_listing(sheet, plan, Part::TieUp),
    }
}

/// The notation names the draft's own marks, which a picture may show as their opposites.
fn text_listing(sheet: &Sheet, plan: &Plan, part: Part) -> Result<Listing, PrintError> {
    let marks = plan.part(part).map_or(0, |marks| marks.rows().warp_up());
    check_pages(marks / NUMBERS_ON_PAGE)?;
    let text = write_part(plan, part);
    Ok(Listing::Text(if sheet.moves_shafts(part) {
        format!(
            "Shafts that {}: {text}",
            sheet.draft.setup().shed.movement()
        )
    } else {
        text
    }))
}

fn check_pages(pages: usize) -> Result<(), PrintError> {
    if pages > MOST_PAGES {
        return Err(PrintError::TooManyPages(pages));
    }
    Ok(())
}
