//! The weaves that "Start from" offers: grids, and classic drafts on their own threadings.

use super::words::plain_words;
use crate::{
    draft::{BySet, Colouring, Draft, Length, Plan, Rgb, Shed, ThreadOrder, Unit, Yarn},
    notation::{read_groups, read_order},
    weave::STARTERS,
};

/// Other names, and the name in the menu.
const OTHER_NAMES: [(&str, &str); 11] = [
    ("Tabby", "Plain weave"),
    ("Plain", "Plain weave"),
    ("Bird’s eye", "Point twill"),
    ("Birdseye", "Point twill"),
    ("Gooseeye", "Goose eye"),
    ("Rose path", "Rosepath"),
    ("Huck", "Huck lace"),
    ("Bronson", "Bronson lace"),
    ("Waffle weave", "Waffle"),
    ("Double weave", "Double cloth"),
    ("Doubleweave", "Double cloth"),
];

/// In millimetres: about a washed 10/2 cotton, and a 3/2.
const GROUND_THICKNESS: f64 = 0.8;
const PATTERN_THICKNESS: f64 = 1.5;
/// In millimetres: 20 ends to the inch, and 16 picks of each weft.
const GROUND_SPACING: BySet<f64> = BySet {
    warp: 25.4 / 20.0,
    weft: 25.4 / 32.0,
};

struct Classic {
    name: &'static str,
    threading: &'static str,
    tie_up: &'static str,
    treadling: &'static str,
    yarns: Yarns,
}

#[derive(Clone, Copy)]
enum Yarns {
    /// Any colours suit it.
    Any,
    /// A light ground, and a thick dark weft on every second pick.
    PatternWeft,
    /// Dark and light by turns, one for each layer.
    TwoLayers,
}

const CLASSICS: [Classic; 10] = [
    Classic {
        name: "Point twill",
        threading: "123432",
        tie_up: "12 23 34 14 13 24",
        treadling: "123432",
        yarns: Yarns::Any,
    },
    Classic {
        name: "Rosepath",
        threading: "43214123",
        tie_up: "12 23 34 14 13 24",
        treadling: "43214123",
        yarns: Yarns::Any,
    },
    Classic {
        name: "5-shaft waffle",
        threading: "12345432",
        tie_up: "1 2 13 124 1235",
        treadling: "12345432",
        yarns: Yarns::Any,
    },
    Classic {
        name: "Huck lace",
        threading: "23232 14141",
        tie_up: "13 23 14 24",
        treadling: "12121 43434",
        yarns: Yarns::Any,
    },
    Classic {
        name: "Bronson lace",
        threading: "2x(131312) 2x(141412)",
        tie_up: "1 24 23 234",
        treadling: "2x(121214) 2x(131314)",
        yarns: Yarns::Any,
    },
    Classic {
        name: "Summer and winter",
        threading: "3x(1323) 3x(1424)",
        tie_up: "14 24 13 23 12 34",
        treadling: "6x(5162) 6x(5364)",
        yarns: Yarns::PatternWeft,
    },
    Classic {
        name: "M’s and O’s",
        threading: "12123434 13132424",
        tie_up: "12 34 13 24",
        treadling: "4x(1 2) 4x(3 4)",
        yarns: Yarns::Any,
    },
    Classic {
        name: "Turned twill",
        threading: "2x(1234) 2x(5678)",
        tie_up: "1567 2568 3578 4678 1235 1246 1347 2348",
        treadling: "2x(1234) 2x(5678)",
        yarns: Yarns::Any,
    },
    Classic {
        name: "Overshot",
        threading: "1212 323 434 1414 343 232",
        tie_up: "34 14 12 23 13 24",
        treadling: "2x(5161) 526252 635363 2x(5464) 536353 625262",
        yarns: Yarns::PatternWeft,
    },
    Classic {
        name: "Double cloth",
        threading: "3x(1234) 3x(5678)",
        tie_up: "1568 1236 3678 1348 1245 2567 2347 4578",
        treadling: "3x(1234) 3x(5678)",
        yarns: Yarns::TwoLayers,
    },
];

/// The grids, and then the looms.
pub fn menu_names() -> impl Iterator<Item = &'static str> {
    let grids = STARTERS.iter().map(|(name, _)| *name);
    grids.chain(CLASSICS.iter().map(|classic| classic.name))
}

pub(super) fn all_names() -> impl Iterator<Item = &'static str> {
    menu_names().chain(OTHER_NAMES.iter().map(|(name, _)| *name))
}

fn name_in_menu(known: &str) -> &str {
    let other = OTHER_NAMES.iter().find(|(other, _)| *other == known);
    other.map_or(known, |(_, name)| name)
}

pub(super) fn is_same_weave(name: &str, other: &str) -> bool {
    name_in_menu(name) == name_in_menu(other)
}

/// The menu's weave of a name, in any letter case and punctuation.
pub fn menu_weave(name: &str, colouring: &Colouring) -> Option<Draft> {
    let words = plain_words(name);
    let name = name_in_menu(all_names().find(|known| plain_words(known) == words)?);
    if let Some((_, cells)) = STARTERS.iter().find(|(known, _)| *known == name) {
        return Some(Draft::new(cells.parse().ok()?).coloured(colouring));
    }
    let classic = CLASSICS.iter().find(|classic| classic.name == name)?;
    classic.draft(colouring)
}

impl Classic {
    fn draft(&self, colouring: &Colouring) -> Option<Draft> {
        let threading = read_order(self.threading).ok()?;
        let tie_up = read_groups(self.tie_up, threading.choices()).ok()?;
        let treadling = read_order(self.treadling).ok()?;
        let plan = Plan::padded(&threading, Some(&tie_up), &treadling).ok()?;
        let mut draft = Draft::from_plan(plan, Shed::Rising);
        draft.threads = self.yarns.threads(colouring)?;
        self.name.clone_into(&mut draft.metadata.title);
        Some(draft)
    }
}

impl Yarns {
    fn threads(self, colouring: &Colouring) -> Option<BySet<ThreadOrder>> {
        let palette = colouring.palette();
        let mut dark = *palette.iter().min_by_key(|colour| colour.luma())?;
        let mut light = *palette.iter().max_by_key(|colour| colour.luma())?;
        if dark == light {
            [dark, light] = [Rgb::INDIGO, Rgb::ECRU];
        }
        let yarn = |colour, millimetres| Yarn {
            thickness: Length::new(millimetres, Unit::Millimetres),
            ..Yarn::of(colour)
        };
        let order = |yarns: &[Yarn]| {
            ThreadOrder::from_fn(yarns.len(), |thread| (yarns[thread].clone(), None))
        };
        Some(match self {
            Self::Any => BySet::of_colours(colouring),
            Self::PatternWeft => {
                let ground = yarn(light, GROUND_THICKNESS);
                let orders = BySet {
                    warp: order(std::slice::from_ref(&ground)),
                    weft: order(&[ground, yarn(dark, PATTERN_THICKNESS)]),
                };
                BySet::from_fn(|set| {
                    orders[set].with_spacing(Length::new(GROUND_SPACING[set], Unit::Millimetres))
                })
            }
            Self::TwoLayers => BySet::from_fn(|_| order(&[Yarn::of(dark), Yarn::of(light)])),
        })
    }
}
