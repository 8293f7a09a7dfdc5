//! The weaves on a warp, against trying every treadling.

use std::{collections::BTreeSet, rc::Rc};

use proptest::{collection::vec, option, prelude::*, sample::select};

use crate::{
    catalogue::{
        Catalogue, Filter, Scope, Step, WarpOrder, family_of,
        tests::{any_filter, any_sameness, listed, sorted_by_regularity},
    },
    draft::{Draft, Plan, Sequence, Shed, WarpError, WarpRequest, sampler},
    notation::{read_groups, read_order},
    weave::{Pattern, Sameness, Size, naive},
};

const TWILL: &str = "12 23 34 14";
const WITH_SELVEDGES: &str = "1234 20 x (12341432) 4321";
const ORDERS: [WarpOrder; 3] = [
    WarpOrder::Ascending,
    WarpOrder::Regular,
    WarpOrder::Shuffled { seed: 3 },
];

/// An empty tie-up or treadling is left free.
fn request(threading: &str, picks: usize, tie_up: &str, treadling: &str) -> WarpRequest {
    WarpRequest {
        tie_up: read_groups(tie_up, 9).ok(),
        treadling: read_order(treadling).ok(),
        ..WarpRequest::new(read_order(threading).unwrap(), picks)
    }
}

fn weaves(
    request: &WarpRequest,
    filter: Filter,
    order: WarpOrder,
) -> impl Iterator<Item = Pattern> {
    let warp = Rc::new(request.check().unwrap().warp());
    let mut listing = warp.listing(filter, Sameness::default(), order);
    std::iter::from_fn(move || Step::until_found(|| listing.step()))
}

fn count(request: &WarpRequest) -> usize {
    weaves(request, Filter::default(), WarpOrder::Ascending).count()
}

/// Weaves every treadling and tie-up of four shafts, and keeps the least drawdown of each class.
fn naive_weaves(request: &WarpRequest) -> Vec<Pattern> {
    let threading = &request.threading;
    let threading = threading.with_steps(&Vec::from_iter(0..threading.period()));
    let picks = request.picks();
    let every_lift = || tie_up_of(&Vec::from_iter(0..16));
    let tie_up = request.tie_up.clone().unwrap_or_else(every_lift);
    let slots = request
        .treadling
        .as_ref()
        .map_or(Vec::from_iter(0..picks), Sequence::kinds);
    let choices = tie_up.steps();
    let drawdown = |number: usize| {
        let treadle = |&slot: &usize| number / choices.pow(slot as u32) % choices;
        let treadles: Vec<usize> = slots.iter().map(treadle).collect();
        let treadling = match (&request.tie_up, &request.treadling) {
            (Some(_), Some(held)) => held.clone(),
            _ => Sequence::from_single_marks(choices, &treadles),
        };
        let plan = Plan::padded(&threading, Some(&tie_up), &treadling).unwrap();
        plan.drawdown(request.shed)
    };
    let ways = choices.pow(*slots.iter().max().unwrap() as u32 + 1);
    let all: BTreeSet<Pattern> = (0..ways).map(drawdown).filter(Pattern::is_weave).collect();
    let mut classes = BTreeSet::new();
    let is_new = |weave: &Pattern| classes.insert(weave.canonical().pattern);
    all.into_iter().filter(is_new).collect()
}

#[test]
fn warps_have_the_known_counts() {
    let known = [
        ("1234", [3, 76, 1446], [15, 165, 2035], 1446),
        ("123432", [5, 152, 2884], [29, 335, 4079], 5766),
        ("12341432", [4, 151, 2869], [26, 328, 4060], 5767),
    ];
    for (threading, free, tied, as_drawn_in) in known {
        assert_eq!(
            [2, 3, 4].map(|picks| count(&request(threading, picks, "", ""))),
            free
        );
        assert_eq!(
            [4, 6, 8].map(|picks| count(&request(threading, picks, TWILL, ""))),
            tied
        );
        assert_eq!(count(&request(threading, 0, "", threading)), as_drawn_in);
    }
}

#[test]
fn a_straight_draw_gives_the_whole_catalogue() {
    for (threading, size) in [("3 x (1..5)", "5x4"), ("1..8", "8x2")] {
        let size: Size = size.parse().unwrap();
        let request = request(threading, size.picks(), "", "");
        let catalogue = Catalogue::new(size, Scope::Weaves).unwrap();
        assert!(weaves(&request, Filter::default(), WarpOrder::Ascending).eq(catalogue.iter()));
    }
}

#[test]
fn wide_and_square_warps_are_sorted_like_their_drawdowns() {
    let requests = [
        request("12341432", 8, TWILL, ""),
        request(
            "1..10 9..2",
            3,
            "1+2+3+10 4+5+6 7+8+9 1+3+5+7+9 2+4+6+8+10",
            "",
        ),
        request(WITH_SELVEDGES, 4, TWILL, ""),
    ];
    for request in requests {
        let sorted: Vec<_> = weaves(&request, Filter::default(), WarpOrder::Regular).collect();
        assert_eq!(sorted, sorted_by_regularity(naive_weaves(&request)));
    }
}

#[test]
fn selvedges_can_be_ignored_and_still_come_with_each_draft() {
    let request = WarpRequest {
        ignores_selvedges: true,
        ..request(WITH_SELVEDGES, 6, TWILL, "")
    };
    assert_eq!(request.body_ends(), Some(8));
    assert_eq!(count(&request), 328);
    let weave = weaves(&request, Filter::default(), WarpOrder::Regular).last();
    let draft = request.check().unwrap().draft(&weave.unwrap()).unwrap();
    assert_eq!(draft.own_plan().unwrap().threading(), &request.threading);
}

#[test]
fn a_selection_is_followed_by_every_other_weave() {
    let request = request("12341432", 10, TWILL, "");
    let warp = Rc::new(request.check().unwrap().warp());
    let mut listing = warp.listing(Filter::default(), Sameness::default(), WarpOrder::Regular);
    let mut all = listed(&mut *listing);
    assert!(listing.is_selection());
    assert!(all[..200].is_sorted_by(|a, b| a.regularity() >= b.regularity()));
    all.sort();
    assert!(weaves(&request, Filter::default(), WarpOrder::Ascending).eq(all));
}

#[test]
fn a_large_loom_gives_a_page_in_every_order() {
    let request = request("1..32 31..2", 64, "", "");
    for max_float in [None, Some(4)] {
        let filter = Filter {
            max_float,
            ..Filter::default()
        };
        for order in ORDERS {
            let page = weaves(&request, filter, order).take(48);
            let page = page.filter(|weave| weave.is_weave() && filter.accepts(weave));
            let classes: BTreeSet<_> = page.map(|weave| weave.canonical_repeat()).collect();
            assert_eq!(classes.len(), 48, "{order:?} {max_float:?}");
        }
    }
}

#[test]
fn impossible_requests_say_why() {
    let not_tied = WarpError::NotTied {
        pick: 3,
        treadle: 5,
    };
    let no_such_shaft = WarpError::NoSuchShaft {
        shaft: 6,
        highest: 4,
    };
    let cases = [
        (request("3 3 3", 4, "", ""), WarpError::OneShaft),
        (request("1..65", 4, "", ""), WarpError::TooManyShafts(65)),
        (request("1 2+3", 4, "", ""), WarpError::SeveralShafts(2)),
        (request("1234", 1, "", ""), WarpError::TooFewPicks),
        (request("1234", 257, "", ""), WarpError::TooManyPicks(257)),
        (request("1234", 0, "", "1 0 2"), WarpError::NoTreadle(2)),
        (
            request("1234", 0, "", "1 2+3"),
            WarpError::SeveralTreadles(2),
        ),
        (request("1234", 0, "", "2 2"), WarpError::OneTreadle),
        (request("1234", 0, TWILL, "1 2 5"), not_tied),
        (request("1234", 4, "12 56", ""), no_such_shaft),
        (request("1234", 4, "12 23 13", ""), WarpError::IdleShaft(4)),
    ];
    for (request, error) in cases {
        assert_eq!(request.check(), Err(error));
    }
}

#[test]
fn a_warp_weaves_what_fits_its_threading() {
    let loom = request("12341432", 4, "", "").check().unwrap();
    let can_weave = |cells: &str| loom.can_weave(&naive::pattern(cells));
    assert!(can_weave("10/01"));
    assert!(can_weave("11000110/10010011/01101100"));
    assert!(!can_weave("1100/0110/0011/1001"));
    assert!(!can_weave("110/011/101"));
}

#[test]
fn a_sampler_has_a_band_of_each_weave() {
    for tie_up in [TWILL, ""] {
        let request = request(WITH_SELVEDGES, 6, tie_up, "");
        let loom = request.check().unwrap();
        let shuffled = weaves(&request, Filter::default(), ORDERS[2]).take(3);
        let drafts: Vec<Draft> = shuffled.map(|weave| loom.draft(&weave).unwrap()).collect();
        let sampler = sampler(&Vec::from_iter(&drafts)).unwrap();
        let plan = sampler.own_plan().unwrap();
        assert_eq!(plan.threading(), &request.threading);
        assert!(request.tie_up.is_none() || plan.tie_up() == request.tie_up.as_ref());
        let band = Size::of(168, 36);
        for (index, draft) in drafts.iter().enumerate() {
            assert_eq!(
                sampler.pattern().cut(0, 36 * index, band),
                draft.pattern().tiled(band)
            );
        }
    }
}

/// On four shafts, from a bit for each.
fn tie_up_of(lifts: &[usize]) -> Sequence {
    let is_tied = |shaft: usize, treadle: usize| lifts[treadle] >> shaft & 1 == 1;
    Sequence::from_rows(Pattern::from_fn(Size::of(4, lifts.len()), is_tied))
}

prop_compose! {
    fn any_request()(
        threading in prop_oneof![
            vec(0..4usize, 3..9),
            select(vec![vec![0, 1, 2, 3], vec![2, 0, 3, 0], vec![0, 1, 2, 3, 2, 1], vec![2, 1, 0]]),
        ],
        picks in 2..4usize,
        tie_up in option::of(vec(1..15usize, 2..6)),
        treadling in option::weighted(0.4, vec(0..3usize, 3..7)),
        shed in select(vec![Shed::Rising, Shed::Sinking]),
    ) -> WarpRequest {
        WarpRequest {
            picks: picks + usize::from(tie_up.is_some()),
            tie_up: tie_up.map(|lifts| tie_up_of(&lifts)),
            treadling: treadling.map(|treadles| Sequence::from_single_marks(3, &treadles)),
            shed,
            ..WarpRequest::new(Sequence::from_single_marks(4, &threading), 0)
        }
    }
}

proptest! {
    #![proptest_config(naive::seeded(300))]

    #[test]
    fn every_order_gives_what_every_treadling_does(
        request in any_request(),
        filter in prop_oneof![Just(Filter::default()), any_filter(), any_filter()],
        sameness in any_sameness(),
    ) {
        prop_assume!(request.check().is_ok());
        let mut expected = naive_weaves(&request);
        expected.retain(|weave| filter.accepts(weave));
        let [ascending, regular, mut shuffled] =
            ORDERS.map(|order| Vec::from_iter(weaves(&request, filter, order)));
        shuffled.sort();
        prop_assert_eq!(&ascending, &expected);
        prop_assert_eq!(&shuffled, &expected);
        prop_assert_eq!(regular, sorted_by_regularity(expected.clone()));

        let loom = request.check().unwrap();
        let warp = Rc::new(loom.warp());
        let mut members = Vec::new();
        for first in listed(&mut *warp.listing(filter, sameness, WarpOrder::Ascending)) {
            let family = family_of(&first, sameness);
            let woven = warp.family_of(&first, sameness);
            prop_assert!(woven.iter().all(|weave| family.contains(&weave.canonical().pattern)));
            members.extend(woven.into_iter().filter(|weave| filter.accepts(weave)));
        }
        members.sort();
        prop_assert_eq!(&members, &expected);

        for weave in expected.iter().take(5) {
            let draft = loom.draft(weave).unwrap();
            let plan = draft.own_plan().unwrap();
            prop_assert_eq!(draft.pattern(), &weave.tiled(draft.size()));
            prop_assert_eq!(plan.threading(), &request.threading);
            prop_assert!(request.tie_up.is_none() || plan.tie_up() == request.tie_up.as_ref());
            prop_assert!(loom.can_weave(weave));
        }
    }
}
