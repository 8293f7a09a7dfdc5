//! Names to offer while one is being typed, or after a slip.

use super::{
    error::Family,
    menu,
    rules::{check_runs, satin_steps},
    spelling::nearest_known,
    words::{self, Value, plain_words},
};

const MOST_SUGGESTIONS: usize = 8;
/// A larger number is more likely a catalogue number than the ends of a satin.
const LARGEST_SUGGESTED_SATIN: usize = 64;

/// Names that have a word beginning with each word typed, slips aside.
pub fn suggestions(text: &str) -> Vec<String> {
    let typed = plain_words(text);
    if typed.is_empty() {
        return Vec::new();
    }
    let mut found = matching(text, &typed);
    if found.is_empty() {
        let corrected = |word: &String| nearest_known(word).unwrap_or(word.clone());
        found = matching(text, &Vec::from_iter(typed.iter().map(corrected)));
    }
    found.truncate(MOST_SUGGESTIONS);
    found
}

/// The likeliest name for text with an unknown word.
pub(super) fn correction(text: &str) -> String {
    let by_word = || {
        let words = plain_words(text);
        words.iter().rev().flat_map(|word| suggestions(word)).next()
    };
    let best = suggestions(text).into_iter().next().or_else(by_word);
    best.unwrap_or_else(|| "2/2 twill".to_owned())
}

fn matching(text: &str, typed: &[String]) -> Vec<String> {
    let mut found: Vec<String> = Vec::new();
    let names = menu::all_names().map(str::to_owned);
    for name in names.chain(built_names(text)) {
        let words = plain_words(&name);
        let is_begun = |typed: &String| words.iter().any(|word| word.starts_with(typed));
        let is_offered = |offered: &String| menu::is_same_weave(offered, &name);
        if typed.iter().all(is_begun) && !found.iter().any(is_offered) {
            found.push(name);
        }
    }
    found
}

/// The names that the first numbers of the text could begin.
fn built_names(text: &str) -> Vec<String> {
    let mut tokens = words::tokens(text).into_iter();
    let numbers = tokens.find_map(|token| match token.value {
        Value::Numbers(numbers) => Some(numbers),
        Value::Word(_) => None,
    });
    match numbers.as_deref() {
        Some(&[ends]) if ends <= LARGEST_SUGGESTED_SATIN => {
            let kinds =
                |step| ["satin", "sateen"].map(|kind| format!("{ends}-end {kind} step {step}"));
            satin_steps(ends).flat_map(kinds).collect()
        }
        Some(runs) if check_runs(runs, Family::Twill).is_ok() => {
            let kinds = ["twill Z", "twill S", "basket", "warp rib", "weft rib"];
            let ratio = words::ratio(runs);
            kinds.map(|kind| format!("{ratio} {kind}")).to_vec()
        }
        _ => Vec::new(),
    }
}
