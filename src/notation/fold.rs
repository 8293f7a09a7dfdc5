//! Finds the repeats in a list, for writing or printing it compactly.
//!
//! 1. A repeat that fills most of the list is its body. The edges are folded apart from it.
//! 2. At each step, the block that saves the most by repeating is folded.
//! 3. That block is searched in the same way.
//!
//! `1 1 2 3 2 3 2 3 4` becomes `1 1 3 x (2 3) 4`.

use std::ops::Range;

use crate::draft::loose_period;

/// Longer blocks are found only where they repeat from the start to the end.
const LONGEST_BLOCK: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    /// Steps written out, by their places in the list.
    Steps(Range<usize>),
    /// The items are those of the first time through.
    Repeat { times: usize, items: Vec<Item> },
}

impl Item {
    /// The steps that it stands for.
    pub fn length(&self) -> usize {
        match self {
            Self::Steps(steps) => steps.len(),
            Self::Repeat { times, items } => times * items.iter().map(Self::length).sum::<usize>(),
        }
    }
}

/// Folds each repeat that saves writing at least so many steps.
pub fn fold<T: PartialEq>(list: &[T], least_saving: usize) -> Vec<Item> {
    let body = body(list, least_saving).unwrap_or(0..list.len());
    let parts = [0..body.start, body.clone(), body.end..list.len()];
    let folded = parts.map(|part| fold_part(list, part, least_saving));
    folded.into_iter().flatten().collect()
}

/// The whole repeats of the block that saves the most, if they fill over half of the list.
fn body<T: PartialEq>(list: &[T], least_saving: usize) -> Option<Range<usize>> {
    // They must hold the middle, so each block is followed outwards from there.
    let middle = list.len() / 2;
    let repeats_of = |block: usize| {
        let comes_again = |step: &usize| list.get(step + block) == Some(&list[*step]);
        let anchor = middle - block / 2;
        let start = anchor - (0..anchor).rev().take_while(comes_again).count();
        let end = anchor + block + (anchor..list.len()).take_while(comes_again).count();
        let length = (end - start) / block * block;
        // An edge may go on like the body for a few steps. Equal edges are the likeliest.
        let start = match (start, end - length) {
            (0, _) => 0,
            (_, latest) if end == list.len() => latest,
            (earliest, latest) => ((list.len() - length) / 2).clamp(earliest, latest),
        };
        (length - block, start..start + length)
    };
    let blocks = (1..=LONGEST_BLOCK.min(middle)).rev();
    let (saving, body) = blocks.map(repeats_of).max_by_key(|(saving, _)| *saving)?;
    (saving >= least_saving && body.len() > middle).then_some(body)
}

fn fold_part<T: PartialEq>(list: &[T], part: Range<usize>, least_saving: usize) -> Vec<Item> {
    let mut items = Vec::new();
    let mut whole_period = Some(loose_period(&list[part.clone()]));
    let mut next = part.start;
    while next < part.end {
        let (block, times) = best_fold(&list[next..part.end], whole_period.take());
        if block * (times - 1) >= least_saving {
            let inner = fold_part(list, next..next + block, least_saving);
            items.push(Item::Repeat {
                times,
                items: inner,
            });
            next += block * times;
            continue;
        }
        match items.last_mut() {
            Some(Item::Steps(steps)) => steps.end += 1,
            _ => items.push(Item::Steps(next..next + 1)),
        }
        next += 1;
    }
    items
}

/// The length of the block at the start that is most worth folding, and how often it comes.
fn best_fold<T: PartialEq>(list: &[T], whole_period: Option<usize>) -> (usize, usize) {
    let fold = |block: usize| {
        let pairs = list.iter().zip(&list[block..]);
        let repeated = pairs.take_while(|(a, b)| a == b).count();
        (block, 1 + repeated / block)
    };
    let blocks = (1..=LONGEST_BLOCK.min(list.len() / 2)).chain(whole_period);
    // Of equal savings the last is taken, so the shortest block must come last.
    let folds = blocks.rev().map(fold);
    let best = folds.max_by_key(|(block, times)| block * (times - 1));
    best.unwrap_or((1, 1))
}
