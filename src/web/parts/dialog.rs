//! Dialogs: the frame, and the kinds that several screens use.

use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement, HtmlInputElement, HtmlTextAreaElement};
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
    // On a touch screen, a focused field would raise the keyboard over a wide dialog's pictures.
    let takes_focus = props.is_wide && window().navigator().max_touch_points() > 0;
    use_effect_with(dialog.clone(), move |dialog| {
        let opener = document().active_element();
        let dialog = dialog.cast::<HtmlDialogElement>();
        if let Some(dialog) = &dialog {
            _ = dialog.show_modal();
            if takes_focus {
                _ = dialog.focus();
            }
        }
        move || {
            if let Some(dialog) = dialog {
                dialog.close();
            }
            if let Some(opener) = opener {
                _ = opener.unchecked_into::<HtmlElement>().focus();
            }
        }
    });
    let oncancel = props.on_close.reform(|_| ());
    html! {
        <dialog
            ref={dialog}
            class={props.is_wide.then_some("wide")}
            aria-label={&props.title}
            tabindex={takes_focus.then_some("-1")}
            {oncancel}
        >
            <h2>{ &props.title }</h2>
            <div class="stack">{ props.children.clone() }</div>
            <div class="dialog-close">
                <Button label="Close" icon={Icon::CLOSE} on_click={&props.on_close} />
            </div>
        </dialog>
    }
}

#[derive(Properties, PartialEq)]
pub struct ConfirmDialogProps {
    pub title: AttrValue,
    /// What saying yes will do.
    pub detail: AttrValue,
    pub yes_label: AttrValue,
    #[prop_or(AttrValue::Static("Leave it as it is"))]
    pub no_label: AttrValue,
    pub on_yes: Callback<()>,
    pub on_no: Callback<()>,
}

/// "No" comes first and gets the focus, so a key that is pressed twice changes nothing.
#[component]
pub fn ConfirmDialog(props: &ConfirmDialogProps) -> Html {
    html! {
        <Dialog title={&props.title} on_close={&props.on_no}>
            <p class="prose">{ &props.detail }</p>
            <div class="row">
                <Button label={&props.no_label} on_click={&props.on_no} />
                <Button label={&props.yes_label} is_primary=true on_click={&props.on_yes} />
            </div>
        </Dialog>
    }
}

#[derive(Properties, PartialEq)]
pub struct TileProps {
    pub on_click: Callback<()>,
    #[prop_or_default]
    pub class: Classes,
    /// A picture and its caption.
    pub children: Html,
}

/// One of the pictures that a dialog offers, in a `<div class="tiles">`.
#[component]
pub fn Tile(props: &TileProps) -> Html {
    let class = classes!("panel", "tile", props.class.clone());
    let onclick = props.on_click.reform(|_| ());
    html! {
        <button type="button" {class} {onclick}>{ props.children.clone() }</button>
    }
}

#[derive(Properties, PartialEq)]
pub struct NamingDialogProps {
    pub title: AttrValue,
    pub save_label: AttrValue,
    pub name: AttrValue,
    pub notes: AttrValue,
    /// Given the name and the notes.
    pub on_save: Callback<(String, String)>,
    /// Given, it adds the button "Save a copy".
    #[prop_or_default]
    pub on_save_copy: Option<Callback<(String, String)>>,
    #[prop_or_default]
    pub remark: Option<AttrValue>,
    pub on_close: Callback<()>,
}

/// Asks for a weave's name and notes.
#[component]
pub fn NamingDialog(props: &NamingDialogProps) -> Html {
    let fields = NamingFields {
        name: use_node_ref(),
        notes: use_node_ref(),
    };
    let first_name = props.name.clone();
    let first_notes = props.notes.clone();
    use_effect_with(fields.clone(), move |fields| {
        fields.fill(&first_name, &first_notes);
    });
    let save_with = |on_save: &Callback<(String, String)>| {
        let fields = fields.clone();
        let on_save = on_save.clone();
        let on_close = props.on_close.clone();
        Callback::from(move |()| {
            if let Some(typed) = fields.read() {
                on_save.emit(typed);
            }
            on_close.emit(());
        })
    };
    let onsubmit = save_with(&props.on_save).reform(|event: SubmitEvent| event.prevent_default());
    let save_copy = props.on_save_copy.as_ref().map(save_with);
    html! {
        <Dialog title={&props.title} on_close={&props.on_close}>
            <form class="stack" {onsubmit}>
                if let Some(remark) = &props.remark {
                    <p class="hint prose">{ remark }</p>
                }
                <label
                    class="field block"
                >
                    <span>{ "Name" }</span>
                    <input ref={fields.name} type="text" autocomplete="off" />
                </label>
                <label class="field block">
                    <span>{ "Notes" }</span>
                    <textarea ref={fields.notes} rows="4" />
                </label>
                <div class="row">
                    <button class="button primary">{ &props.save_label }</button>
                    if let Some(on_click) = save_copy {
                        <Button label="Save a copy" {on_click} />
                    }
                </div>
            </form>
        </Dialog>
    }
}

#[derive(Clone, PartialEq)]
struct NamingFields {
    name: NodeRef,
    notes: NodeRef,
}

impl NamingFields {
    fn fill(&self, name: &str, notes: &str) {
        if let Some(field) = self.notes.cast::<HtmlTextAreaElement>() {
            field.set_value(notes);
        }
        if let Some(field) = self.name.cast::<HtmlInputElement>() {
            field.set_value(name);
            field.select();
        }
    }

    fn read(&self) -> Option<(String, String)> {
        let name = self.name.cast::<HtmlInputElement>()?.value();
        let notes = self.notes.cast::<HtmlTextAreaElement>()?.value();
        Some((name.trim().to_owned(), notes))
    }
}
