//! Reads a threading, treadling, tie-up or liftplan.
//!
//! ```text
//! list   = item*                          split by spaces, commas or hyphens
//! item   = count "x" "(" list ")"  |  "(" list ")" ["x" count]  |  run  |  step
//! run    = number ".." number
//! step   = number ("+" number)*           0 is a step with no mark
//! ```

use super::{Fault, MOST_DIGIT_SHAFTS, NotationError, book_groups};
use crate::{
    draft::{Plan, Sequence},
    weave::Size,
};

const DEEPEST_BRACKETS: usize = 32;
/// Bounds memory: few drafts have more than a few marks to a step.
const MOST_MARKS: usize = 4_000_000;

/// The numbers of one step, as they are typed: from 1.
type Step = Vec<usize>;

/// Reads a threading or a treadling, such as `8 x (1 2 3 4 3 2)` or `123432`.
pub fn read_order(text: &str) -> Result<Sequence, NotationError> {
    read_order_for(text, None)
}

/// Given the treadles of a tie-up, it refuses a treadling that names another.
pub(super) fn read_order_for(
    text: &str,
    treadles: Option<usize>,
) -> Result<Sequence, NotationError> {
    let tokens = tokens(text)?;
    let has_long_run = (0..tokens.len()).any(|index| is_long_run(&tokens, index));
    let digits = if has_long_run {
        Digits::Steps
    } else {
        Digits::Number
    };
    let mut reader = Reader::new(tokens, digits);
    reader.treadles = treadles;
    reader.read()
}

/// Reads a tie-up or a liftplan for so many shafts, such as `12 23 34 14` or `1+2 9+10`.
pub fn read_groups(text: &str, shafts: usize) -> Result<Sequence, NotationError> {
    let rewritten = book_groups::with_plus_signs(text, shafts);
    let text = rewritten.as_deref().unwrap_or(text);
    let digits = if shafts <= MOST_DIGIT_SHAFTS {
        Digits::Group
    } else {
        Digits::Shaft { shafts }
    };
    Reader::new(tokens(text)?, digits).read()
}

/// What several digits side by side mean.
#[derive(Clone, Copy, PartialEq)]
enum Digits {
    /// One number.
    Number,
    /// A step for each.
    Steps,
    /// The shafts of one step.
    Group,
    /// One of so many shafts.
    Shaft { shafts: usize },
}

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Digits(&'a str),
    Times,
    Open,
    Close,
    Dots,
    Plus,
}

/// Each token with the number of its first character.
fn tokens(text: &str) -> Result<Vec<(usize, Token<'_>)>, NotationError> {
    let mut tokens = Vec::new();
    let mut rest = text;
    let mut character = 1;
    while let Some(mark) = rest.chars().next() {
        let run = |is_alike: fn(char) -> bool| {
            &rest[..rest.len() - rest.trim_start_matches(is_alike).len()]
        };
        let mut taken = &rest[..mark.len_utf8()];
        let token = match mark {
            '0'..='9' => {
                taken = run(|mark| mark.is_ascii_digit());
                Some(Token::Digits(taken))
            }
            '.' if rest.starts_with("..") => {
                taken = run(|mark| mark == '.');
                Some(Token::Dots)
            }
            '…' => Some(Token::Dots),
            'x' | 'X' | '×' | '*' => Some(Token::Times),
            '(' | '[' => Some(Token::Open),
            ')' | ']' => Some(Token::Close),
            '+' => Some(Token::Plus),
            ',' | ';' | '-' | '–' | '\u{feff}' | '\u{200b}' => None,
            _ if mark.is_whitespace() => None,
            _ => {
                let fault = Fault::Unexpected(mark);
                return Err(NotationError { character, fault });
            }
        };
        tokens.extend(token.map(|token| (character, token)));
        character += taken.chars().count();
        rest = &rest[taken.len()..];
    }
    Ok(tokens)
}

/// Three digits or more that are no count, no end of a run, and no part of a sum.
fn is_long_run(tokens: &[(usize, Token)], index: usize) -> bool {
    let binds = |neighbour: Option<usize>| {
        let token = neighbour.and_then(|index| tokens.get(index));
        matches!(token, Some((_, Token::Times | Token::Dots | Token::Plus)))
    };
    matches!(tokens[index].1, Token::Digits(digits) if digits.len() >= 3)
        && !binds(index.checked_sub(1))
        && !binds(Some(index + 1))
}

struct Reader<'a> {
    tokens: Vec<(usize, Token<'a>)>,
    next: usize,
    digits: Digits,
    treadles: Option<usize>,
    steps: Vec<Step>,
    marks: usize,
}

impl<'a> Reader<'a> {
    fn new(tokens: Vec<(usize, Token<'a>)>, digits: Digits) -> Self {
        Self {
            tokens,
            next: 0,
            digits,
            treadles: None,
            steps: Vec::new(),
            marks: 0,
        }
    }

    fn read(mut self) -> Result<Sequence, NotationError> {
        self.list(0)?;
        if self.peek(0).is_some() {
            return Err(self.fault_at(self.next, Fault::Bracket));
        }
        if self.steps.is_empty() {
            return Err(self.fault_at(0, Fault::Empty));
        }
        let highest = self.steps.iter().flatten().copied().max().unwrap_or(1);
        let steps = self.steps.iter();
        let marks = steps.map(|step| step.iter().map(|number| number - 1));
        Ok(Sequence::from_marks(highest, marks))
    }

    fn peek(&self, ahead: usize) -> Option<Token<'a>> {
        self.tokens.get(self.next + ahead).map(|(_, token)| *token)
    }

    fn fault_at(&self, token: usize, fault: Fault) -> NotationError {
        let token = self.tokens.get(token).or(self.tokens.last());
        NotationError {
            character: token.map_or(1, |(character, _)| *character),
            fault,
        }
    }

    /// Reads up to a closing bracket or the end.
    fn list(&mut self, depth: usize) -> Result<(), NotationError> {
        while let Some(token) = self.peek(0) {
            let start = self.next;
            let outcome = match (token, self.peek(1)) {
                (Token::Close, _) => break,
                (Token::Open, _) | (Token::Digits(_), Some(Token::Times)) => {
                    self.repeat(depth)?;
                    Ok(())
                }
                (Token::Digits(first), Some(Token::Dots)) => self.run(first),
                (Token::Digits(first), _) => self.step(first),
                (Token::Times, _) => Err(Fault::Repeat),
                (Token::Dots, _) => Err(Fault::Run),
                (Token::Plus, _) => Err(Fault::Plus),
            };
            outcome.map_err(|fault| self.fault_at(start, fault))?;
        }
        Ok(())
    }

    fn repeat(&mut self, depth: usize) -> Result<(), NotationError> {
        let start = self.next;
        let mut times = 1;
        if let Some(Token::Digits(count)) = self.peek(0) {
            times = whole(count);
            self.next += 2;
        }
        let bracket = self.next;
        if self.peek(0) != Some(Token::Open) {
            return Err(self.fault_at(start, Fault::Repeat));
        }
        if depth == DEEPEST_BRACKETS {
            return Err(self.fault_at(bracket, Fault::TooDeep));
        }
        self.next += 1;
        let first_step = self.steps.len();
        self.list(depth + 1)?;
        if self.peek(0) != Some(Token::Close) {
            return Err(self.fault_at(bracket, Fault::Bracket));
        }
        self.next += 1;
        if let (Some(Token::Times), Some(Token::Digits(count))) = (self.peek(0), self.peek(1)) {
            times = times.saturating_mul(whole(count));
            self.next += 2;
        }
        self.repeat_from(first_step, times)
            .map_err(|fault| self.fault_at(start, fault))
    }

    fn repeat_from(&mut self, first_step: usize, times: usize) -> Result<(), Fault> {
        let block = first_step..self.steps.len();
        if times == 0 || block.is_empty() {
            return Err(Fault::Repeat);
        }
        if block.len().saturating_mul(times) > Size::MAX_SIDE - first_step {
            return Err(Fault::TooLong);
        }
        for step in block.clone().cycle().take(block.len() * (times - 1)) {
            self.push(self.steps[step].clone())?;
        }
        Ok(())
    }

    fn run(&mut self, first: &str) -> Result<(), Fault> {
        let Some(Token::Digits(last)) = self.peek(2) else {
            return Err(Fault::Run);
        };
        self.next += 3;
        let first = whole(first);
        let last = whole(last);
        if first.min(last) == 0 {
            return Err(Fault::Run);
        }
        if first.max(last) > Plan::MAX_SHAFTS {
            return Err(Fault::TooHigh);
        }
        for offset in 0..=first.abs_diff(last) {
            let number = if first <= last {
                first + offset
            } else {
                first - offset
            };
            self.push(vec![number])?;
        }
        Ok(())
    }

    fn step(&mut self, first: &'a str) -> Result<(), Fault> {
        let mut terms = vec![first];
        self.next += 1;
        while self.peek(0) == Some(Token::Plus) {
            let Some(Token::Digits(term)) = self.peek(1) else {
                return Err(Fault::Plus);
            };
            terms.push(term);
            self.next += 2;
        }
        let is_sum = terms.len() > 1;
        match self.digits {
            Digits::Steps => self.steps_of_digits(&terms),
            // `10` is a tenth shaft, since shaft 1 with no shaft would be a strange group.
            Digits::Group if !is_sum && !first.ends_with('0') => {
                self.push(each_digit(first).collect())
            }
            Digits::Shaft { shafts } if !is_sum && whole(first) > shafts => Err(Fault::NeedsPlus),
            _ => self.push(terms.into_iter().map(whole).collect()),
        }
    }

    /// A plus joins only the digits beside it: `12+34` is 1, then 2 with 3, then 4.
    fn steps_of_digits(&mut self, terms: &[&str]) -> Result<(), Fault> {
        let mut step = Step::new();
        for term in terms {
            for (index, digit) in each_digit(term).enumerate() {
                if index > 0 {
                    self.push(std::mem::take(&mut step))?;
                }
                step.push(digit);
            }
        }
        self.push(step)
    }

    fn push(&mut self, mut step: Step) -> Result<(), Fault> {
        step.retain(|number| *number > 0);
        if step.iter().any(|number| *number > Plan::MAX_SHAFTS) {
            return Err(Fault::TooHigh);
        }
        if let Some(treadles) = self.treadles
            && let Some(&treadle) = step.iter().find(|number| **number > treadles)
        {
            return Err(Fault::Untied { treadle, treadles });
        }
        self.marks += step.len();
        if self.steps.len() == Size::MAX_SIDE || self.marks > MOST_MARKS {
            return Err(Fault::TooLong);
        }
        self.steps.push(step);
        Ok(())
    }
}

/// Too many digits give a number that every limit refuses.
fn whole(digits: &str) -> usize {
    digits.parse().unwrap_or(usize::MAX)
}

fn each_digit(digits: &str) -> impl Iterator<Item = usize> {
    digits.bytes().map(|digit| usize::from(digit - b'0'))
}
