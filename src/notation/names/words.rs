//! Splits a name into words and numbers.

use super::menu;

/// The words of names that are built by rule.
const RULE_WORDS: [&str; 7] = [
    "twill", "satin", "sateen", "basket", "hopsack", "rib", "step",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    /// Counted from 1.
    pub character: usize,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// In lower case, without apostrophes.
    Word(String),
    /// One number, or several with strokes between, as in `3/1`.
    Numbers(Vec<usize>),
}

/// Punctuation only separates, so `8-end` and `8 end` are alike, and so are `(Z)` and `z`.
pub fn tokens(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut before = ' ';
    let mut follows_stroke = false;
    for (character, sign) in (1..).zip(text.chars()) {
        if matches!(sign, '\'' | '’') {
            continue;
        }
        let last = tokens.last_mut().map(|token| &mut token.value);
        let mut fresh = None;
        match (sign.to_digit(10).map(|digit| digit as usize), last) {
            (Some(digit), Some(Value::Numbers(numbers))) if follows_stroke => numbers.push(digit),
            (Some(digit), Some(Value::Numbers(numbers))) if before.is_ascii_digit() => {
                if let Some(number) = numbers.last_mut() {
                    *number = number.saturating_mul(10).saturating_add(digit);
                }
            }
            (Some(digit), _) => fresh = Some(Value::Numbers(vec![digit])),
            (None, _) if sign == '&' => fresh = Some(Value::Word("and".to_owned())),
            (None, _) if !sign.is_alphabetic() => {}
            (None, Some(Value::Word(word))) if before.is_alphabetic() => {
                word.extend(sign.to_lowercase());
            }
            (None, _) => fresh = Some(Value::Word(sign.to_lowercase().collect())),
        }
        tokens.extend(fresh.map(|value| Token { character, value }));
        follows_stroke = sign == '/' || (follows_stroke && sign == ' ');
        before = sign;
    }
    tokens
}

/// Each word and number of a name as plain text, for matching.
pub fn plain_words(text: &str) -> Vec<String> {
    let plain = |token: Token| match token.value {
        Value::Word(word) => word,
        Value::Numbers(numbers) => ratio(&numbers),
    };
    tokens(text).into_iter().map(plain).collect()
}

/// "3/2/1/2".
pub fn ratio(numbers: &[usize]) -> String {
    let numbers: Vec<String> = numbers.iter().map(usize::to_string).collect();
    numbers.join("/")
}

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
