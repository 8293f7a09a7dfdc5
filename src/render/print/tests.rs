use super::*;
use crate::draft::{
    Colouring,
    tests::{loom, order, striped_towel, towel},
};

fn printed(draft: &Draft, parts: Parts) -> Printout {
    let options = PrintOptions {
        parts,
        ..PrintOptions::default()
    };
    Printout::of(draft, options).unwrap()
}

fn strips(listing: Option<Listing>) -> Vec<String> {
    match listing {
        Some(Listing::Strips(strips)) => strips,
        other => panic!("{other:?} is not drawn"),
    }
}

#[test]
fn a_repeat_is_written_once_under_its_count() {
    let printout = printed(&towel(), Parts::default());
    let threading = strips(printout.threading);
    assert_eq!(threading.len(), 1);
    assert!(threading[0].contains(">×66<") && threading[0].contains("ends 1 to 8"));
    assert!(strips(printout.treadling)[0].contains(">×12<"));
    assert_eq!(printout.heddles, [132; 4]);
}

#[test]
fn a_long_threading_wraps_and_misses_no_end() {
    let mut random = oorandom::Rand32::new(1);
    let shafts = (0..120).map(|_| random.rand_range(1..9).to_string());
    let draft = loom(&shafts.collect::<String>(), "1357 2468", "1 2");
    let strips = strips(printed(&draft, Parts::default()).threading);
    let titles = ["ends 1 to 48", "ends 49 to 96", "ends 97 to 120"];
    assert_eq!(strips.len(), titles.len());
    assert!(
        strips
            .iter()
            .zip(titles)
            .all(|(svg, title)| svg.contains(title))
    );
}

#[test]
fn only_the_chosen_parts_are_printed() {
    let small = loom("1234", "12 23 34 14", "1234");
    assert_eq!(printed(&small, Parts::default()).sheets.len(), 1);
    let parts = Parts {
        tie_up: false,
        drawdown: false,
        colour_order: false,
        ..Parts::default()
    };
    let printout = printed(&small, parts);
    assert!(printout.threading.is_some() && printout.treadling.is_some());
    assert!(printout.sheets.is_empty() && printout.tie_up.is_none());
    assert!(printout.drawdown.is_none() && printout.colours.is_none());
}

#[test]
fn every_square_continues_over_pages() {
    let draft = loom("25 x (1234)", "12 23 34 14", "15 x (1234)");
    let parts = Parts {
        every_square: true,
        ..Parts::default()
    };
    let sheets = printed(&draft, parts).sheets;
    let captions = Vec::from_iter(sheets.iter().map(|figure| figure.caption.as_str()));
    let expected = ["1–40", "41–80", "81–100"].map(|ends| format!("ends {ends}, picks 1–60"));
    assert_eq!(captions, expected);
}

#[test]
fn colour_orders_are_folded_and_counted() {
    let colours = ColourSummary::of(&striped_towel());
    assert_eq!(colours.orders.warp, "13 × (30 A, 10 B), 8 A");
    assert_eq!(colours.orders.weft, "all A");
    assert_eq!(colours.keys[1].threads.warp, 130);
    let wide = loom("1234", "12 23", "1 2").coloured(&Colouring {
        warp: order("20 dark, 4 light"),
        weft: order("light"),
    });
    assert_eq!(ColourSummary::of(&wide).orders.warp, "20 A, 4 B");
}

#[test]
fn too_many_shafts_to_draw_are_written() {
    let draft = loom("2 x (1..60)", "1+2 59+60", "1 2");
    let written = Listing::Text("2 x (1..60)".to_owned());
    assert_eq!(printed(&draft, Parts::default()).threading, Some(written));
}
