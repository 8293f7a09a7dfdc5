//! Places to start: named weaves, colour-and-weave effects, and corners of the catalogue.

use super::{Position, Query, Slot};
use crate::{
    catalogue::{Filter, Symmetry},
    draft::{ColourOrder, Colouring, Draft, Rgb},
    weave::{Pattern, STARTERS, Sameness, Size},
};

pub fn weave(name: &str) -> Option<Pattern> {
    STARTERS
        .iter()
        .find(|(known, _)| *known == name)?
        .1
        .parse()
        .ok()
}

/// What a first visit shows.
pub fn first_draft(slot: Slot) -> Draft {
    let pattern = weave(if slot == Slot::Draw {
        "Goose eye"
    } else {
        "2/2 twill"
    });
    let draft = Draft::new(pattern.unwrap_or_else(|| Pattern::blank(Size::of(4, 4))));
    if slot == Slot::B {
        draft.moved(1, 0)
    } else {
        draft
    }
}

/// Colour orders, some of which only give their effect on a certain weave.
pub struct ColourPreset {
    pub name: &'static str,
    pub weave: Option<&'static str>,
    orders: [&'static str; 2],
}

pub const COLOUR_PRESETS: [ColourPreset; 10] = [
    ColourPreset {
        name: "Solid colours",
        weave: None,
        orders: ["dark", "light"],
    },
    ColourPreset {
        name: "One and one",
        weave: None,
        orders: ["dl", "dl"],
    },
    ColourPreset {
        name: "Two and two",
        weave: None,
        orders: ["ddll", "ddll"],
    },
    ColourPreset {
        name: "Checks of eight",
        weave: None,
        orders: ["8 dark 8 light", "8 dark 8 light"],
    },
    ColourPreset {
        name: "Towel stripes",
        weave: None,
        orders: ["16 dark 2 gold 4 teal 2 gold", "light"],
    },
    ColourPreset {
        name: "Houndstooth",
        weave: Some("2/2 twill"),
        orders: ["4 dark 4 light", "4 dark 4 light"],
    },
    ColourPreset {
        name: "Log cabin",
        weave: Some("Plain weave"),
        orders: ["dldldldl ldldldld", "dldldldl ldldldld"],
    },
    ColourPreset {
        name: "Gingham",
        weave: Some("Plain weave"),
        orders: ["6 dark 6 light", "6 dark 6 light"],
    },
    ColourPreset {
        name: "Shepherd’s check",
        weave: Some("2/2 twill"),
        orders: ["6 dark 6 light", "6 dark 6 light"],
    },
    ColourPreset {
        name: "Hairline",
        weave: Some("Plain weave"),
        orders: ["dl", "dl"],
    },
];

impl ColourPreset {
    /// In the darkest and lightest of the yarns in use.
    pub fn colouring(&self, present: &Colouring) -> Colouring {
        let [warp, weft] = self.orders.map(|order| {
            ColourOrder::typed(order, &present.palette()).unwrap_or(present.warp.clone())
        });
        Colouring { warp, weft }
    }
}

/// A colour that is not in use yet, if there is one.
pub fn new_yarn(colouring: &Colouring) -> Rgb {
    let used = colouring.palette();
    Rgb::NAMED
        .iter()
        .map(|(_, colour)| *colour)
        .find(|colour| !used.contains(colour))
        .unwrap_or(Rgb::hex(0x808080))
}

/// Shuffles whose pages look like designs. Each weave needs all the shafts that are named, has one
/// layer and no smaller repeat, and stands for its family.
pub fn starting_points() -> [(&'static str, Query); 5] {
    let point = |side: usize, [shafts, treadles, float]: [usize; 3], symmetry: Symmetry| Query {
        size: Size::of(side, side),
        filter: Filter {
            max_shafts: Some(shafts),
            min_shafts: Some(shafts),
            max_treadles: Some(treadles),
            max_float: Some(float),
            one_layer: true,
            true_repeat: true,
            face: None,
            symmetry: Some(symmetry),
        },
        sameness: Sameness::ANY,
        position: Position::Shuffled { seed: 1, page: 1 },
        ..Query::default()
    };
    [
        (
            "4 shafts, short floats, symmetric",
            point(12, [4, 6, 3], Symmetry::BothMirrors),
        ),
        (
            "4 shafts, small figures",
            point(10, [4, 6, 3], Symmetry::BothMirrors),
        ),
        (
            "6 shafts, zigzags and lattices",
            point(12, [6, 6, 3], Symmetry::Mirror),
        ),
        (
            "8 shafts, diamonds and stars",
            point(14, [8, 8, 5], Symmetry::BothMirrors),
        ),
        (
            "12 shafts, fancy twills",
            point(12, [12, 12, 4], Symmetry::Stepped),
        ),
    ]
}

/// Ways to look at a warp, from the most pattern to every weave. `draft` is the open one.
pub fn warp_starting_points(query: &Query, draft: &Draft) -> [(&'static str, Query); 3] {
    const USUAL_FLOAT: usize = 4;
    // Overshot and its kin are made of long floats, so a warp's own are not held against it.
    let own = query
        .warp
        .as_ref()
        .filter(|request| request.is_warp_of(draft));
    let own_float = own.and_then(|_| draft.woven().pattern().floats().longest());
    let point = |max_float: Option<usize>| {
        let is_narrowed = max_float.is_some();
        query.changed(|query| {
            query.filter = Filter {
                max_treadles: query.filter.max_treadles,
                max_float,
                one_layer: is_narrowed,
                true_repeat: is_narrowed,
                ..Filter::default()
            };
            query.sameness = if is_narrowed {
                Sameness::ANY
            } else {
                Sameness::default()
            };
        })
    };
    let patterns = point(own_float.max(Some(USUAL_FLOAT)));
    let figures = patterns.changed(|query| query.filter.symmetry = Some(Symmetry::BothMirrors));
    [
        ("Patterns, one of each family", patterns),
        ("Symmetric figures", figures),
        ("Every weave", point(None)),
    ]
}
