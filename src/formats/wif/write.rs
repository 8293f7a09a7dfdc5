//! Writes strict WIF, which looms and other programs accept.

use std::{collections::BTreeMap, fmt::Display};

use super::{
    Measure, WifList,
    document::Entry,
    names::normal,
    names::{COLOUR_TABLE, OWN_SECTIONS, section_of},
    palette::Palette,
    values::one_line,
};
use crate::draft::{
    Draft, Length, Metadata, Plan, PlanError, Rgb, Section, Sequence, Shed, ThreadSet, Unit,
};

const HEADER: &str = concat!(
    "Version=1.1\n",
    "Date=April 20, 1997\n",
    "Developers=wif@mhsoft.com\n",
    "Source Program=Weave Atlas\n",
    "Source Version=",
    env!("CARGO_PKG_VERSION"),
);

pub fn write(draft: &Draft) -> Result<String, PlanError> {
    let plan = draft.plan()?;
    let palette = Palette::of(draft);
    let range = format!("Entries={}\nRange=0,255\n", palette.colours.len());
    let levels = |Rgb([red, green, blue]): &Rgb| format!("{red},{green},{blue}");

    let mut sections = vec![section("COLOR PALETTE", range)];
    sections.extend(title(&draft.metadata));
    sections.push(loom(&plan, draft.setup().shed));
    let mut lists = Vec::new();
    for set in ThreadSet::BOTH {
        let (defaults, by_thread) = threads(draft, set, &palette);
        sections.push(defaults);
        lists.extend(by_thread);
    }
    sections.push(section(
        COLOUR_TABLE,
        numbered(palette.colours.iter().map(levels)),
    ));
    sections.extend(notes(&draft.metadata));
    sections.push(steps(WifList::Threading, plan.threading()));
    match plan.tie_up() {
        Some(tie_up) => {
            sections.push(steps(WifList::TieUp, tie_up));
            sections.push(steps(WifList::Treadling, plan.treadling()));
        }
        None => sections.push(steps(WifList::Liftplan, plan.treadling())),
    }
    sections.extend(lists);
    sections.extend(draft.metadata.sections.iter().filter_map(foreign));
    sections.extend(palette.yarn_section(&draft.metadata));
    Ok(file(&sections))
}

fn section(name: impl Display, text: String) -> Section {
    let name = name.to_string();
    Section { name, text }
}

/// The lines that were kept from one of the format's own sections.
fn kept_keys<'a>(metadata: &'a Metadata, name: &str) -> &'a str {
    let kept = metadata.sections.iter().find(|kept| kept.name == name);
    kept.map_or("", |kept| &kept.text)
}

fn title(metadata: &Metadata) -> Option<Section> {
    let credits = kept_keys(metadata, "TEXT");
    if metadata.title.is_empty() && credits.is_empty() {
        return None;
    }
    let title = one_line(&metadata.title);
    Some(section("TEXT", format!("Title={title}\n{credits}")))
}

fn notes(metadata: &Metadata) -> Option<Section> {
    let notes = metadata.notes.replace("\r\n", "\n");
    let lines = notes.split(['\n', '\r']).map(one_line);
    (!notes.is_empty()).then(|| section(WifList::Notes, numbered(lines)))
}

fn loom(plan: &Plan, shed: Shed) -> Section {
    let shafts = plan.shafts();
    let treadles = plan.treadles();
    let is_rising = shed == Shed::Rising;
    let text = format!("Shafts={shafts}\nTreadles={treadles}\nRising Shed={is_rising}\n");
    section("WEAVING", text)
}

/// The section with a set's count and defaults, and those that list its threads.
fn threads(draft: &Draft, set: ThreadSet, palette: &Palette) -> (Section, Vec<Section>) {
    let order = &draft.threads[set];
    let count = set.threads_in(draft.size());
    let colour = |thread: usize| palette.number_of(order.yarn(thread));
    let (unit, unit_name) = match draft.metadata.unit {
        // The format has no millimetres.
        Unit::Centimetres | Unit::Millimetres => (Unit::Centimetres, "Centimeters"),
        Unit::Inches => (Unit::Inches, "Inches"),
        Unit::Decipoints => (Unit::Decipoints, "Decipoints"),
    };
    let mut defaults = format!("Threads={count}\nColor={}\nUnits={unit_name}\n", colour(0));
    let colours = numbered((0..count).map(colour));
    let mut lists = vec![section(WifList::Colours(set), colours)];
    for measure in Measure::BOTH {
        let length = |thread: usize| match measure {
            Measure::Spacing => order.spacing(thread),
            Measure::Thickness => order.yarn(thread).thickness,
        };
        let lengths: Vec<_> = (0..count).map(length).collect();
        let default = default_of(&lengths);
        if let Some(default) = default {
            defaults += &format!("{}={}\n", measure.key(), default.to_text(unit));
        }
        let exception = |(length, number): (Option<Length>, usize)| {
            let length = length.filter(|_| length != default)?;
            Some(format!("{number}={}\n", length.to_text(unit)))
        };
        let exceptions: String = lengths.into_iter().zip(1..).filter_map(exception).collect();
        if !exceptions.is_empty() {
            lists.push(section(WifList::Sizes(set, measure), exceptions));
        }
    }
    defaults += kept_keys(&draft.metadata, section_of(set));
    (section(section_of(set), defaults), lists)
}

/// The commonest length. There is none if any is unknown, since that thread would take it.
fn default_of(lengths: &[Option<Length>]) -> Option<Length> {
    let mut uses = BTreeMap::new();
    for &length in lengths {
        *uses.entry(length?).or_insert(0) += 1;
    }
    let (commonest, _) = uses.into_iter().max_by_key(|(_, uses)| *uses)?;
    Some(commonest)
}

/// For each step what it marks, or 0.
fn steps(list: WifList, sequence: &Sequence) -> Section {
    let marks = |step: usize| {
        let numbers = sequence.marks(step).map(|mark| (mark + 1).to_string());
        let numbers: Vec<_> = numbers.collect();
        if numbers.is_empty() {
            "0".to_owned()
        } else {
            numbers.join(",")
        }
    };
    section(list, numbered((0..sequence.steps()).map(marks)))
}

/// The name is tested as it will be written, or a damaged one could come out as one of ours.
fn foreign(kept: &Section) -> Option<Section> {
    let name = one_line(&kept.name).replace([']', '='], " ");
    let is_own = OWN_SECTIONS.contains(&normal(&name).as_str()) || kept.is_list_of_stale();
    (!is_own).then(|| section(name, kept.text.clone()))
}

fn file(sections: &[Section]) -> String {
    let listed = |section: &Section| format!("{}=true\n", section.name);
    let opening = [
        section("WIF", HEADER.to_owned()),
        section("CONTENTS", sections.iter().map(listed).collect()),
    ];
    let mut file = String::new();
    for Section { name, text } in opening.iter().chain(sections) {
        if !file.is_empty() {
            file += "\r\n";
        }
        file.extend(["[", name, "]\r\n"]);
        for line in text.split(['\n', '\r']) {
            let has_no_value = Entry::of(0, line).is_some_and(|entry| entry.value.is_empty());
            if !line.is_empty() && !has_no_value && !line.trim_start().starts_with('[') {
                file.extend([line, "\r\n"]);
            }
        }
    }
    file
}

fn numbered(values: impl Iterator<Item = impl Display>) -> String {
    let line = |(value, number)| format!("{number}={value}\n");
    values.zip(1..).map(line).collect()
}
