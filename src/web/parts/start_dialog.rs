//! "Start from": a weave by its name or picture, or a typed grid.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{Button, Dialog, NameField, Sample, Tile};
use crate::{
    app::{Action, Incoming, Slot, work::Open},
    draft::Draft,
    notation::names::{menu_names, menu_weave, read_name},
    render::words::sentence,
    web::{handle::App, hooks::chain, platform::workers},
};

/// Each heading, and whether looms stand under it.
const SECTIONS: [(&str, bool); 2] = [("Weaves", false), ("Drafts with their threadings", true)];
const TYPING_ADVICE: &str = "Or type or paste a grid: a pick on each line, \
    with X or 1 for warp on top and a dot or 0 for weft";

#[derive(Properties, PartialEq)]
pub struct StartProps {
    pub app: App,
    pub slot: Slot,
    pub on_close: Callback<()>,
}

#[component]
pub fn StartDialog(props: &StartProps) -> Html {
    let StartProps { app, on_close, .. } = props;
    let slot = props.slot;
    let context = app.state.name_context(slot);
    let menu = use_memo(context.colouring.clone(), |colouring| {
        let with_draft = |name| Some((name, Rc::new(menu_weave(name, colouring)?)));
        menu_names().filter_map(with_draft).collect::<Vec<_>>()
    });
    let start = chain(app.on(move |draft| Action::open(slot, draft)), on_close);
    let start_named = {
        let start = start.clone();
        Callback::from(move |text: String| {
            read_name(&text, &context).map(|draft| start.emit(draft))
        })
    };
    let choose = |draft: &Rc<Draft>| {
        let draft = draft.clone();
        start.reform(move |()| Draft::clone(&draft))
    };
    let section = |is_loom| {
        menu.iter()
            .filter(move |(_, draft)| draft.is_loom() == is_loom)
    };
    let layout = app.state.preferences.layout;
    html! {
        <Dialog title="Start from" is_wide=true {on_close}>
            <NameField
                placeholder="3/1 twill S, 20-02 02-01-01, 6x6 no. 500"
                on_submit={start_named}
            />
            for (heading, is_loom) in SECTIONS {
                <h3 class="plain">{ heading }</h3>
                <div class="tiles">
                    for (name, draft) in section(is_loom) {
                        <Tile on_click={choose(draft)}>
                            <Sample {draft} {layout} />
                            { *name }
                        </Tile>
                    }
                </div>
            }
            <TypedGrid {app} {slot} {on_close} />
        </Dialog>
    }
}

#[component]
fn TypedGrid(props: &StartProps) -> Html {
    let slot = props.slot;
    let textarea = use_node_ref();
    let refusal = use_state(String::new);
    let open_typed = {
        let textarea = textarea.clone();
        let refusal = refusal.setter();
        let on_close = props.on_close.clone();
        props.app.with(move |app, ()| {
            let Some(textarea) = textarea.cast::<HtmlTextAreaElement>() else {
                return;
            };
            let text = textarea.value();
            let refusal = refusal.clone();
            let on_close = on_close.clone();
            app.spawn(
                async move |app| match workers::try_job(Open::text(text)).await {
                    Ok(opened) => {
                        app.act(Action::Open(slot, Incoming::typed(opened)));
                        on_close.emit(());
                    }
                    Err(cause) => refusal.set(sentence(cause)),
                },
            );
        })
    };
    html! {
        <>
            <label class="field block">
                <span>{ TYPING_ADVICE }</span>
                <textarea
                    ref={textarea}
                    class="cells"
                    rows="4"
                    spellcheck="false"
                    autocapitalize="off"
                    placeholder="XX..\n.XX.\n..XX\nX..X"
                />
            </label>
            <div class="row">
                <Button label="Use this grid" is_primary=true on_click={open_typed} />
                <p class="bad" role="alert">{ refusal.as_str() }</p>
            </div>
        </>
    }
}
