//! How many are left when mirror images, backs or turns count as one.

use yew::prelude::*;

use super::{LongFigures, LongNumber, SIDES_IN_THE_TABLE};
use crate::{
    app::{Query, link, work::CountFamilies},
    catalogue::Scope,
    weave::{Sameness, Size},
    web::{
        hooks::{set, use_answer},
        parts::{ScopeButtons, Waiting},
        platform::workers,
    },
};

const fn switches(mirror: bool, back: bool, turn: bool) -> Sameness {
    Sameness { mirror, back, turn }
}

/// The table has room for the first three.
const KINDS: [(&str, Sameness); 7] = [
    ("Mirror", switches(true, false, false)),
    ("Back and turn", switches(false, true, true)),
    ("Mirror, back and turn", Sameness::ANY),
    ("Back", switches(false, true, false)),
    ("Turn", switches(false, false, true)),
    ("Mirror and back", switches(true, true, false)),
    ("Mirror and turn", switches(true, false, true)),
];
const KINDS_IN_THE_TABLE: usize = 3;

const EXPLANATION: &str = "An S twill and a Z twill are mirror images, and one piece of cloth can \
    be held back to front or turned round. Counting those as one leaves families. Burnside’s \
    lemma counts them too, averaging over the flips and turns as well as the shifts.";

#[component]
pub fn SquareFamilies() -> Html {
    let scope = use_state(Scope::default);
    let kinds = &KINDS[..KINDS_IN_THE_TABLE];
    let sizes = Vec::from_iter((1..=SIDES_IN_THE_TABLE).map(|side| Size::of(side, side)));
    let job = CountFamilies {
        sizes: sizes.clone(),
        scope: *scope,
        kinds: kinds.iter().map(|(_, sameness)| *sameness).collect(),
    };
    let awaited = use_answer(job, workers::try_job);
    let address = |size: Size| {
        link::to_catalogue(&Query::opening().changed(|query| {
            query.size = size;
            query.scope = *scope;
            query.sameness = Sameness::ANY;
        }))
    };
    html! {
        <section class="panel stack" aria-label="Families">
            <div class="row spread">
                <h2>{ "Families" }</h2>
                <ScopeButtons value={*scope} on_change={set(&scope)} />
            </div>
            <p>{ EXPLANATION }</p>
            if let Some(rows) = awaited.current() {
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{ "Size" }</th>
                            for (name, _) in kinds {
                                <th scope="col">{ *name }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for (size, counts) in sizes.iter().zip(rows.iter()) {
                            <tr>
                                <th scope="row">
                                    <a href={address(*size)}>{ format!("{size:#}") }</a>
                                </th>
                                for count in counts {
                                    <td>
                                        <LongNumber digits={count.clone()} />
                                    </td>
                                }
                            </tr>
                        }
                    </tbody>
                </table>
            } else {
                <Waiting label="Counting" status={awaited.status()} />
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub struct FamiliesOfSizeProps {
    pub size: Size,
}

/// It shows nothing for a size that is refused, since the counts above it say why.
#[component]
pub fn FamiliesOfSize(FamiliesOfSizeProps { size }: &FamiliesOfSizeProps) -> Html {
    let job = CountFamilies {
        sizes: vec![*size],
        scope: Scope::Weaves,
        kinds: KINDS.map(|(_, sameness)| sameness).to_vec(),
    };
    let awaited = use_answer(job, workers::try_job);
    let names = KINDS.map(|(name, _)| name).to_vec();
    html! {
        <div class="stack">
            if let Some(rows) = awaited.current() {
                <h3>{ "Families of weaves" }</h3>
                <LongFigures {names} counts={rows[0].clone()} />
            } else if awaited.is_pending() {
                <Waiting label="Counting families" status={awaited.status()} />
            }
        </div>
    }
}
