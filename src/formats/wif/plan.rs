//! Reads the threading, the tie-up and treadling or liftplan, and the shed.

use super::{
    WifList,
    document::{Document, Entry},
    names::section_of,
    values,
};
use crate::{
    draft::{Plan, Sequence, Shed, ThreadSet},
    formats::{Excerpt, MissingPart, ReadError, Warning, WifFault},
    weave::Size,
};

pub fn read(document: &Document, warnings: &mut Vec<Warning>) -> Result<(Plan, Shed), ReadError> {
    let mut reader = Reader { document, warnings };
    Ok((reader.plan()?, reader.shed()))
}

struct Reader<'a> {
    document: &'a Document<'a>,
    warnings: &'a mut Vec<Warning>,
}

/// A section that gives each end, pick or treadle its shafts or treadles.
/// It stays text until the draft's size has been checked.
struct Steps<'a> {
    entries: Vec<Option<Entry<'a>>>,
    /// The highest number in any entry.
    highest: usize,
}

impl Steps<'_> {
    fn is_present(&self) -> bool {
        !self.entries.is_empty()
    }

    fn sequence(&self, steps: usize, choices: usize) -> Sequence {
        let marks = |step: usize| {
            let entry = self.entries.get(step).copied().flatten();
            values::numbers(entry.map_or("", |entry| entry.value))
                .filter(|number| *number >= 1.0)
                .map(|number| number as usize - 1)
        };
        Sequence::from_marks(choices, (0..steps).map(marks))
    }
}

impl<'a> Reader<'a> {
    fn plan(&mut self) -> Result<Plan, ReadError> {
        let ends = self.declared_threads(ThreadSet::Warp)?;
        let picks = self.declared_threads(ThreadSet::Weft)?;
        let threading = self.steps(WifList::Threading, ends, Size::MAX_SIDE)?;
        let tie_up = self.steps(WifList::TieUp, None, Plan::MAX_SHAFTS)?;
        let treadling = self.steps(WifList::Treadling, picks, Size::MAX_SIDE)?;
        let liftplan = self.steps(WifList::Liftplan, picks, Size::MAX_SIDE)?;
        if !threading.is_present() {
            return Err(ReadError::Missing(MissingPart::Threading));
        }
        if !liftplan.is_present() {
            match (tie_up.is_present(), treadling.is_present()) {
                (false, true) => return Err(ReadError::Missing(MissingPart::TieUp)),
                (_, false) => self.warnings.push(Warning::NoTreadling),
                (true, true) => {}
            }
        }

        let is_treadled = !liftplan.is_present() || (tie_up.highest > 0 && treadling.highest > 0);
        let by_pick = if is_treadled { &treadling } else { &liftplan };
        let ends = ends.unwrap_or(threading.entries.len());
        let picks = picks.unwrap_or(match by_pick.entries.len() {
            // Room to treadle in.
            0 => threading.highest.max(tie_up.entries.len()).max(1),
            listed => listed,
        });
        Size::new(ends, picks)?;

        let lifts = if is_treadled { &tie_up } else { &liftplan };
        let shafts = self.shafts(threading.highest.max(lifts.highest));
        let threading = threading.sequence(ends, shafts);
        if !is_treadled {
            let liftplan = liftplan.sequence(picks, shafts);
            return Ok(Plan::new(threading, None, liftplan)?);
        }

        let treadles = self.treadles(treadling.highest.max(tie_up.entries.len()));
        let tie_up = tie_up.sequence(treadles, shafts);
        let plan = Plan::new(threading, Some(tie_up), treadling.sequence(picks, treadles))?;
        if liftplan.is_present() {
            let fits = liftplan.highest <= shafts && liftplan.entries.len() <= picks;
            if !fits || *plan.lifts() != liftplan.sequence(picks, shafts) {
                self.warnings.push(Warning::LiftplanDisagrees);
            }
        }
        Ok(plan)
    }

    fn declared_threads(&mut self, set: ThreadSet) -> Result<Option<usize>, ReadError> {
        let Some(entry) = self.document.get(section_of(set), "Threads") else {
            return Ok(None);
        };
        match values::count(entry.value) {
            Some(threads) if threads > Size::MAX_SIDE => {
                let count = Excerpt::of(values::first_word(entry.value));
                Err(entry.error(WifFault::TooManyThreads(count)))
            }
            Some(0) | None => {
                self.warnings.push(Warning::ThreadsCounted {
                    line: entry.line,
                    text: Excerpt::of(entry.value),
                });
                Ok(None)
            }
            threads => Ok(threads),
        }
    }

    /// Entries past a `declared` count are skipped. With none, one past the `limit` is an error.
    fn steps(
        &mut self,
        list: WifList,
        declared: Option<usize>,
        limit: usize,
    ) -> Result<Steps<'a>, ReadError> {
        let is_past_limit = |entry: &Entry| values::count(entry.key).is_some_and(|key| key > limit);
        if declared.is_none()
            && let Some(entry) = self.document.entries(&list.to_string()).find(is_past_limit)
        {
            let key = Excerpt::of(entry.key);
            return Err(entry.error(WifFault::KeyPastLimit { key, limit, list }));
        }
        let most = declared.unwrap_or(limit);
        let entries = self.document.numbered(list, most, self.warnings);
        let mut highest = 0;
        for entry in entries.iter().flatten() {
            highest = highest.max(highest_mark(*entry, list)?);
        }
        self.warn_of_slips(&entries, list);
        Ok(Steps { entries, highest })
    }

    fn warn_of_slips(&mut self, entries: &[Option<Entry>], list: WifList) {
        let is_plain = |byte: u8| byte.is_ascii_digit() || byte == b',';
        let all = entries.iter().flatten();
        let mut unusual = all.filter(|entry| !entry.value.bytes().all(is_plain));
        let has_negative = |entry: &&Entry| values::numbers(entry.value).any(|mark| mark < 0.0);
        if let Some(&Entry { line, .. }) = unusual.clone().find(has_negative) {
            self.warnings.push(Warning::NegativeNumber { line, list });
        }
        if let Some(entry) = unusual.find(|entry| values::has_unread_numbers(entry.value)) {
            self.warnings.push(Warning::TakenAsComment {
                line: entry.line,
                text: Excerpt::of(entry.value),
            });
        }
    }

    /// As many as are declared, or more if more are used.
    fn shafts(&mut self, used: usize) -> usize {
        let declared = self.declared_count("Shafts").unwrap_or(used.max(1));
        if declared < used {
            self.warnings.push(Warning::MoreShafts { declared, used });
        }
        declared.max(used)
    }

    /// As many as are declared, or more if more are used.
    fn treadles(&mut self, used: usize) -> usize {
        let declared = self.declared_count("Treadles").unwrap_or(used.max(1));
        if declared < used {
            self.warnings.push(Warning::MoreTreadles { declared, used });
        }
        declared.max(used)
    }

    fn declared_count(&self, key: &str) -> Option<usize> {
        let count = values::count(self.document.get("WEAVING", key)?.value)?;
        (1..=Plan::MAX_SHAFTS).contains(&count).then_some(count)
    }

    fn shed(&mut self) -> Shed {
        let entry = self.document.get("WEAVING", "Rising Shed");
        match entry.and_then(|entry| values::boolean(entry.value)) {
            Some(true) => Shed::Rising,
            Some(false) => Shed::Sinking,
            None => {
                self.warnings.push(Warning::ShedAssumed);
                Shed::Rising
            }
        }
    }
}

/// The highest shaft or treadle that an entry names, or 0.
fn highest_mark(entry: Entry, list: WifList) -> Result<usize, ReadError> {
    let text = || Excerpt::of(entry.value);
    let mut marks = values::numbers(entry.value).peekable();
    if marks.peek().is_none() && !entry.value.starts_with(';') {
        return Err(entry.error(WifFault::NotNumbers(text(), list)));
    }
    let mut highest = 0;
    for mark in marks {
        if mark > Plan::MAX_SHAFTS as f64 {
            return Err(entry.error(WifFault::MarkPastLimit(text(), list)));
        }
        if mark.fract() != 0.0 {
            return Err(entry.error(WifFault::NotWholeNumbers(text(), list)));
        }
        highest = highest.max(mark as usize);
    }
    Ok(highest)
}
