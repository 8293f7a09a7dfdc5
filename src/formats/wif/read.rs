use super::{
    colours,
    document::{Document, Entry},
    metadata, values,
};
use crate::{
    draft::{Draft, Plan, Shed},
    formats::{Opened, ReadError, error::excerpt},
    weave::{Pattern, Size, SizeError},
};

pub fn read(text: &str) -> Result<Opened, ReadError> {
    let mut reader = Reader {
        document: Document::parse(text)?,
        warnings: Vec::new(),
    };
    let plan = reader.plan()?;
    let mut draft = Draft::from_plan(plan, reader.shed());
    let Reader {
        document,
        mut warnings,
    } = reader;
    draft.colouring = colours::read(&document, draft.size(), &mut warnings);
    draft.metadata = metadata::read(&document, &mut warnings);
    Ok(Opened { draft, warnings })
}

struct Reader<'a> {
    document: Document<'a>,
    warnings: Vec<String>,
}

/// A section that gives each end, pick or treadle a list of shafts or treadles.
struct Lists<'a> {
    entries: Vec<Option<Entry<'a>>>,
    /// The highest number in any list.
    highest: usize,
}

impl Lists<'_> {
    fn is_missing(&self) -> bool {
        self.entries.is_empty()
    }

    /// A row for each entry.
    fn grid(&self, columns: usize, rows: usize) -> Pattern {
        let mut grid = Pattern::blank(Size::of(columns, rows));
        for (row, entry) in self.entries.iter().enumerate() {
            let marks = entry.iter().flat_map(|entry| values::numbers(entry.value));
            marks
                .filter(|mark| *mark >= 1.0)
                .for_each(|mark| grid.set(mark as usize - 1, row, true));
        }
        grid
    }
}

impl<'a> Reader<'a> {
    fn plan(&mut self) -> Result<Plan, ReadError> {
        let (ends, picks) = (self.threads("WARP")?, self.threads("WEFT")?);
        let threading = self.lists("THREADING", ends, Size::MAX_SIDE)?;
        let tie_up = self.lists("TIEUP", None, Plan::MAX_SHAFTS)?;
        let treadling = self.lists("TREADLING", picks, Size::MAX_SIDE)?;
        let liftplan = self.lists("LIFTPLAN", picks, Size::MAX_SIDE)?;

        let is_treadled = match (
            tie_up.is_missing(),
            treadling.is_missing(),
            liftplan.is_missing(),
        ) {
            _ if threading.is_missing() => return Err(ReadError::Missing("[THREADING]")),
            (true, true, true) => {
                return Err(ReadError::Missing(
                    "[LIFTPLAN], and no [TIEUP] with [TREADLING]",
                ));
            }
            (true, false, true) => {
                return Err(ReadError::Missing("tie-up ([TIEUP]) for its treadling"));
            }
            (false, true, true) => {
                return Err(ReadError::Missing("treadling ([TREADLING]) for its tie-up"));
            }
            (.., lacks_liftplan) => lacks_liftplan || (tie_up.highest > 0 && treadling.highest > 0),
        };
        let sequence = if is_treadled { &treadling } else { &liftplan };
        let size = Size::new(
            ends.unwrap_or(threading.entries.len()),
            picks.unwrap_or(sequence.entries.len()),
        )?;
        let shafts = self.loom_count(
            "SHAFTS",
            threading.highest.max(if is_treadled {
                tie_up.highest
            } else {
                liftplan.highest
            }),
        );
        let threading_grid = threading.grid(shafts, size.ends()).transposed();
        if !is_treadled {
            return Ok(Plan::new(
                threading_grid,
                None,
                liftplan.grid(shafts, size.picks()),
            )?);
        }

        let treadles = self.loom_count("TREADLES", treadling.highest.max(tie_up.entries.len()));
        let plan = Plan::new(
            threading_grid,
            Some(tie_up.grid(shafts, treadles)),
            treadling.grid(treadles, size.picks()),
        )?;
        if !liftplan.is_missing() {
            let fits = liftplan.highest <= shafts && liftplan.entries.len() <= size.picks();
            if !fits || *plan.lifts() != liftplan.grid(shafts, size.picks()) {
                self.warnings.push(
                    "The liftplan disagrees with the tie-up and treadling, which were used."
                        .to_owned(),
                );
            }
        }
        Ok(plan)
    }

    fn threads(&mut self, section: &str) -> Result<Option<usize>, ReadError> {
        let Some(entry) = self.document.get(section, "THREADS") else {
            return Ok(None);
        };
        match values::count(entry.value) {
            Some(threads) if threads > Size::MAX_SIDE => Err(ReadError::on_line(
                entry.line,
                SizeError::TooLong(excerpt(values::first_word(entry.value))),
            )),
            Some(0) | None => {
                let value = excerpt(entry.value);
                self.warnings.push(format!(
                    "Line {}: “{value}” is no number of threads, so they were counted.",
                    entry.line
                ));
                Ok(None)
            }
            threads => Ok(threads),
        }
    }

    /// Entries past a `declared` count are skipped. With none, entries past the `limit` are an error.
    fn lists(
        &mut self,
        section: &str,
        declared: Option<usize>,
        limit: usize,
    ) -> Result<Lists<'a>, ReadError> {
        let is_past_limit =
            |entry: &Entry| values::count(entry.key).is_some_and(|number| number > limit);
        if let Some(entry) = self
            .document
            .entries(section)
            .find(is_past_limit)
            .filter(|_| declared.is_none())
        {
            return Err(ReadError::on_line(
                entry.line,
                format!(
                    "{} is past the limit of {limit} in [{section}]",
                    excerpt(entry.key)
                ),
            ));
        }
        let entries =
            self.document
                .numbered(section, declared.unwrap_or(limit), &mut self.warnings);
        let (mut highest, mut odd_line) = (0, None);
        for entry in entries
            .iter()
            .flatten()
            .filter(|entry| !entry.value.starts_with(';'))
        {
            let fault = |cause: &str| {
                ReadError::on_line(
                    entry.line,
                    format!("“{}” in [{section}] {cause}", excerpt(entry.value)),
                )
            };
            let mut marks = values::numbers(entry.value).peekable();
            marks
                .peek()
                .ok_or_else(|| fault("is not a list of numbers"))?;
            for mark in marks {
                if mark.fract() != 0.0 {
                    return Err(fault("is not a list of whole numbers"));
                } else if mark > Plan::MAX_SHAFTS as f64 {
                    return Err(fault("is past the limit of 5,000 shafts or treadles"));
                }
                highest = highest.max(mark as usize);
                odd_line = odd_line.or((mark < 0.0).then_some(entry.line));
            }
        }
        self.warnings
            .extend(odd_line.map(|line| {
                format!("Line {line}: a negative number in [{section}] was left out.")
            }));
        let is_plain = |value: &str| {
            value
                .bytes()
                .all(|byte| byte.is_ascii_digit() || byte == b',')
        };
        let mut unusual = entries
            .iter()
            .flatten()
            .filter(|entry| !is_plain(entry.value));
        if let Some(Entry { line, value, .. }) =
            unusual.find(|entry| values::has_unread_numbers(entry.value))
        {
            self.warnings.push(format!(
                "Line {line}: the end of “{}” was taken as a comment.",
                excerpt(value)
            ));
        }
        Ok(Lists { entries, highest })
    }

    /// The loom's declared number of shafts or treadles, or more if more are used.
    fn loom_count(&mut self, key: &str, used: usize) -> usize {
        let declared = self
            .document
            .get("WEAVING", key)
            .and_then(|entry| values::count(entry.value));
        let declared = declared.filter(|count| (1..=Plan::MAX_SHAFTS).contains(count));
        if let Some(declared) = declared.filter(|declared| *declared < used) {
            self.warnings.push(format!(
                "The file declares {declared} {} but uses {used}; all were kept.",
                key.to_lowercase()
            ));
        }
        declared.unwrap_or(1).max(used)
    }

    fn shed(&mut self) -> Shed {
        match self
            .document
            .get("WEAVING", "RISING SHED")
            .and_then(|entry| values::boolean(entry.value))
        {
            Some(true) => Shed::Rising,
            Some(false) => Shed::Sinking,
            None => {
                self.warnings.push(
                    "The file does not say whether the shed rises or sinks; rising was assumed."
                        .to_owned(),
                );
                Shed::Rising
            }
        }
    }
}
