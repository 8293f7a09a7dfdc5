//! The catalogue's tests, by subject, and what they share.

mod counting;
mod errors;
mod families;
mod filters;
mod numbers;
mod regular;
mod shuffling;
mod variations;
mod walking;

use proptest::{option, prelude::*, sample::select};

pub use self::regular::sorted_by_regularity;
use super::{Catalogue, Direction, Face, Filter, Listing, Scope, Search, Step, Symmetry, yordzhev};
use crate::weave::{Pattern, Sameness, Size};

const SCOPES: [Scope; 2] = [Scope::Weaves, Scope::AllGrids];

fn size(text: &str) -> Size {
    text.parse().unwrap()
}

fn weaves(text: &str) -> Catalogue {
    Catalogue::new(size(text), Scope::Weaves).unwrap()
}

/// Every catalogue with at most so many crossings, in both scopes.
fn catalogues_up_to(crossings: usize) -> impl Iterator<Item = Catalogue> {
    Size::of(8, 8)
        .cells()
        .map(|(end, pick)| Size::of(end + 1, pick + 1))
        .filter(move |size| size.crossings() <= crossings)
        .flat_map(|size| SCOPES.map(|scope| Catalogue::new(size, scope).unwrap()))
}

pub fn listed(listing: &mut dyn Listing) -> Vec<Pattern> {
    std::iter::from_fn(|| Step::until_found(|| listing.step())).collect()
}

pub fn any_sameness() -> impl Strategy<Value = Sameness> {
    any::<[bool; 3]>().prop_map(|[mirror, back, turn]| Sameness { mirror, back, turn })
}

/// Names a catalogue in a failure's message.
fn label(catalogue: &Catalogue) -> String {
    format!("{} {:?}", catalogue.packing.size, catalogue.scope)
}

fn backwards(catalogue: &Catalogue) -> Search {
    catalogue
        .search(Filter::default(), Direction::Backward, None)
        .unwrap()
}

/// What a catalogue should hold, by the paper's method.
fn by_the_paper(catalogue: &Catalogue) -> Vec<Pattern> {
    let size = catalogue.packing.size;
    let mut patterns = Vec::new();
    yordzhev::visit_representatives(size, catalogue.scope, |rows| {
        let is_warp_up = |end: usize, pick: usize| rows[pick] >> (size.ends() - 1 - end) & 1 == 1;
        patterns.push(Pattern::from_fn(size, is_warp_up));
    });
    patterns
}

/// The filter with no conditions but those that `set` gives it.
fn filter(set: impl FnOnce(&mut Filter)) -> Filter {
    let mut filter = Filter::default();
    set(&mut filter);
    filter
}

fn any_scope() -> impl Strategy<Value = Scope> {
    select(SCOPES.to_vec())
}

fn any_size(sizes: &[&str]) -> impl Strategy<Value = Size> + use<> {
    select(sizes.iter().copied().map(size).collect::<Vec<_>>())
}

prop_compose! {
    pub fn any_filter()(
        max_shafts in option::weighted(0.4, 1..6usize),
        min_shafts in option::weighted(0.25, 1..6usize),
        max_treadles in option::weighted(0.4, 1..6usize),
        max_float in option::weighted(0.4, 1..6usize),
        one_layer in prop::bool::weighted(0.2),
        true_repeat in prop::bool::weighted(0.2),
        face in option::weighted(0.3, select(Face::NAMED.map(|named| named.0).to_vec())),
        symmetry in option::weighted(0.5, select(Symmetry::NAMED.map(|named| named.0).to_vec())),
    ) -> Filter {
        Filter {
            max_shafts, min_shafts, max_treadles, max_float, one_layer, true_repeat, face, symmetry,
        }
    }
}
