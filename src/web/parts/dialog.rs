use web_sys::{HtmlDialogElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::{Button, Icon};

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub title: AttrValue,
    pub on_close: Callback<()>,
    #[prop_or_default]
    pub is_wide: bool,
    pub children: Html,
}

/// Open for as long as it is rendered. Focus returns to where it was.
#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        let opener = gloo::utils::document()
            .active_element()
            .map(wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>);
        let dialog = dialog
            .cast::<HtmlDialogElement>()
            .inspect(|dialog| _ = dialog.show_modal());
        move || {
            dialog.inspect(|dialog| dialog.close());
            opener.inspect(|opener| _ = opener.focus());
        }
    });
    html! {
        <dialog
            ref={dialog}
            class={props.is_wide.then_some("wide")}
            aria-label={props.title.clone()}
            oncancel={props.on_close.reform(|_| ())}
        >
            <h2>{ &props.title }</h2>
            <div class="stack">{ props.children.clone() }</div>
            <div class="dialog-close">
                { Button::new("Close", props.on_close.clone()).icon(Icon::CLOSE).view() }
            </div>
        </dialog>
    }
}

#[derive(Properties, PartialEq)]
pub struct NamingProps {
    pub title: &'static str,
    pub verb: &'static str,
    pub name: AttrValue,
    pub notes: AttrValue,
    /// Given the name and the notes.
    pub on_save: Callback<(String, String)>,
    pub on_close: Callback<()>,
}

#[component]
pub fn NamingDialog(props: &NamingProps) -> Html {
    let fields = (use_node_ref(), use_node_ref());
    let cast = |(name, notes): &(NodeRef, NodeRef)| {
        name.cast::<HtmlInputElement>()
            .zip(notes.cast::<HtmlTextAreaElement>())
    };
    let (first_name, first_notes) = (props.name.clone(), props.notes.clone());
    use_effect_with(fields.clone(), move |fields| {
        if let Some((name, notes)) = cast(fields) {
            name.set_value(&first_name);
            notes.set_value(&first_notes);
            name.select();
        }
    });
    let (typed, on_save, on_close) = (
        fields.clone(),
        props.on_save.clone(),
        props.on_close.clone(),
    );
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        cast(&typed)
            .inspect(|(name, notes)| on_save.emit((name.value().trim().to_owned(), notes.value())));
        on_close.emit(());
    };
    html! {
        <Dialog title={props.title} on_close={props.on_close.clone()}>
            <form class="stack" {onsubmit}>
                <label class="field block">
                    <span>{ "Name" }</span>
                    <input ref={fields.0} type="text" autocomplete="off" />
                </label>
                <label class="field block">
                    <span>{ "Notes" }</span>
                    <textarea ref={fields.1} rows="4" />
                </label>
                <div class="row">
                    <button class="button primary">{ props.verb }</button>
                </div>
            </form>
        </Dialog>
    }
}
