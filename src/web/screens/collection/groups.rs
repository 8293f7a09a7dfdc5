use std::{collections::HashSet, rc::Rc};

use yew::prelude::*;

use crate::{
    app::{
        Slot,
        collection::{Entry, with_relatives},
        work::{Fallible, Group},
    },
    draft::duplicates::{self, Duplicates},
    render::words::{self, counted},
    weave::Sameness,
    web::{
        commands,
        handle::App,
        hooks::{sets, use_answer},
        parts::{Button, Icon, Sample, waiting},
        platform::workers,
    },
};

const GROUPS_AT_A_TIME: usize = 20;
const MEMBERS_AT_FIRST: usize = 12;

/// Drafts, each with what to call it.
pub type Members = Vec<(String, Rc<Entry>)>;

#[derive(Properties, PartialEq)]
pub struct GroupsProps {
    pub app: App,
    pub members: Rc<Members>,
    pub are_kept: bool,
}

/// The groups' indices are into the suspects that come with them.
async fn find((members, sameness): (Rc<Members>, Sameness)) -> Fallible<(Rc<Members>, Duplicates)> {
    let suspects: Members = with_relatives(members.iter().map(|(_, entry)| &entry.card))
        .into_iter()
        .map(|index| members[index].clone())
        .collect();
    let records = Rc::new(
        suspects
            .iter()
            .map(|(_, entry)| entry.record.clone())
            .collect(),
    );
    Ok((
        Rc::new(suspects),
        workers::ask_flat(Group { records, sameness }).await?,
    ))
}

#[component]
pub fn Groups(
    GroupsProps {
        app,
        members,
        are_kept,
    }: &GroupsProps,
) -> Html {
    let awaited = use_answer((members.clone(), app.state.sameness), find);
    let shown = use_state(|| GROUPS_AT_A_TIME);
    let Some(found) = awaited.current() else {
        return html! { <div>{ waiting(&awaited, "Grouping") }</div> };
    };
    let (suspects, Duplicates { exact, likely }) = &*found;
    let cards = |groups: &[duplicates::Group], heading: &'static str| -> Html {
        let card = |group: &duplicates::Group| {
            html! {
                <GroupCard
                    app={app.clone()}
                    members={suspects.clone()}
                    group={group.clone()}
                    {heading}
                    are_kept={*are_kept}
                />
            }
        };
        groups.iter().take(*shown).map(card).collect()
    };
    let summary = match (exact.len(), likely.len()) {
        (0, 0) => "No two are the same weave.".to_owned(),
        (exact, 0) => format!("{} of the same weave.", counted(exact, "group")),
        (exact, likely) => format!(
            "{} of the same weave, and {} of likely duplicates.",
            counted(exact, "group"),
            counted(likely, "group")
        ),
    };
    let grouped: HashSet<usize> = exact
        .iter()
        .chain(likely)
        .flatten()
        .map(|(index, _)| *index)
        .collect();
    let alone =
        Some(members.len() - grouped.len()).filter(|alone| *alone > 0 && !grouped.is_empty());
    html! {
        <div class="stack">
            <p role="status">
                { summary }
                { for alone.map(|alone| format!(" Without a duplicate: {}.", counted(alone, "draft"))) }
            </p>
            <div class="groups when-filled">{ cards(exact, "The same weave") }</div>
            <div class="groups when-filled">
                { cards(likely, "Likely duplicates: the same body, other edges") }
            </div>
            if exact.len().max(likely.len()) > *shown {
                <div>
                    { Button::new("Show more groups", sets(&shown, *shown + 2 * GROUPS_AT_A_TIME)).view() }
                </div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct GroupProps {
    app: App,
    members: Rc<Members>,
    group: duplicates::Group,
    heading: &'static str,
    are_kept: bool,
}

#[component]
fn GroupCard(
    GroupProps {
        app,
        members,
        group,
        heading,
        are_kept,
    }: &GroupProps,
) -> Html {
    let (first, layout) = (members[group[0].0].1.clone(), app.state.preferences.layout);
    let cloth = use_memo(first.clone(), |first| {
        first.record.cloth().ok().map(Rc::new)
    });
    let shown = use_state(|| MEMBERS_AT_FIRST);
    let member = |(place, &(index, likeness))| {
        let (name, entry): &(String, Rc<Entry>) = &members[index];
        let way = match words::likeness(likeness, layout) {
            _ if place == 0 => "the first".to_owned(),
            Some(way) => format!("the first when {way}"),
            None => "starts as the first does".to_owned(),
        };
        let (pair, opened, deleted) =
            ([entry.clone(), first.clone()], entry.clone(), entry.clone());
        let compare = app.with(move |app, ()| {
            [Slot::A, Slot::B]
                .into_iter()
                .zip(&pair)
                .for_each(|(slot, entry)| commands::open_record(app, slot, &entry.record))
        });
        html! {
            <li class="row unwrapped">
                <p class="grow prose">
                    <strong>{ name }</strong>
                    <small>{ format!("{:#} · {way}", entry.card.size) }</small>
                </p>
                if place > 0 {
                    { Button::new(format!("Compare {name} with the first"), compare).icon(Icon::COMPARE).view() }
                }
                { Button::new(format!("Open {name}"), app.with(move |app, ()| commands::open_record(app, Slot::Draw, &opened.record))).icon(Icon::PENCIL).view() }
                if *are_kept {
                    { Button::new(format!("Delete {name}"), app.with(move |app, ()| commands::delete(app, deleted.clone()))).icon(Icon::BIN).view() }
                }
            </li>
        }
    };
    let kept = app
        .state
        .collection
        .as_ref()
        .and_then(|collection| collection.holding(first.card.key))
        .filter(|_| !are_kept);
    html! {
        <article class="card group">
            { for (*cloth).clone().map(|draft| html! { <Sample {draft} {layout} /> }) }
            <div class="stack tight">
                <h3 class="plain">{ format!("{heading} ({})", group.len()) }</h3>
                if let Some(card) = kept {
                    <p class="hint">
                        { format!("Already in your collection as {}", card.title()) }
                    </p>
                }
                <ul
                    class="stack tight"
                >
                    { for group.iter().enumerate().take(*shown).map(member) }
                </ul>
                if group.len() > *shown {
                    <div>{ Button::new("Show more", sets(&shown, *shown * 4)).view() }</div>
                }
            </div>
        </article>
    }
}
