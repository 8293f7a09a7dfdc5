//! The codes of ISO 9354, such as `20-02 02-01-01` for a 2/2 twill.
//!
//! A code builds a picture from its bottom left corner. Its four parts give:
//!
//! 1. the kind of weave, and whether the first end begins up (0) or down (1);
//! 2. the alternating runs up the first end;
//! 3. how many neighbouring ends work alike, as a group;
//! 4. how many picks each group rises over the last, or `00` for the opposite interlacing.
//!    One step repeats until the first end comes round. A list of k steps gives k + 1 groups.
//!
//! ```text
//! 20-02 01-01-01      · ■ ■
//!                     ■ ■ ·
//!                     ■ · ■
//! ```

use std::{cmp::Reverse, fmt};

use num_integer::Integer;

use super::{Pattern, Size, SizeError, Transform, period};

/// Every number of a code has two digits.
const LARGEST_NUMBER: usize = 99;
/// A code with more numbers than this in a part is no help to a reader.
const MOST_NUMBERS_WRITTEN: usize = 16;
/// The step that means the opposite interlacing.
const OPPOSITE: usize = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeKind {
    Plain = 1,
    Twill = 2,
    Satin = 3,
}

/// No list is empty, and no run or width is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub kind: CodeKind,
    pub begins_up: bool,
    pub runs: Vec<usize>,
    pub widths: Vec<usize>,
    pub steps: Vec<usize>,
}

impl Code {
    /// The code of a smallest repeat, if it has one. Every shift of it has the same.
    /// `flip` turns it into the picture that the code describes.
    pub fn of(repeat: &Pattern, flip: Transform) -> Option<Self> {
        if repeat.size().longer_side() > LARGEST_NUMBER || !repeat.is_weave() {
            return None;
        }
        let groups = groups_of(&repeat.transformed(flip.then(Transform::FLIP)));
        let following = groups.iter().cycle().skip(1);
        let rises: Vec<usize> = (groups.iter().zip(following))
            .map(|(group, next)| step_between(&group.cells, &next.cells))
            .collect::<Option<_>>()?;
        // Any group could come first. This choice gives the codes that books print.
        let preference = |(start, code): &(usize, Self)| {
            let closing_step = rises[(start + rises.len() - 1) % rises.len()];
            let Self { runs, widths, .. } = code.clone();
            (runs, widths, Reverse(closing_step), code.steps.clone())
        };
        let (_, code) = (0..groups.len())
            .filter_map(|start| Some((start, Self::from_group(&groups, &rises, start)?)))
            .max_by_key(preference)?;
        let longest = [&code.runs, &code.widths, &code.steps].map(Vec::len);
        let is_short = longest.iter().all(|&length| length <= MOST_NUMBERS_WRITTEN);
        is_short.then_some(code)
    }

    fn from_group(groups: &[Group], rises: &[usize], start: usize) -> Option<Self> {
        let mut widths: Vec<usize> = groups.iter().map(|group| group.width).collect();
        widths.rotate_left(start);
        widths.truncate(period(&widths));
        let mut steps = rises.to_vec();
        steps.rotate_left(start);
        match (period(&steps), steps.len()) {
            (1, _) => steps.truncate(1),
            // One step alone would be taken to repeat.
            (_, 2) => return None,
            (_, length) => steps.truncate(length - 1),
        }
        let runs = greatest_runs(&groups[start].cells);
        let picks = groups[start].cells.len();
        let binds_once = matches!(runs[..], [1, _] | [_, 1]);
        let is_diagonal = steps == [1] || steps == [picks - 1];
        let is_square = widths == [1] && groups.len() == picks;
        let kind = if steps == [OPPOSITE] {
            CodeKind::Plain
        } else if binds_once && is_square && !is_diagonal && visits_each_pick(rises) {
            CodeKind::Satin
        } else {
            CodeKind::Twill
        };
        Some(Self {
            kind,
            begins_up: true,
            runs,
            widths,
            steps,
        })
    }

    /// The step of a regular satin or sateen.
    pub fn satin_step(&self) -> Option<usize> {
        match (self.kind, &self.steps[..]) {
            (CodeKind::Satin, &[step]) => Some(step),
            _ => None,
        }
    }

    /// The picture, with end 1 at the left and pick 1 at the top.
    pub fn pattern(&self) -> Result<Pattern, SizeError> {
        let picks: usize = self.runs.iter().sum();
        let groups = match self.steps[..] {
            [OPPOSITE] => 2,
            [step] => picks / picks.gcd(&step),
            _ => self.steps.len() + 1,
        };
        let all_groups = groups.lcm(&self.widths.len());
        let ends = all_groups / self.widths.len() * self.widths.iter().sum::<usize>();
        let size = Size::new(ends, picks)?;

        let mut cells = cells_of_runs(&self.runs, self.begins_up);
        let mut columns = Vec::new();
        for &step in self.steps.iter().cycle().take(groups) {
            columns.push(cells.clone());
            cells = stepped(&cells, step);
        }
        let widths = self.widths.iter().cycle().take(all_groups);
        let column_of_end: Vec<&Vec<bool>> = (columns.iter().cycle().zip(widths))
            .flat_map(|(column, &width)| std::iter::repeat_n(column, width))
            .collect();
        let is_up = |end: usize, pick: usize| column_of_end[end][picks - 1 - pick];
        Ok(Pattern::from_fn(size, is_up))
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.kind as u8, u8::from(!self.begins_up))?;
        for part in [&self.runs, &self.widths, &self.steps] {
            let numbers: Vec<String> = part.iter().map(|number| format!("{number:02}")).collect();
            write!(f, "-{}", numbers.join(" "))?;
        }
        Ok(())
    }
}

/// Runs of alternating cells: `[2, 1]` is up, up, down, if it `begins_up`.
pub fn cells_of_runs(runs: &[usize], begins_up: bool) -> Vec<bool> {
    let values = [begins_up, !begins_up].into_iter().cycle();
    let runs = values.zip(runs);
    runs.flat_map(|(is_up, &length)| std::iter::repeat_n(is_up, length))
        .collect()
}

/// Neighbouring ends that work alike.
struct Group {
    /// From the bottom up.
    cells: Vec<bool>,
    width: usize,
}

/// The groups of a weave whose first pick is the bottom one. None lies across the edge.
fn groups_of(pattern: &Pattern) -> Vec<Group> {
    let column = |end: usize| -> Vec<bool> {
        let picks = 0..pattern.picks();
        picks.map(|pick| pattern.get(end, pick)).collect()
    };
    let mut columns: Vec<Vec<bool>> = (0..pattern.ends()).map(column).collect();
    let like_the_last = columns
        .iter()
        .take_while(|&own| Some(own) == columns.last());
    let across_the_edge = like_the_last.count();
    columns.rotate_left(across_the_edge);
    let group = |alike: &[Vec<bool>]| Group {
        cells: alike[0].clone(),
        width: alike.len(),
    };
    columns.chunk_by(Vec::eq).map(group).collect()
}

fn stepped(cells: &[bool], step: usize) -> Vec<bool> {
    if step == OPPOSITE {
        return cells.iter().map(|is_up| !is_up).collect();
    }
    let mut risen = cells.to_vec();
    risen.rotate_right(step % cells.len());
    risen
}

fn step_between(cells: &[bool], next: &[bool]) -> Option<usize> {
    (0..cells.len()).find(|&step| stepped(cells, step) == next)
}

/// The runs round an end, from the run of warp that gives the greatest list.
fn greatest_runs(cells: &[bool]) -> Vec<usize> {
    let length = cells.len();
    let runs_from = |start: usize| -> Vec<usize> {
        let turned = [&cells[start..], &cells[..start]].concat();
        turned.chunk_by(bool::eq).map(<[bool]>::len).collect()
    };
    (0..length)
        .filter(|&start| cells[start] && !cells[(start + length - 1) % length])
        .map(runs_from)
        .max()
        .unwrap_or_default()
}

/// Whether ends that rise by these steps bind on every pick of a square once.
fn visits_each_pick(rises: &[usize]) -> bool {
    let mut is_visited = vec![false; rises.len()];
    let mut pick = 0;
    for rise in rises {
        pick = (pick + rise) % rises.len();
        is_visited[pick] = true;
    }
    !is_visited.contains(&false)
}
