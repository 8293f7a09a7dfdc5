//! Drafts grouped by weave.

use std::{collections::HashSet, rc::Rc};

use yew::prelude::*;

use super::members::{MEMBERS_AT_FIRST, MemberRow, Ungrouped};
use crate::{
    app::{
        Fallible,
        collection::{Member, possible_duplicates},
        work,
    },
    draft::duplicates::{DuplicateGroup, Duplicates},
    render::words::{self, counted},
    weave::Sameness,
    web::{
        handle::App,
        hooks::{set_to, use_answer},
        parts::{RecordSample, ShowMore, Waiting},
        platform::workers,
    },
};

const GROUPS_AT_FIRST: usize = 20;

type Members = Vec<Member>;

struct Grouping {
    /// The members that might have a duplicate. The groups' indices are into these.
    candidates: Rc<Members>,
    duplicates: Duplicates,
    ungrouped: Rc<Members>,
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
    let groups = duplicates.exact.iter().chain(&duplicates.likely);
    let grouped: HashSet<usize> = groups.flatten().map(|(index, _)| indices[*index]).collect();
    let ungrouped = (0..members.len()).filter(|index| !grouped.contains(index));
    Ok(Grouping {
        candidates: Rc::new(candidates),
        ungrouped: Rc::new(ungrouped.map(|index| members[index].clone()).collect()),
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
            <p role="status">{ describe(&grouping.duplicates, grouping.ungrouped.len()) }</p>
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
            if !props.are_kept && !grouping.ungrouped.is_empty() {
                <div class="groups">
                    <Ungrouped {app} members={&grouping.ungrouped} />
                </div>
            }
        </div>
    }
}

fn describe(Duplicates { exact, likely }: &Duplicates, ungrouped: usize) -> String {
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
    match ungrouped {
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
    let relation = |index, likeness| match words::likeness(likeness, app.state.preferences.layout) {
        _ if index == first_index => "the first".to_owned(),
        Some(change) => format!("the first when {change}"),
        None => "starts as the first does".to_owned(),
    };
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
                            relation={relation(index, likeness)}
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
