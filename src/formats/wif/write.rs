use std::{collections::HashMap, fmt::Write};

use super::{OWN_SECTIONS, document::normal};
use crate::{
    draft::{Draft, PlanError, Rgb, Shed, ThreadSet},
    weave::Pattern,
};

pub fn write(draft: &Draft) -> Result<String, PlanError> {
    let (plan, metadata) = (draft.plan()?, &draft.metadata);
    let kept = |name: &str| {
        metadata
            .sections
            .iter()
            .find(|section| section.name == name)
            .map_or("", |section| &section.text)
    };
    let yarns = draft.colouring.yarns();
    let index_of: HashMap<Rgb, usize> = yarns.iter().copied().zip(1..).collect();
    let mut sections: Vec<(String, String)> = Vec::new();
    let mut add = |name: &str, text: String| sections.push((name.to_owned(), text));

    add(
        "COLOR PALETTE",
        format!("Entries={}\nRange=0,255\n", yarns.len()),
    );
    if !metadata.title.is_empty() || !kept("TEXT").is_empty() {
        add(
            "TEXT",
            format!("Title={}\n{}", one_line(&metadata.title), kept("TEXT")),
        );
    }
    let is_rising = draft.shed() == Shed::Rising;
    add(
        "WEAVING",
        format!(
            "Shafts={}\nTreadles={}\nRising Shed={is_rising}\n",
            plan.shafts(),
            plan.treadles()
        ),
    );
    for yarn in ThreadSet::BOTH {
        let (name, threads) = (
            yarn.name().to_ascii_uppercase(),
            yarn.threads_in(draft.size()),
        );
        let units = if kept(&name).contains("Units=") {
            ""
        } else {
            "Units=Centimeters\n"
        };
        add(
            &name,
            format!(
                "Threads={threads}\nColor={}\n{units}{}",
                index_of[&draft.colouring[yarn].get(0)],
                kept(&name)
            ),
        );
    }
    add(
        "COLOR TABLE",
        numbered(
            yarns
                .iter()
                .map(|Rgb([red, green, blue])| format!("{red},{green},{blue}")),
        ),
    );
    if !metadata.notes.is_empty() {
        add(
            "NOTES",
            numbered(
                metadata
                    .notes
                    .replace("\r\n", "\n")
                    .split(['\n', '\r'])
                    .map(one_line),
            ),
        );
    }
    add("THREADING", lists(&plan.threading().transposed()));
    if let Some(tie_up) = plan.tie_up() {
        add("TIEUP", lists(tie_up));
    }
    add(
        if plan.tie_up().is_some() {
            "TREADLING"
        } else {
            "LIFTPLAN"
        },
        lists(plan.treadling()),
    );
    for yarn in ThreadSet::BOTH {
        let colours = (0..yarn.threads_in(draft.size()))
            .map(|thread| index_of[&draft.colouring[yarn].get(thread)].to_string());
        add(
            &format!("{} COLORS", yarn.name().to_ascii_uppercase()),
            numbered(colours),
        );
    }
    for section in &metadata.sections {
        // Tested as it will be written, or a damaged heading could come out as one of ours.
        let name = one_line(&section.name).replace([']', '='], " ");
        if !OWN_SECTIONS.contains(&normal(&name).as_str()) {
            add(&name, section.text.clone());
        }
    }

    let fixed = "Version=1.1\nDate=April 20, 1997\nDevelopers=wif@mhsoft.com\nSource Program=Weave Atlas\nSource Version=";
    let contents = sections
        .iter()
        .map(|(name, _)| format!("{name}=true\n"))
        .collect();
    let opening = [
        (
            "WIF".to_owned(),
            fixed.to_owned() + env!("CARGO_PKG_VERSION"),
        ),
        ("CONTENTS".to_owned(), contents),
    ];
    let mut file = String::new();
    for (name, text) in opening.iter().chain(&sections) {
        file.extend([if file.is_empty() { "[" } else { "\r\n[" }, name, "]\r\n"]);
        let lines = text
            .split(['\n', '\r'])
            .filter(|line| !line.is_empty() && !line.trim_start().starts_with('['));
        lines.for_each(|line| file.extend([line, "\r\n"]));
    }
    Ok(file)
}

/// Replaces everything that some reader takes for the end of a line.
fn one_line(text: &str) -> String {
    text.replace(
        |mark: char| (mark.is_control() && mark != '\t') || matches!(mark, '\u{2028}' | '\u{2029}'),
        " ",
    )
    .trim()
    .to_owned()
}

fn numbered(values: impl Iterator<Item = String>) -> String {
    values
        .zip(1..)
        .map(|(value, number)| format!("{number}={value}\n"))
        .collect()
}

/// For each row the columns that it marks, or 0.
fn lists(grid: &Pattern) -> String {
    numbered((0..grid.picks()).map(|row| {
        let mut list = String::new();
        // Writing to a string cannot fail.
        grid.ones_in(row)
            .for_each(|column| _ = write!(list, "{},", column + 1));
        if list.pop().is_some() {
            list
        } else {
            "0".to_owned()
        }
    }))
}
