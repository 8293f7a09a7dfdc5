//! Knows the words of weaves' names, also when they are mistyped.

use super::{menu, words::plain_words};

/// The words of names that are built by rule.
const RULE_WORDS: [&str; 7] = [
    "twill", "satin", "sateen", "basket", "hopsack", "rib", "step",
];

/// The word of a weave's name that this is, or is a slip for.
pub fn nearest_known(word: &str) -> Option<String> {
    let most_slips = word.chars().count() / 4;
    let slips = |known: &String| strsim::osa_distance(word, known);
    let known = menu::all_names().flat_map(plain_words);
    (known.chain(RULE_WORDS.map(str::to_owned)))
        .filter(|known| known.len() >= 3 && known.chars().all(char::is_alphabetic))
        .filter(|known| slips(known) <= most_slips)
        .min_by_key(slips)
}

pub fn has_weaving_word(text: &str) -> bool {
    let words = plain_words(text).into_iter();
    words
        .filter_map(|word| nearest_known(&word))
        .any(|known| !["and", "end", "weave", "warp", "weft", "shaft"].contains(&known.as_str()))
}
