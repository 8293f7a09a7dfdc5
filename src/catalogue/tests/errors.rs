use super::{size, weaves};
use crate::catalogue::{CatalogueError, Work, parse_number};

#[test]
fn errors_cross_to_a_worker_and_back() {
    let too_large = Work::ALL.map(|work| work.check(size("200")).unwrap_err());
    let others = [
        weaves("4").get(0).unwrap_err(),
        weaves("1x4").get(1).unwrap_err(),
        parse_number("twelve").unwrap_err(),
    ];
    for error in too_large.into_iter().chain(others) {
        let bytes = postcard::to_allocvec(&error).unwrap();
        assert_eq!(postcard::from_bytes::<CatalogueError>(&bytes), Ok(error));
    }
}

#[test]
fn a_size_past_a_limit_names_the_work_and_the_limit() {
    assert_eq!(Work::Shuffling.check(size("16x4")), Ok(()));
    assert_eq!(
        Work::Shuffling.check(size("17x4")).unwrap_err().to_string(),
        "17x4 is too large: shuffling goes up to 16 threads a side"
    );
}

#[test]
fn a_number_past_64_bits_is_out_of_range() {
    let number = parse_number(&"9".repeat(30)).unwrap();
    assert_eq!(
        weaves("4").get(number).unwrap_err().to_string(),
        "that number is out of range: 4x4 runs from 1 to 1,446"
    );
}
