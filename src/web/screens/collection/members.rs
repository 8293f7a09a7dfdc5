//! The drafts that were searched for duplicates, a row for each.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Slot, Task, collection::Member},
    web::{
        handle::App,
        hooks::{chain, set_to},
        parts::{Button, Icon, ShowMore},
    },
};

pub const MEMBERS_AT_FIRST: usize = 12;

#[derive(Properties, PartialEq)]
pub struct MemberRowProps {
    pub app: App,
    pub member: Member,
    /// The first member of its group, unless this is it.
    #[prop_or_default]
    pub first: Option<Member>,
    /// How it stands to that first member.
    #[prop_or_default]
    pub relation: Option<AttrValue>,
    #[prop_or_default]
    pub is_kept: bool,
}

#[component]
pub fn MemberRow(props: &MemberRowProps) -> Html {
    let MemberRowProps { app, member, .. } = props;
    let Member { name, entry, .. } = member;
    let relation = props.relation.as_ref().map(|it| format!(" · {it}"));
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
                <small>{ format!("{:#}", entry.summary.size) }{ relation }</small>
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

#[derive(Properties, PartialEq)]
pub struct UngroupedProps {
    pub app: App,
    pub members: Rc<Vec<Member>>,
}

/// The files that have no duplicate, so that they can be opened too.
#[component]
pub fn Ungrouped(UngroupedProps { app, members }: &UngroupedProps) -> Html {
    let shown = use_state(|| MEMBERS_AT_FIRST);
    html! {
        <section class="panel stack tight ungrouped" aria-label="Without a duplicate">
            <h3 class="plain">{ format!("Without a duplicate ({})", members.len()) }</h3>
            <ul class="stack tight">
                for member in members.iter().take(*shown) {
                    <MemberRow {app} member={member.clone()} />
                }
            </ul>
            if members.len() > *shown {
                <ShowMore on_click={set_to(&shown, *shown * 4)} />
            }
        </section>
    }
}
