//! Drafts grouped by weave.

use std::{collections::HashSet, rc::Rc};

use yew::prelude::*;

use crate::{
    app::{
        Fallible, Slot, Task,
        collection::{Member, possible_duplicates},
        work,
    },
    draft::duplicates::{DuplicateGroup, Duplicates},
    render::words::{self, counted},
    weave::{Likeness, Sameness},
    web::{
        handle::App,
        hooks::{chain, set_to, use_answer},
        parts::{Button, Icon, RecordSample, ShowMore, Waiting},
        platform::workers,
    },
};

const GROUPS_AT_FIRST: usize = 20;
const MEMBERS_AT_FIRST: usize = 12;

type Members = Vec<Member>;

struct Grouping {
    /// The members that might have a duplicate. The groups' indices are into these.
    candidates: Rc<Members>,
    duplicates: Duplicates,
}

async fn find_groups((members, sameness): (Rc<Members>, Sameness)) -> Fallible<Grouping> {
    let indices = possible_duplicates(members.iter().map(|member| &member.entry.summary));
    let candidates: Members = indices
        .iter()
        .map(|index| members[*index].clone())
        .collect();
    let records = candidates.iter().map(|member| member.entry.record.clone());
    let records = Rc::new(records.collect());
    let duplicates = workers::try_job(work::Group { records, sameness }).await?;
    Ok(Grouping {
        candidates: Rc::new(candidates),
        duplicates,
    })
}

#[derive(Properties, PartialEq)]
pub struct DuplicateGroupsProps {
    pub app: App,
    pub members: Rc<Members>,
    /// They are in the collection, and so can be deleted.
    pub are_kept: bool,
}

#[component]
pub fn DuplicateGroups(props: &DuplicateGroupsProps) -> Html {
    let app = &props.app;
    let awaited = use_answer((props.members.clone(), app.state.sameness), find_groups);
    let shown = use_state(|| GROUPS_AT_FIRST);
    let Some(grouping) = awaited.current() else {
        return html! {
            <Waiting label="Grouping" status={awaited.status()} />
        };
    };
    let Duplicates { exact, likely } = &grouping.duplicates;
    let kinds = [
        ("The same weave", exact),
        ("Likely duplicates: the same body, other edges", likely),
    ];
    let show_more = set_to(&shown, *shown + 2 * GROUPS_AT_FIRST);
    html! {
        <div class="stack">
            <p role="status">{ describe(&grouping.duplicates, props.members.len()) }</p>
            for (heading, groups) in kinds {
                <div class="groups hide-if-empty">
                    for group in groups.iter().take(*shown) {
                        <GroupPanel
                            {app}
                            {heading}
                            members={&grouping.candidates}
                            group={group.clone()}
                            are_kept={props.are_kept}
                        />
                    }
                </div>
            }
            if exact.len().max(likely.len()) > *shown {
                <ShowMore label="Show more groups" on_click={show_more} />
            }
        </div>
    }
}

fn describe(Duplicates { exact, likely }: &Duplicates, drafts: usize) -> String {
    if exact.is_empty() && likely.is_empty() {
        return "No two are the same weave.".to_owned();
    }
    let mut text = format!("{} of the same weave", counted(exact.len(), "group"));
    if !likely.is_empty() {
        text += &format!(
            ", and {} of likely duplicates",
            counted(likely.len(), "group")
        );
    }
    let members = exact.iter().chain(likely).flatten();
    let in_groups: HashSet<usize> = members.map(|(index, _)| *index).collect();
    match drafts - in_groups.len() {
        0 => format!("{text}."),
        alone => format!("{text}. Without a duplicate: {}.", counted(alone, "draft")),
    }
}

#[derive(Properties, PartialEq)]
struct GroupPanelProps {
    app: App,
    heading: AttrValue,
    members: Rc<Members>,
    group: DuplicateGroup,
    are_kept: bool,
}

#[component]
fn GroupPanel(props: &GroupPanelProps) -> Html {
    let GroupPanelProps {
        app,
        members,
        group,
        ..
    } = props;
    let (first_index, _) = group[0];
    let first = &members[first_index];
    let shown = use_state(|| MEMBERS_AT_FIRST);
    let show_more = set_to(&shown, *shown * 4);
    let collection = app.state.collection.as_ref().filter(|_| !props.are_kept);
    let kept = collection.and_then(|collection| collection.holding(first.entry.summary.key));
    html! {
        <article class="panel group">
            <RecordSample
                record={first.entry.record.clone()}
                layout={app.state.preferences.layout}
            />
            <div class="stack tight">
                <h3 class="plain">{ format!("{} ({})", props.heading, group.len()) }</h3>
                if let Some(kept) = kept {
                    <p class="hint">{ "Already in your collection as " }{ kept.title() }</p>
                }
                <ul
                    class="stack tight"
                >
                    for &(index, likeness) in group.iter().take(*shown) {
                        <MemberRow
                            {app}
                            member={members[index].clone()}
                            first={(index != first_index).then(|| first.clone())}
                            {likeness}
                            is_kept={props.are_kept}
                        />
                    }
                </ul>
                if group.len() > *shown {
                    <ShowMore on_click={show_more} />
                }
            </div>
        </article>
    }
}

#[derive(Properties, PartialEq)]
struct MemberRowProps {
    app: App,
    member: Member,
    /// The group's first member, unless this is it.
    first: Option<Member>,
    /// How this becomes the first.
    likeness: Likeness,
    is_kept: bool,
}

#[component]
fn MemberRow(props: &MemberRowProps) -> Html {
    let MemberRowProps { app, member, .. } = props;
    let Member { name, entry, .. } = member;
    let relation = match words::likeness(props.likeness, app.state.preferences.layout) {
        _ if props.first.is_none() => "the first".to_owned(),
        Some(change) => format!("the first when {change}"),
        None => "starts as the first does".to_owned(),
    };
    let open_in = |slot, member: &Member| {
        let member = member.clone();
        app.with(move |app, ()| app.open(slot, member.to_incoming()))
    };
    let open = open_in(Slot::Draw, member);
    let compare_with = |first| chain(open_in(Slot::A, member), &open_in(Slot::B, first));
    let delete = app.runs(Task::Delete(entry.clone()));
    html! {
        <li class="row no-wrap">
            <p class="grow prose">
                <strong>{ name }</strong>
                <small>{ format!("{:#} · {relation}", entry.summary.size) }</small>
            </p>
            if let Some(first) = &props.first {
                <Button
                    label={format!("Compare {name} with the first")}
                    icon={Icon::COMPARE}
                    on_click={compare_with(first)}
                />
            }
            <Button
                label={format!("Open {name}")}
                icon={Icon::PENCIL}
                on_click={open}
            />
            if props.is_kept {
                <Button label={format!("Delete {name}")} icon={Icon::BIN} on_click={delete} />
            }
        </li>
    }
}
