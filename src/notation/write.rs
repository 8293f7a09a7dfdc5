//! Writes a sequence compactly, with its repeats folded.

use std::ops::Range;

use super::{Item, MOST_DIGIT_SHAFTS, fold};
use crate::draft::Sequence;

/// A fold costs about as much to read as this many steps.
const LEAST_SAVING: usize = 4;
/// `1 2 3 4` reads better than `1..4`.
const SHORTEST_RUN: usize = 5;

/// A threading or a treadling, as [`read_order`](super::read_order) reads it.
pub fn write_order(sequence: &Sequence) -> String {
    write(sequence, |numbers| match numbers {
        // Three digits alone would be read one by one.
        [number] if *number >= 100 => format!("{number}..{number}"),
        _ => joined(numbers, "+"),
    })
}

/// A tie-up or a liftplan, as [`read_groups`](super::read_groups) reads it.
pub fn write_groups(sequence: &Sequence) -> String {
    let has_digits = sequence.choices() <= MOST_DIGIT_SHAFTS;
    let separator = if has_digits { "" } else { "+" };
    write(sequence, |numbers| joined(numbers, separator))
}

fn joined(numbers: &[usize], separator: &str) -> String {
    if numbers.is_empty() {
        return "0".to_owned();
    }
    let numbers: Vec<String> = numbers.iter().map(usize::to_string).collect();
    numbers.join(separator)
}

fn write(sequence: &Sequence, step_text: impl Fn(&[usize]) -> String) -> String {
    let writer = Writer {
        sequence,
        step_text: &step_text,
    };
    writer.list(&fold(&sequence.kinds(), LEAST_SAVING))
}

struct Writer<'a> {
    sequence: &'a Sequence,
    step_text: &'a dyn Fn(&[usize]) -> String,
}

impl Writer<'_> {
    fn list(&self, items: &[Item]) -> String {
        let texts = items.iter().map(|item| match item {
            Item::Steps(steps) => self.steps(steps.clone()),
            Item::Repeat { times, items } => format!("{times} x ({})", self.list(items)),
        });
        texts.collect::<Vec<_>>().join(" ")
    }

    fn steps(&self, steps: Range<usize>) -> String {
        let numbers = |step| self.sequence.marks(step).map(|mark| mark + 1).collect();
        let steps: Vec<Vec<usize>> = steps.map(numbers).collect();
        let mut rest = &steps[..];
        let mut texts = Vec::new();
        while let Some(first) = rest.first() {
            let run = run_length(rest);
            if run < SHORTEST_RUN {
                texts.push((self.step_text)(first));
                rest = &rest[1..];
            } else {
                texts.push(format!("{}..{}", first[0], rest[run - 1][0]));
                rest = &rest[run..];
            }
        }
        texts.join(" ")
    }
}

/// How many steps go steadily up or down by one.
fn run_length(steps: &[Vec<usize>]) -> usize {
    let rise = |pair: &[Vec<usize>]| match (&pair[0][..], &pair[1][..]) {
        ([from], [to]) if from.abs_diff(*to) == 1 => Some(to > from),
        _ => None,
    };
    let mut rises = steps.windows(2).map_while(rise);
    match rises.next() {
        Some(first) => 2 + rises.take_while(|rise| *rise == first).count(),
        None => 1,
    }
}
