//! A colour order for paper. Letters tell the yarns apart on a page that is printed in black.

use serde::{Deserialize, Serialize};

use crate::{
    draft::{BySet, Draft, Rgb, Yarn},
    notation::{Item, fold},
    render::words::yarn_letter,
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColourSummary {
    pub keys: Vec<ColourKey>,
    /// Such as `13 × (30 A, 10 B), 8 A`.
    pub orders: BySet<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColourKey {
    pub letter: String,
    pub colour: Rgb,
    /// The yarn's own name, or its colour's.
    pub name: String,
    /// How many ends and picks have it.
    pub threads: BySet<usize>,
}

impl ColourSummary {
    pub fn of(draft: &Draft) -> Self {
        let mut keys: Vec<ColourKey> = Vec::new();
        let orders = BySet::from_fn(|set| {
            let order = &draft.threads[set];
            let count = set.threads_in(draft.size());
            // Stripes that are wider than the draft are given whole.
            let shown = count.max(order.colours().shortest().length());
            let mut letters = Vec::new();
            for yarn in (0..shown).map(|thread| order.yarn(thread)) {
                let known = keys.iter().position(|key| key.colour == yarn.colour);
                let index = known.unwrap_or(keys.len());
                if known.is_none() {
                    keys.push(ColourKey::new(index, yarn));
                }
                keys[index].threads[set] += 1;
                letters.push(index);
            }
            let stripes = letters.chunk_by(usize::eq).map(|run| (run.len(), run[0]));
            let stripes: Vec<(usize, usize)> = stripes.collect();
            match stripes[..] {
                [(_, only)] => format!("all {}", keys[only].letter),
                _ => written(&fold(&stripes, 2), &stripes, &keys),
            }
        });
        Self { keys, orders }
    }
}

impl ColourKey {
    fn new(index: usize, yarn: &Yarn) -> Self {
        Self {
            letter: yarn_letter(index),
            colour: yarn.colour,
            name: yarn.shown_name().to_owned(),
            threads: BySet::from_fn(|_| 0),
        }
    }
}

/// Each stripe is its width and the index of its key.
fn written(items: &[Item], stripes: &[(usize, usize)], keys: &[ColourKey]) -> String {
    let mut texts = Vec::new();
    for item in items {
        match item {
            Item::Steps(places) => {
                let text = |&(width, key): &(usize, usize)| format!("{width} {}", keys[key].letter);
                texts.extend(stripes[places.clone()].iter().map(text));
            }
            Item::Repeat { times, items } => {
                texts.push(format!("{times} × ({})", written(items, stripes, keys)));
            }
        }
    }
    texts.join(", ")
}
