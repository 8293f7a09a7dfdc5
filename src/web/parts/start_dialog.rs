//! "Start from": a named weave, or a typed grid.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{Button, Dialog, Sample, Tile};
use crate::{
    app::{Action, Incoming, Slot, presets, work::Open},
    draft::Draft,
    render::words::sentence,
    weave::Pattern,
    web::{handle::App, hooks::chain, platform::workers},
};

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
    let colouring = app.editor(slot).draft().colouring();
    let weaves = presets::weave_names().filter_map(|name| Some((name, presets::weave(name)?)));
    let coloured = |pattern| Rc::new(Draft::new(pattern).coloured(&colouring));
    let start = |pattern: Pattern| chain(app.sends(Action::Start(slot, pattern)), on_close);
    html! {
        <Dialog title="Start from" is_wide=true {on_close}>
            <div class="tiles">
                for (name, pattern) in weaves {
                    <Tile on_click={start(pattern.clone())}>
                        <Sample
                            draft={coloured(pattern.clone())}
                            layout={app.state.preferences.layout}
                        />
                        { name }
                    </Tile>
                }
            </div>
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
