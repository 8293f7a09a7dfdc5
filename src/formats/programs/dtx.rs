//! Fiberworks' `.dtx`: text in which `@@Name` opens a section and `%%key value` is a property.

use crate::{
    draft::{Draft, Length, Plan, Rgb, Sequence, Shed, ThreadSet, Unit},
    formats::{
        Excerpt, NativeFault, NativeFormat, Opened, ReadError, Warning,
        decode::{is_blank, lines},
        wif,
    },
    weave::Size,
};

const CENTIMETRES_A_UNIT: f64 = 0.053;
const USUAL_SPACING: usize = 4;
/// Lists of one number a line, for the largest draft, come to less than this.
const MOST_LINES: usize = 250_000;
const KNOWN_SECTIONS: [&str; 18] = [
    "startdtx",
    "enddtx",
    "contents",
    "imprint",
    "info",
    "description",
    "notes",
    "threading",
    "tieup",
    "liftplan",
    "treadling",
    "color palet",
    "color palette",
    "warp colors",
    "weft colors",
    "warp spacing",
    "weft spacing",
    "",
];

pub fn is_dtx(text: &str) -> bool {
    let start = text.trim_start_matches(is_blank).get(..10);
    start.is_some_and(|start| start.eq_ignore_ascii_case("@@StartDTX"))
}

fn refusal(fault: NativeFault) -> ReadError {
    ReadError::Native(NativeFormat::Fiberworks, fault)
}

#[derive(Clone, Copy)]
struct Line<'a> {
    section: &'a str,
    number: usize,
    text: &'a str,
}

impl Line<'_> {
    fn unreadable(self) -> ReadError {
        refusal(NativeFault::Line(self.number, Excerpt::of(self.text)))
    }
}

struct Document<'a> {
    lines: Vec<Line<'a>>,
}

impl<'a> Document<'a> {
    fn parse(text: &'a str) -> Result<Self, ReadError> {
        let mut all = Vec::new();
        let mut section = "";
        for (number, text) in lines(text, 1) {
            let text = text.trim_matches(is_blank);
            match text.strip_prefix("@@").map(str::trim) {
                Some(name) if name.eq_ignore_ascii_case("EndDTX") => {
                    return Ok(Self { lines: all });
                }
                Some(name) => section = name,
                None if text.is_empty() && !section.eq_ignore_ascii_case("notes") => {}
                None if all.len() == MOST_LINES => return Err(refusal(NativeFault::TooLong)),
                None => all.push(Line {
                    section,
                    number,
                    text,
                }),
            }
        }
        Err(refusal(NativeFault::CutShort))
    }

    fn all_in(&self, section: &str) -> impl Iterator<Item = Line<'a>> {
        let lines = self.lines.iter().copied();
        lines.filter(move |line| line.section.eq_ignore_ascii_case(section))
    }

    /// The lines of a section that are not properties.
    fn data(&self, section: &str) -> Vec<Line<'a>> {
        self.all_in(section)
            .filter(|line| !line.text.starts_with("%%"))
            .collect()
    }

    fn property(&self, section: &str, key: &str) -> Option<&'a str> {
        self.all_in(section).find_map(|line| {
            let text = line.text.strip_prefix("%%")?;
            let (name, value) = text.split_once(is_blank).unwrap_or((text, ""));
            name.eq_ignore_ascii_case(key).then_some(value.trim())
        })
    }

    fn declared(&self, key: &str) -> usize {
        let count = self
            .property("info", key)
            .and_then(|value| value.parse().ok());
        count.unwrap_or(0)
    }

    /// The numbers of each thread. Spaces split threads, and commas join the numbers of one.
    fn list(&self, section: &str, most: usize) -> Result<Vec<Vec<u16>>, ReadError> {
        let mut threads: Vec<Vec<u16>> = Vec::new();
        let mut is_open = false;
        for line in self.data(section) {
            for word in line.text.split_whitespace() {
                if threads.is_empty() || !(is_open || word.starts_with(',')) {
                    threads.push(Vec::new());
                }
                is_open = word.ends_with(',');
                let numbers = word.split(',').filter(|number| !number.is_empty());
                for number in numbers {
                    let number = number
                        .parse()
                        .ok()
                        .filter(|number| usize::from(*number) <= most);
                    let last = threads.len() - 1;
                    threads[last].push(number.ok_or_else(|| line.unreadable())?);
                }
                if threads.len() > Size::MAX_SIDE {
                    return Err(refusal(NativeFault::TooLong));
                }
            }
        }
        Ok(threads)
    }

    /// From a list of shafts or treadles, in which 0 is none.
    fn sequence(&self, section: &str, steps: &str, choices: &str) -> Result<Sequence, ReadError> {
        let list = self.list(section, Plan::MAX_SHAFTS)?;
        let highest = list.iter().flatten().copied().max().unwrap_or(0);
        let choices = self
            .declared(choices)
            .min(Plan::MAX_SHAFTS)
            .max(highest.into())
            .max(1);
        let steps = self.declared(steps).max(list.len());
        Size::new(choices, steps)?;
        let marks = |step: usize| {
            let numbers = list.get(step).into_iter().flatten();
            numbers.filter_map(|number| usize::from(*number).checked_sub(1))
        };
        Ok(Sequence::from_marks(choices, (0..steps).map(marks)))
    }

    fn palette(&self) -> Result<Vec<Rgb>, ReadError> {
        let colour = |line: Line| {
            let levels: Option<Vec<u8>> = line
                .text
                .splitn(4, ',')
                .map(|level| level.trim().parse().ok())
                .collect();
            let levels = levels.and_then(|levels| levels.try_into().ok());
            levels.map(Rgb).ok_or_else(|| line.unreadable())
        };
        let lines = [self.data("color palet"), self.data("color palette")];
        lines.into_iter().flatten().map(colour).collect()
    }

    fn text(&self, section: &str) -> Vec<&'a str> {
        self.data(section).iter().map(|line| line.text).collect()
    }
}

/// From lines of 0 and 1, a step to each. `None` if there are no lines.
fn rows(lines: &[Line]) -> Result<Option<Sequence>, ReadError> {
    let Some(first) = lines.first() else {
        return Ok(None);
    };
    let width = first.text.len();
    let is_row = |line: &&Line| {
        line.text.len() == width && line.text.bytes().all(|byte| b"01".contains(&byte))
    };
    if let Some(line) = lines.iter().find(|line| !is_row(line)) {
        return Err(line.unreadable());
    }
    Size::new(width, lines.len())?;
    let marks = lines
        .iter()
        .map(|line| line.text.match_indices('1').map(|(choice, _)| choice));
    Ok(Some(Sequence::from_marks(width, marks)))
}

fn plan(document: &Document, warnings: &mut Vec<Warning>) -> Result<(Plan, Shed), ReadError> {
    if document.data("threading").is_empty() {
        return Err(refusal(NativeFault::NoThreading));
    }
    let threading = document.sequence("threading", "ends", "shafts")?;
    let mut ties = document.data("tieup");
    // The highest shaft comes first.
    ties.reverse();
    let tie_up = rows(&ties)?.map(|shafts| shafts.transposed());
    let liftplan = rows(&document.data("liftplan"))?;
    let has_treadling = !document.data("treadling").is_empty();
    let (section, tie_up, treadling) = match (tie_up, liftplan) {
        (Some(tie_up), _) if has_treadling => {
            let treadling = document.sequence("treadling", "picks", "treadles")?;
            ("tieup", Some(tie_up), treadling)
        }
        (_, Some(liftplan)) => {
            let picks = document.declared("picks").max(liftplan.steps());
            Size::new(liftplan.choices(), picks)?;
            (
                "liftplan",
                None,
                liftplan.resized(picks, liftplan.choices()),
            )
        }
        (None, None) if has_treadling => return Err(refusal(NativeFault::NoTieUp)),
        (tie_up, None) => {
            warnings.push(Warning::NoTreadling);
            let picks = document.declared("picks").max(threading.choices());
            Size::new(1, picks)?;
            (
                "tieup",
                tie_up,
                Sequence::from_marks(1, (0..picks).map(|_| None)),
            )
        }
    };
    Size::new(threading.steps(), treadling.steps())?;
    let is_sinking = document.property(section, "sinking").is_some();
    let shed = if is_sinking {
        Shed::Sinking
    } else {
        Shed::Rising
    };
    Ok((Plan::padded(&threading, tie_up.as_ref(), &treadling)?, shed))
}

pub fn read(text: &str) -> Result<Opened, ReadError> {
    let document = Document::parse(text)?;
    let mut warnings = Vec::new();
    let (plan, shed) = plan(&document, &mut warnings)?;
    let mut draft = Draft::from_plan(plan, shed);
    let palette = document.palette()?;
    for (usual_colour, set) in ThreadSet::BOTH.into_iter().enumerate() {
        let list = |name: &str| document.list(&format!("{} {name}", set.name()), usize::MAX);
        let colours = list("colors")?;
        let spacings = list("spacing")?;
        let number =
            |list: &[Vec<u16>], index: usize| Some(usize::from(*list.get(index)?.first()?));
        let thread = |index: usize| {
            let colour = number(&colours, index).or(number(&colours, 0));
            let units = number(&spacings, index).unwrap_or(USUAL_SPACING);
            let spacing = Length::new(units as f64 * CENTIMETRES_A_UNIT, Unit::Centimetres);
            (colour.unwrap_or(usual_colour), spacing)
        };
        let count = set.threads_in(draft.size());
        draft.threads[set] = super::threads(set, count, &palette, thread, &mut warnings);
    }
    draft.metadata.title = document.text("description").join(" ");
    draft.metadata.notes = document.text("notes").join("\n").trim().to_owned();
    wif::keep_palette(&mut draft, &palette);

    let is_known = |line: &&Line| {
        KNOWN_SECTIONS
            .iter()
            .any(|name| name.eq_ignore_ascii_case(line.section))
    };
    let mut unknown: Vec<&str> = document
        .lines
        .iter()
        .filter(|line| !is_known(line))
        .map(|line| line.section)
        .collect();
    unknown.dedup();
    if !unknown.is_empty() {
        warnings.push(Warning::SectionsUnread(Excerpt::of(&unknown.join(", "))));
    }
    Ok(Opened { draft, warnings })
}
