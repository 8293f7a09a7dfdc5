//! Counts: how many weaves there are of each size, and why.

mod families;

use yew::prelude::*;

use self::families::{FamiliesOfSize, SquareFamilies};
use crate::{
    app::{Action, Notice, Query, link, work::Count},
    catalogue::{MAX_COUNTED_SIDE, grouped},
    render::Layout,
    weave::{Pattern, Size},
    web::{
        handle::AppProps,
        hooks::use_answer,
        parts::{MiniGrid, NumberField, Waiting},
        platform::workers,
    },
};

/// Each has a name, and its symbol in the paper.
const COLUMNS: [(&str, &str); 4] = [
    ("All grids", "|Bn|"),
    ("Distinct grids", "classes of Bn"),
    ("Weaves", "|Qn|"),
    ("Distinct weaves", "classes of Qn"),
];
const SIDES_IN_THE_PAPER: usize = 6;
const SIDES_IN_THE_TABLE: usize = 9;
const INTRODUCTION: &str = "Every figure on this page is computed, exactly, as the page opens.";

const EXPLANATIONS: [ExplanationProps; 3] = [
    ExplanationProps {
        grids: &[
            "1100/0110/0011/1001",
            "0110/0011/1001/1100",
            "1001/1100/0110/0011",
        ],
        heading: "Shifts are one cloth",
        text: "A weave repeats, so it does not matter at which end or pick you begin to write it. \
            These grids are one class, and count once.",
    },
    ExplanationProps {
        grids: &["1010/0110/1011/0111"],
        heading: "Every thread must interlace",
        text: "A column or row of one colour is a thread that lies loose, \
            like the third end here. The grids without any are the weaves.",
    },
    ExplanationProps {
        grids: &[
            "1010/0101/1010/0101",
            "1000/0100/0010/0001",
            "1000/0100/0001/0010",
        ],
        heading: "Classes differ in size",
        text: "These have 2, 4 and 16 different shifts, so dividing will not count the classes. \
            Burnside’s lemma does: average the number of grids that each shift leaves unchanged.",
    },
];

#[component]
pub fn CountsScreen(AppProps { app }: &AppProps) -> Html {
    html! {
        <div class="stack roomy counts">
            <header>
                <h1>{ "How many weaves are there?" }</h1>
                <p class="hint">{ INTRODUCTION }</p>
            </header>
            <div class="explanations">
                for explanation in EXPLANATIONS {
                    <Explanation ..explanation />
                }
            </div>
            <SquareCounts />
            <SquareFamilies />
            <AnySizeCounts {app} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ExplanationProps {
    grids: &'static [&'static str],
    heading: &'static str,
    text: &'static str,
}

#[component]
fn Explanation(props: &ExplanationProps) -> Html {
    let patterns = props
        .grids
        .iter()
        .flat_map(|cells| cells.parse::<Pattern>());
    html! {
        <section class="panel stack">
            <div class="row">
                for pattern in patterns {
                    <MiniGrid {pattern} layout={Layout::AsWritten} side=72 />
                }
            </div>
            <h2>{ props.heading }</h2>
            <p>{ props.text }</p>
        </section>
    }
}

#[component]
fn SquareCounts() -> Html {
    let sizes: Vec<Size> = (1..=SIDES_IN_THE_TABLE)
        .map(|side| Size::of(side, side))
        .collect();
    let job = Count {
        sizes: sizes.clone(),
    };
    let awaited = use_answer(job, workers::try_job);
    let source = format!(
        "Sizes up to {SIDES_IN_THE_PAPER} × {SIDES_IN_THE_PAPER}, above the heavy line, are in \
        K. Yordzhev’s paper “An example for the use of bitwise operations in programming”, \
        on which Weave Atlas is based."
    );
    html! {
        <section class="panel stack" aria-label="Square repeats">
            <h2>{ "Square repeats" }</h2>
            if let Some(rows) = awaited.current() {
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{ "Size" }</th>
                            for (name, symbol) in COLUMNS {
                                <th scope="col">
                                    { name }
                                    <small>{ symbol }</small>
                                </th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for (size, counts) in sizes.iter().zip(rows.iter()) {
                            <CountsRow size={*size} counts={counts.clone()} />
                        }
                    </tbody>
                </table>
            } else {
                <Waiting label="Counting" status={awaited.status()} />
            }
            <p class="hint">{ source }</p>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct CountsRowProps {
    size: Size,
    counts: [String; 4],
}

#[component]
fn CountsRow(props: &CountsRowProps) -> Html {
    let size = props.size;
    let catalogue = Query {
        size,
        ..Query::opening()
    };
    html! {
        <tr class={(size.ends() == SIDES_IN_THE_PAPER).then_some("last-in-paper")}>
            <th scope="row">
                <a href={link::to_catalogue(&catalogue.restarted())}>{ format!("{size:#}") }</a>
            </th>
            for count in &props.counts {
                <td>
                    <LongNumber digits={count.clone()} />
                </td>
            }
        </tr>
    }
}

#[component]
fn AnySizeCounts(AppProps { app }: &AppProps) -> Html {
    let size = app.state.counted.unwrap_or(Size::of(4, 6));
    let awaited = use_answer(Count { sizes: vec![size] }, workers::try_job);
    let counts = awaited.current().map(|rows| rows[0].to_vec());
    let names = COLUMNS.map(|(name, _)| name).to_vec();
    let count = |ends, picks| match Size::new(ends, picks) {
        Ok(size) => Action::Count(size),
        Err(cause) => Action::Notify(Notice::Refused(cause.into())),
    };
    let set_ends = app.on(move |ends| count(ends, size.picks()));
    let set_picks = app.on(move |picks| count(size.ends(), picks));
    html! {
        <section class="panel stack" aria-label="Any size">
            <h2>{ "Any size" }</h2>
            <div class="row">
                <NumberField label="Ends" value={size.ends()} on_change={set_ends} />
                <NumberField label="Picks" value={size.picks()} on_change={set_picks} />
                <span class="hint">{ format!("up to {MAX_COUNTED_SIDE} each") }</span>
            </div>
            <LongFigures {names} counts={counts.unwrap_or_default()} />
            <FamiliesOfSize {size} />
            <Waiting label="Counting" status={awaited.status()} />
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct LongFiguresProps {
    names: Vec<&'static str>,
    /// In digits, one for each name. None are shown until they are known.
    counts: Vec<String>,
}

#[component]
fn LongFigures(LongFiguresProps { names, counts }: &LongFiguresProps) -> Html {
    html! {
        <dl class="long-figures" aria-live="polite">
            for (name, digits) in names.iter().zip(counts.clone()) {
                <div>
                    <dt>{ *name }</dt>
                    <dd>
                        <LongNumber {digits} />
                    </dd>
                </div>
            }
        </dl>
    }
}

#[derive(Properties, PartialEq)]
struct LongNumberProps {
    digits: AttrValue,
}

/// A number that may break after any comma.
#[component]
fn LongNumber(LongNumberProps { digits }: &LongNumberProps) -> Html {
    let number = grouped(digits);
    html! {
        <span>
            for group in number.split_inclusive(',') {
                { group }
                <wbr />
            }
        </span>
    }
}
