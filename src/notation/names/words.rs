//! Splits a name into words and numbers.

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
