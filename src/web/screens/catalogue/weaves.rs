//! The swatches of a page, in the right yarns, and the families that they stand for.

use std::rc::Rc;

use yew::prelude::*;

use super::search::Page;
use crate::{
    app::{PAGE_LENGTH, Query, Slot, collection::weave_key, work::Family},
    draft::{Colouring, Draft, DressedLoom},
    weave::Pattern,
    web::{
        handle::App,
        hooks::{set_to, use_analysis, use_answer},
        parts::{Dialog, SwatchList, Waiting},
        platform::workers,
    },
};

#[derive(Properties, PartialEq)]
pub struct WeavesProps {
    pub app: App,
    pub page: Page,
}

#[component]
pub fn Weaves(WeavesProps { app, page }: &WeavesProps) -> Html {
    let query = &page.query;
    let loom = use_memo(query.warp.clone(), |request| {
        request.as_ref()?.check().ok().map(Rc::new)
    });
    let loom = Option::clone(&loom);
    let own_draft = use_draft_on(app, query);
    let model = use_memo(
        (own_draft.clone(), app.state.preferences.swatch_yarns),
        |(own, [warp, weft])| match own {
            Some(draft) => Draft::clone(draft),
            None => {
                let blank = Draft::new(Pattern::blank(Query::default().size));
                blank.coloured(&Colouring::solid(*warp, *weft))
            }
        },
    );
    let open_key = use_key_of_body(own_draft.as_ref().unwrap_or(&model));
    let open_key = own_draft.and(open_key);
    let family = use_state(|| None::<Pattern>);
    let on_family = use_callback(family.setter(), |pattern, family| family.set(Some(pattern)));
    let pages_before = query.position.page().unwrap_or(1) - 1;
    html! {
        <div>
            <SwatchList
                {app}
                swatches={page.report.swatches.clone()}
                model={&model}
                loom={loom.clone()}
                {open_key}
                first_place={pages_before.saturating_mul(PAGE_LENGTH) + 1}
                awaits_numbers={query.is_numbered()}
                {on_family}
            />
            if let Some(pattern) = (*family).clone() {
                <FamilyDialog
                    {app}
                    job={Family { query: query.clone(), pattern }}
                    {model}
                    {loom}
                    on_close={set_to(&family, None)}
                />
            }
        </div>
    }
}

/// The open draft, if the query is about its warp. The swatches are then in its yarns.
#[hook]
pub fn use_draft_on(app: &App, query: &Query) -> Option<Rc<Draft>> {
    let open = app.editor(Slot::Draw).draft();
    let draft = use_memo((query.warp.clone(), open.clone()), |(request, open)| {
        let is_own = request
            .as_ref()?
            .has_threading(open.plan().ok()?.threading());
        is_own.then(|| open.clone())
    });
    Option::clone(&draft)
}

/// The key of a draft's weave, without its selvedges and borders.
#[hook]
fn use_key_of_body(draft: &Rc<Draft>) -> Option<u64> {
    let analysis = use_analysis(draft).current();
    let found = analysis.map(|analysis| (analysis.key, analysis.facts.body));
    *use_memo((draft.clone(), found), |(draft, found)| {
        let (key, body) = (*found)?;
        let of_body = |area| weave_key(&draft.pattern().cropped(area).canonical_repeat());
        Some(body.map_or(key, of_body))
    })
}

#[derive(Properties, PartialEq)]
struct FamilyDialogProps {
    app: App,
    job: Family,
    model: Rc<Draft>,
    loom: Option<Rc<DressedLoom>>,
    on_close: Callback<()>,
}

#[component]
fn FamilyDialog(props: &FamilyDialogProps) -> Html {
    let awaited = use_answer(props.job.clone(), workers::try_job);
    html! {
        <Dialog title="The weaves of this family" is_wide=true on_close={&props.on_close}>
            if let Some(members) = awaited.current() {
                <SwatchList
                    app={&props.app}
                    swatches={Vec::clone(&members)}
                    model={&props.model}
                    loom={props.loom.clone()}
                />
            } else {
                <Waiting label="Finding the family" status={awaited.status()} />
            }
        </Dialog>
    }
}
