//! A draft on squared paper, laid out as on the screen: whole, over pages, or one corner of it.

use super::{Figure, MOST_PAGES, PrintError, strips::CELL};
use crate::{
    draft::Draft,
    render::{Axis, Layout, Marks, Metrics, Ruler, Sheet, Svg},
    weave::Size,
};

const MOST_SVG_CELLS: usize = 1_500_000;
const LARGEST_CELL: usize = 24;
/// A drawdown beside wrapped strips is there to show the pattern, not to be counted.
const DRAWDOWN_CELLS: (usize, usize) = (5, 12);
const DRAWDOWN_HEIGHT: usize = 280;
/// A small repeat is shown several times over, up to this many threads, to show its pattern.
const THREADS_TO_SHOW: usize = 24;
/// A tie-up with more shafts or treadles is wider than a page.
pub const MOST_DRAWN_CHOICES: usize = 40;

fn metrics_of(cell: usize) -> Metrics {
    Metrics { cell, scale: 1.0 }
}

/// The draft repeated, if it is small.
pub fn shown_as_pattern(draft: &Draft) -> Draft {
    let repeated = |threads: usize| threads * (THREADS_TO_SHOW / threads).max(1);
    let (ends, picks) = draft.size().into();
    draft.tiled(Size::of(repeated(ends), repeated(picks)))
}

/// The whole sheet as one figure, if it fits in legible squares.
pub fn in_one_piece(sheet: Sheet, (width, height): (usize, usize)) -> Option<Figure> {
    let fits = |metrics: &Metrics| {
        sheet.across().full_length(*metrics) <= width
            && sheet.down().full_length(*metrics) <= height * 2 / 3
    };
    let metrics = (CELL..=LARGEST_CELL).rev().map(metrics_of).find(fits)?;
    let [across, down] = whole_rulers(sheet, metrics);
    Some(figure(sheet, [&across, &down], metrics))
}

pub fn over_pages(
    sheet: Sheet,
    (width, height): (usize, usize),
) -> Result<Vec<Figure>, PrintError> {
    let metrics = metrics_of(CELL);
    let columns = sheet.across().pages(metrics, width);
    let rows = sheet.down().pages(metrics, height);
    if columns.len() * rows.len() > MOST_PAGES {
        return Err(PrintError::TooManyPages(columns.len() * rows.len()));
    }
    let row = |down| {
        columns
            .iter()
            .map(move |across| figure(sheet, [across, down], metrics))
    };
    Ok(rows.iter().flat_map(row).collect())
}

/// As much of the drawdown as fits across the page and in a third of its height.
pub fn drawdown(sheet: Sheet, width: usize) -> Option<Figure> {
    let sheet = Sheet {
        plan: None,
        ..sheet
    };
    let fitting = |axis: Axis, room: usize| (room - axis.margin(metrics_of(1))) / axis.cells();
    let cell = fitting(sheet.across(), width).min(fitting(sheet.down(), DRAWDOWN_HEIGHT));
    let metrics = metrics_of(cell.clamp(DRAWDOWN_CELLS.0, DRAWDOWN_CELLS.1));
    let across = sheet.across().pages(metrics, width).into_iter().next()?;
    let down = sheet
        .down()
        .pages(metrics, DRAWDOWN_HEIGHT)
        .into_iter()
        .next()?;
    Some(figure(sheet, [&across, &down], metrics))
}

/// The tie-up alone. `None` if there is none, or if it is too large to draw.
pub fn tie_up_svg(draft: &Draft, layout: Layout) -> Option<String> {
    let plan = draft.plan().ok()?;
    plan.tie_up()?;
    if plan.shafts().max(plan.treadles()) > MOST_DRAWN_CHOICES {
        return None;
    }
    let sheet = Sheet {
        draft,
        plan: Some(&plan),
        layout,
        is_coloured: false,
    };
    let metrics = metrics_of(CELL + 2);
    let [across, down] = [sheet.across(), sheet.down()].map(|axis| axis.harness_alone(metrics));
    Some(svg_of(sheet, [&across, &down], metrics, "Tie-up"))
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
    let metrics = metrics_of(16);
    let [across, down] = whole_rulers(sheet, metrics);
    let title = match draft.metadata.title.as_str() {
        "" => "Draft",
        title => title,
    };
    Ok(svg_of(sheet, [&across, &down], metrics, title))
}

fn whole_rulers(sheet: Sheet, metrics: Metrics) -> [Ruler; 2] {
    [sheet.across(), sheet.down()].map(|axis| axis.window(metrics, usize::MAX, 0))
}

fn figure(sheet: Sheet, [across, down]: [&Ruler; 2], metrics: Metrics) -> Figure {
    let contents = |ruler: &Ruler, threads: &str, otherwise: &str| match ruler.threads() {
        Some((first, last)) => format!("{threads} {}–{}", first + 1, last + 1),
        None => otherwise.to_owned(),
    };
    let columns = contents(across, "ends", "treadles");
    let rows = contents(down, "picks", "shafts");
    let caption = format!("{columns}, {rows}");
    let svg = svg_of(sheet, [across, down], metrics, &format!("Draft, {caption}"));
    Figure { caption, svg }
}

fn svg_of(sheet: Sheet, rulers: [&Ruler; 2], metrics: Metrics, title: &str) -> String {
    let mut svg = Svg::default();
    sheet.paint(rulers, metrics, Marks::default(), &mut svg);
    svg.finish(rulers[0].length, rulers[1].length, title)
}
