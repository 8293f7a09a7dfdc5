//! A text field that shows, right under it, why what was typed is refused.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fields::use_input;
use crate::render::words::sentence;

#[derive(Properties, PartialEq)]
pub struct CheckedFieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Called on Enter or on leaving the field. It answers with the cause if it refuses the text.
    pub on_change: Callback<String, Option<String>>,
    /// Called after Enter, unless the text is refused.
    #[prop_or_default]
    pub on_enter: Callback<()>,
    #[prop_or_default]
    pub unit: Option<AttrValue>,
    #[prop_or_default]
    pub remark: Option<AttrValue>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// A phone then offers its keypad.
    #[prop_or_default]
    pub is_whole_number: bool,
    #[prop_or_default]
    pub class: Classes,
}

/// Refused text stays, to be corrected, until the value changes by other means.
#[component]
pub fn CheckedField(props: &CheckedFieldProps) -> Html {
    let revision = use_state(|| 0);
    let refusal = use_state_eq(|| None::<String>);
    let input = use_input(props.value.clone(), *revision);
    let clear_refusal = refusal.setter();
    use_effect_with(props.value.clone(), move |_| clear_refusal.set(None));
    let submit = {
        let on_change = props.on_change.clone();
        let refusal = refusal.setter();
        Callback::from(move |text: String| {
            let cause = on_change.emit(text);
            let is_taken = cause.is_none();
            refusal.set(cause);
            if is_taken {
                revision.set(*revision + 1);
            }
            is_taken
        })
    };
    let onkeydown = enter_handler(props, &submit);
    let onchange = move |event: Event| {
        submit.emit(event.target_unchecked_into::<HtmlInputElement>().value());
    };
    let note_id = note_id(&props.label);
    html! {
        <div class={classes!("checked-field", props.class.clone())}>
            <label>
                <span>{ &props.label }</span>
                <span class="with-unit">
                    <input
                        ref={input}
                        type="text"
                        inputmode={props.is_whole_number.then_some("numeric")}
                        placeholder={&props.placeholder}
                        aria-label={&props.label}
                        aria-describedby={format!("{note_id}-unit {note_id}")}
                        aria-invalid={refusal.is_some().then_some("true")}
                        autocomplete="off"
                        autocapitalize="off"
                        spellcheck="false"
                        {onkeydown}
                        {onchange}
                    />
                    <small id={format!("{note_id}-unit")}>{ props.unit.clone() }</small>
                </span>
            </label>
            <div id={note_id} class="hide-if-empty">
                if let Some(cause) = &*refusal {
                    <p class="hint bad" role="alert">{ sentence(cause) }</p>
                } else if let Some(remark) = &props.remark {
                    <p class="hint">{ remark }</p>
                }
            </div>
        </div>
    }
}

/// The value on show may be rounded, so Enter on it must not make it the entry.
fn enter_handler(
    props: &CheckedFieldProps,
    submit: &Callback<String, bool>,
) -> Callback<KeyboardEvent> {
    let value = props.value.clone();
    let on_enter = props.on_enter.clone();
    let submit = submit.clone();
    Callback::from(move |event: KeyboardEvent| {
        if event.key() != "Enter" {
            return;
        }
        let input: HtmlInputElement = event.target_unchecked_into();
        let was_refused = input.has_attribute("aria-invalid");
        event.prevent_default();
        if (input.value() == *value && !was_refused) || submit.emit(input.value()) {
            on_enter.emit(());
        }
    })
}

fn note_id(label: &str) -> String {
    format!("note-{}", label.replace(char::is_whitespace, "-"))
}
