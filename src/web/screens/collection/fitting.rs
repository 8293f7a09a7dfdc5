//! Narrows the collection to the weaves that a warp can make.

use std::{collections::HashSet, rc::Rc};

use yew::prelude::*;

use crate::{
    app::{Fallible, Query, Slot, collection::Collection, tasks::kept_entries, work::FitWarp},
    draft::WarpRequest,
    notation::write_order,
    web::{
        handle::App,
        hooks::{Status, use_answer},
        host::Browser,
        parts::Waiting,
        platform::workers,
    },
};

#[derive(Clone, PartialEq)]
pub struct Fitting {
    /// `None` while the collection is not narrowed.
    request: Option<Rc<WarpRequest>>,
    is_from_catalogue: bool,
    /// The weaves that fit.
    ids: Option<Rc<HashSet<String>>>,
    status: Status,
}

impl Fitting {
    pub fn accepts(&self, id: &str) -> bool {
        self.request.is_none() || self.ids.as_ref().is_some_and(|ids| ids.contains(id))
    }

    pub fn is_known(&self) -> bool {
        self.request.is_none() || self.ids.is_some()
    }
}

/// The warp is the one that the catalogue is on, or else the open draft's.
#[hook]
pub fn use_fitting(app: &App, collection: &Rc<Collection>, is_on: bool) -> Fitting {
    let chosen = app.state.query.warp.clone();
    let is_from_catalogue = chosen.is_some();
    let draft = app.editor(Slot::Draw).draft().clone();
    let request = use_memo(is_on.then_some((chosen, draft)), |sources| {
        let (chosen, draft) = sources.as_ref()?;
        chosen.clone().or_else(|| Query::on_warp_of(draft).warp)
    });
    let request = Option::clone(&request);
    let awaited = use_answer((request.clone(), collection.clone()), fitting_ids);
    Fitting {
        request,
        is_from_catalogue,
        ids: awaited.current(),
        status: awaited.status(),
    }
}

async fn fitting_ids(
    (request, collection): (Option<Rc<WarpRequest>>, Rc<Collection>),
) -> Fallible<HashSet<String>> {
    let Some(request) = request else {
        return Ok(HashSet::new());
    };
    // One that cannot be read is not known to fit.
    let entries = kept_entries(&Browser, collection.summaries().to_vec()).await;
    let entries = entries.into_iter().flatten();
    let (ids, records): (Vec<_>, _) = entries
        .map(|entry| (entry.summary.id, entry.record))
        .unzip();
    let threading = request.threading.clone();
    let fits = workers::try_job(FitWarp { threading, records }).await?;
    Ok(ids
        .into_iter()
        .zip(fits)
        .filter(|(_, fits)| *fits)
        .map(|(id, _)| id)
        .collect())
}

#[derive(Properties, PartialEq)]
pub struct FittingNoteProps {
    pub fitting: Fitting,
}

/// Says which warp is meant.
#[component]
pub fn FittingNote(FittingNoteProps { fitting }: &FittingNoteProps) -> Html {
    let source = if fitting.is_from_catalogue {
        "The threading in the catalogue"
    } else {
        "The threading of the open draft"
    };
    html! {
        <div class="stack tight" hidden={fitting.request.is_none()}>
            if let Some(request) = &fitting.request {
                <p class="hint clipped">
                    { format!("{source}: {}", write_order(&request.threading)) }
                </p>
                <Waiting label="Trying each weave" status={fitting.status.clone()} />
            }
        </div>
    }
}
