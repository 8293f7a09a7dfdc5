//! Going to the places that a fact or a warning is about, one after another.

use super::Editor;
use crate::{
    draft::{Draft, FloatSearch, Region, Selvedges, Tabby, ThreadSet},
    render::{check_words, words::capitalised},
    weave::{Area, Size, Threads},
};

/// What to look for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    LongestFloats(ThreadSet),
    FloatsOver(usize),
    /// Threads that never interlace.
    Loose,
    /// Threads that are not of the largest layer.
    Layers,
    /// Ends on no shaft and picks on no treadle.
    Unused,
    NoTabby,
    MissedSelvedges,
}

/// One of the places of a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub finding: Finding,
    /// Counted from 0.
    pub index: usize,
    /// 0 if there is no such place.
    pub count: usize,
    pub description: String,
}

type Place = (Region, String);

impl Editor {
    /// Reveals one of the places. After the last comes the first, and before the first the last.
    pub(super) fn find(&mut self, finding: Finding, index: isize) {
        let draft = self.draft().clone();
        let places = Places::of(&draft, finding);
        let count = places.count();
        let index = index.rem_euclid(count.max(1) as isize) as usize;
        self.conceal();
        let mut description = "There is none.".to_owned();
        if let Some((region, text)) = places.nth(index, draft.size()) {
            self.reveal(region);
            description = text;
        }
        self.found = Some(Found {
            finding,
            index,
            count,
            description,
        });
    }
}

enum Places {
    Floats(Vec<FloatSearch>),
    Listed(Vec<Place>),
}

impl Places {
    fn of(draft: &Draft, finding: Finding) -> Self {
        Self::Listed(match finding {
            Finding::LongestFloats(set) => {
                return Self::Floats(vec![FloatSearch::longest(draft, set)]);
            }
            Finding::FloatsOver(limit) => {
                let search = |set| FloatSearch::new(draft, set, limit.saturating_add(1));
                return Self::Floats(ThreadSet::BOTH.map(search).into());
            }
            Finding::Loose => threads(draft.pattern().loose_threads(), |_, _| {
                "never interlaces".to_owned()
            }),
            Finding::Unused => threads(draft.unused_threads(), |set, _| match set {
                ThreadSet::Warp => "is on no shaft".to_owned(),
                ThreadSet::Weft => "is on no treadle".to_owned(),
            }),
            Finding::Layers => lesser_layers(draft),
            Finding::NoTabby => tabby_break(draft),
            Finding::MissedSelvedges => missed_turns(draft),
        })
    }

    fn count(&self) -> usize {
        match self {
            Self::Floats(searches) => searches.iter().map(FloatSearch::count).sum(),
            Self::Listed(places) => places.len(),
        }
    }

    fn nth(&self, mut index: usize, size: Size) -> Option<Place> {
        let searches = match self {
            Self::Floats(searches) => searches,
            Self::Listed(places) => return places.get(index).cloned(),
        };
        for search in searches {
            if let Some(float) = search.nth(index) {
                return Some((Region::Area(float.area()), check_words::float(float, size)));
            }
            index -= search.count();
        }
        None
    }
}

/// Each thread, in a sentence that ends with what `say` gives for it.
fn threads(threads: Threads, say: impl Fn(ThreadSet, usize) -> String) -> Vec<Place> {
    let ends = threads.ends.into_iter().map(|end| (ThreadSet::Warp, end));
    let picks = threads.picks.into_iter().map(|it| (ThreadSet::Weft, it));
    let place = |(set, thread): (ThreadSet, usize)| {
        let sentence = format!("{} {} {}.", set.thread(), thread + 1, say(set, thread));
        (Region::thread(set, thread), capitalised(&sentence))
    };
    ends.chain(picks).map(place).collect()
}

fn lesser_layers(draft: &Draft) -> Vec<Place> {
    let layers = draft.pattern().layers();
    let mut sizes = vec![0_usize; layers.count];
    for &layer in layers.of_end.iter().chain(&layers.of_pick) {
        sizes[layer] += 1;
    }
    let largest = (0..layers.count).rev().max_by_key(|&layer| sizes[layer]);
    let outside = |layer_of: &[usize]| {
        let all = 0..layer_of.len();
        all.filter(|&it| Some(layer_of[it]) != largest).collect()
    };
    let lesser = Threads {
        ends: outside(&layers.of_end),
        picks: outside(&layers.of_pick),
    };
    let cloths = layers.cloths();
    threads(lesser, |set, thread| {
        let layer = match set {
            ThreadSet::Warp => layers.of_end[thread],
            ThreadSet::Weft => layers.of_pick[thread],
        };
        match cloths.binary_search(&layer) {
            Ok(cloth) => format!("weaves in layer {}", cloth + 1),
            Err(_) => "lies loose".to_owned(),
        }
    })
}

fn tabby_break(draft: &Draft) -> Vec<Place> {
    let plan = draft.plan().ok();
    let end = plan.and_then(|plan| Tabby::of(plan.threading()).err());
    let broken = Threads {
        ends: Vec::from_iter(end),
        picks: Vec::new(),
    };
    threads(broken, |_, _| {
        "is the first on a shaft that holds both odd and even ends".to_owned()
    })
}

fn missed_turns(draft: &Draft) -> Vec<Place> {
    let picks = draft.size().picks();
    let place = |(end, pick): (usize, usize)| {
        let size = Size::of(1, 2);
        let sentence = format!(
            "The weft misses end {} as it turns between picks {} and {}.",
            end + 1,
            pick + 1,
            (pick + 1) % picks + 1
        );
        (Region::Area(Area { end, pick, size }), sentence)
    };
    Selvedges::fewest_misses(draft)
        .into_iter()
        .map(place)
        .collect()
}
