//! Writes a sequence compactly, with its repeats folded.
//!
//! At each step, the block that saves the most by repeating is folded,
//! and is then written in the same way. `1 1 2 3 2 3 2 3 4` becomes `1 1 3 x (2 3) 4`.

use super::MOST_DIGIT_SHAFTS;
use crate::draft::{Sequence, loose_period};

/// Longer blocks are found only where they repeat to the end.
const LONGEST_BLOCK: usize = 256;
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
    let kinds = sequence.kinds();
    let mut numbers_of_kind: Vec<Vec<usize>> = Vec::new();
    for (step, &kind) in kinds.iter().enumerate() {
        if kind == numbers_of_kind.len() {
            numbers_of_kind.push(sequence.marks(step).map(|mark| mark + 1).collect());
        }
    }
    let writer = Writer {
        numbers_of_kind,
        step_text: &step_text,
    };
    writer.list(&kinds)
}

struct Writer<'a> {
    numbers_of_kind: Vec<Vec<usize>>,
    step_text: &'a dyn Fn(&[usize]) -> String,
}

impl Writer<'_> {
    fn list(&self, mut kinds: &[usize]) -> String {
        let mut items = Vec::new();
        let mut whole_period = Some(loose_period(kinds));
        while !kinds.is_empty() {
            let (item, length) = self.item(kinds, whole_period.take());
            items.push(item);
            kinds = &kinds[length..];
        }
        items.join(" ")
    }

    /// The text of the first item, and how many steps it covers.
    fn item(&self, kinds: &[usize], whole_period: Option<usize>) -> (String, usize) {
        if let Some((block, times)) = best_fold(kinds, whole_period) {
            let text = format!("{times} x ({})", self.list(&kinds[..block]));
            return (text, block * times);
        }
        let run = self.run_length(kinds);
        let first = &self.numbers_of_kind[kinds[0]];
        if run < SHORTEST_RUN {
            return ((self.step_text)(first), 1);
        }
        let last = &self.numbers_of_kind[kinds[run - 1]];
        (format!("{}..{}", first[0], last[0]), run)
    }

    /// How many steps go steadily up or down by one.
    fn run_length(&self, kinds: &[usize]) -> usize {
        let rise = |pair: &[usize]| {
            let from = &self.numbers_of_kind[pair[0]];
            let to = &self.numbers_of_kind[pair[1]];
            match (&from[..], &to[..]) {
                ([from], [to]) if from.abs_diff(*to) == 1 => Some(to > from),
                _ => None,
            }
        };
        let mut rises = kinds.windows(2).map_while(rise);
        match rises.next() {
            Some(first) => 2 + rises.take_while(|rise| *rise == first).count(),
            None => 1,
        }
    }
}

/// The length of the block at the start that is most worth folding, and how often it comes.
fn best_fold(kinds: &[usize], whole_period: Option<usize>) -> Option<(usize, usize)> {
    let fold = |block: usize| {
        let pairs = kinds.iter().zip(&kinds[block..]);
        let repeated = pairs.take_while(|(a, b)| a == b).count();
        (block, 1 + repeated / block)
    };
    let saving = |(block, times): &(usize, usize)| block * (times - 1);
    let blocks = (1..=LONGEST_BLOCK.min(kinds.len() / 2)).chain(whole_period);
    // Of equal savings the last is taken, so the shortest block must come last.
    let best = blocks.rev().map(fold).max_by_key(saving);
    best.filter(|fold| saving(fold) >= LEAST_SAVING)
}
