use super::{backwards, by_the_paper, catalogues_up_to, label, weaves};
use crate::catalogue::{Catalogue, Direction, Filter, Lines, Tally};

fn tally(catalogue: &Catalogue) -> Tally {
    catalogue
        .tallies()
        .fold(Tally::default(), |sum, work| sum + work())
}

#[test]
fn the_walk_and_the_formula_agree_with_the_paper() {
    for catalogue in catalogues_up_to(18) {
        let label = label(&catalogue);
        let expected = by_the_paper(&catalogue);
        assert!(catalogue.iter().eq(expected.iter().cloned()), "{label}");
        assert!(
            backwards(&catalogue).eq(expected.iter().rev().cloned()),
            "{label}"
        );

        let count = expected.len() as u64;
        let codes = expected
            .iter()
            .map(|pattern| catalogue.packing.code(pattern));
        let checksum = codes.sum();
        assert_eq!(catalogue.total(), count, "{label}");
        assert_eq!(tally(&catalogue), Tally { count, checksum }, "{label}");
    }
}

#[test]
fn larger_walks_reach_the_formula_and_the_known_checksums() {
    for catalogue in catalogues_up_to(28) {
        let label = label(&catalogue);
        assert_eq!(tally(&catalogue).count, catalogue.total(), "{label}");
    }
    assert_eq!(tally(&weaves("4")).checksum, 11_993_747);
    assert_eq!(tally(&weaves("5")).checksum, 1_884_101_908_557);
}

#[test]
fn the_example_of_the_tree_holds() {
    let last_rows: Vec<String> = weaves("3")
        .iter()
        .filter_map(|weave| Some(weave.to_string().strip_prefix("001/010/")?.to_owned()))
        .collect();
    assert_eq!(last_rows, ["100", "101", "110"]);
}

#[test]
fn lines_spell_what_the_walk_finds() {
    for catalogue in catalogues_up_to(12).chain(["8", "7x5", "2x8"].map(weaves)) {
        for limit in [0, 1, 5000] {
            let search = catalogue.search(Filter::default(), Direction::Forward, None);
            let mut lines = Lines::new(search.unwrap(), limit);
            let mut text = Vec::new();
            while let Some(batch) = lines.next_batch() {
                text.extend_from_slice(batch);
            }
            let line = |weave| format!("{weave}\n");
            let expected: String = catalogue.iter().take(limit).map(line).collect();
            assert_eq!(lines.lines_left(), limit - expected.lines().count());
            assert_eq!(text, expected.as_bytes(), "{}", label(&catalogue));
        }
    }
}
