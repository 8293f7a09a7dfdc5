use super::size;
use crate::catalogue::{Scope, count_classes, count_patterns};

#[test]
fn counts_match_the_published_values() {
    let table: Vec<Vec<&str>> = include_str!("../../../tests/data/counts.tsv")
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split('\t').collect())
        .collect();
    assert!(table.len() >= 11, "the table has lost rows");
    for row in table {
        let [side, weaves, grid_classes, weave_classes] = row[..] else {
            panic!("{row:?} does not have four columns")
        };
        let classes = |scope| count_classes(size(side), scope).unwrap().to_string();
        assert_eq!(classes(Scope::AllGrids), grid_classes);
        assert_eq!(classes(Scope::Weaves), weave_classes);
        if weaves != "-" {
            let patterns = count_patterns(size(side), Scope::Weaves).unwrap();
            assert_eq!(patterns.to_string(), weaves);
        }
    }
}

#[test]
fn counting_goes_up_to_64_threads() {
    // Nearly all of the 2^4096 grids are weaves, in classes of 2^12.
    let classes = count_classes(size("64"), Scope::Weaves).unwrap();
    assert_eq!(classes.bits(), 4096 - 12);
    assert!(count_classes(size("65x2"), Scope::Weaves).is_err());
}
