//! One field for a weave's name, code or catalogue number, with suggestions as one types.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::{
    notation::names::{NameError, suggestions},
    render::words::sentence,
};

/// No screen shows two of these fields at once.
const LIST_ID: &str = "name-suggestions";

#[derive(Properties, PartialEq)]
pub struct NameFieldProps {
    #[prop_or(AttrValue::Static("Name, code or number"))]
    pub label: AttrValue,
    /// The label is for screen readers alone.
    #[prop_or_default]
    pub hides_label: bool,
    pub placeholder: AttrValue,
    /// Refused text stays in the field, with the cause under it.
    pub on_submit: Callback<String, Result<(), NameError>>,
}

#[derive(Clone, Default, PartialEq)]
struct Typing {
    text: String,
    is_suggesting: bool,
    /// The suggestion that the arrow keys have reached.
    chosen: Option<usize>,
    refusal: Option<NameError>,
}

impl Typing {
    fn suggestions(&self) -> Vec<String> {
        match self.is_suggesting {
            true => suggestions(&self.text),
            false => Vec::new(),
        }
    }

    fn without_suggestions(&self) -> Self {
        Self {
            is_suggesting: false,
            chosen: None,
            ..self.clone()
        }
    }
}

#[component]
pub fn NameField(props: &NameFieldProps) -> Html {
    let typing = use_state(Typing::default);
    let offered = typing.suggestions();
    let submit = {
        let typing = typing.setter();
        let on_submit = props.on_submit.clone();
        Callback::from(move |text: String| match on_submit.emit(text.clone()) {
            Ok(()) => typing.set(Typing::default()),
            Err(cause) => typing.set(Typing {
                text,
                refusal: Some(cause),
                ..Typing::default()
            }),
        })
    };
    let oninput = {
        let typing = typing.setter();
        move |event: InputEvent| {
            typing.set(Typing {
                text: event.target_unchecked_into::<HtmlInputElement>().value(),
                is_suggesting: true,
                ..Typing::default()
            });
        }
    };
    let onkeydown = {
        let typing = typing.clone();
        let submit = submit.clone();
        move |event: KeyboardEvent| {
            if take_key(&event.key(), &typing, &submit) {
                event.prevent_default();
            }
        }
    };
    let onblur = {
        let typing = typing.clone();
        move |_| typing.set(typing.without_suggestions())
    };
    // The field keeps the focus, or the list would close before the click lands.
    let keep_focus = |event: MouseEvent| event.prevent_default();
    let choose = |name: &String| {
        let name = name.clone();
        submit.reform(move |_| name.clone())
    };
    html! {
        <div class="name-field">
            <label class="field block">
                <span class={props.hides_label.then_some("visually-hidden")}>{ &props.label }</span>
                <input
                    type="text"
                    role="combobox"
                    value={typing.text.clone()}
                    placeholder={&props.placeholder}
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    enterkeyhint="go"
                    aria-autocomplete="list"
                    aria-controls={LIST_ID}
                    aria-expanded={(!offered.is_empty()).to_string()}
                    aria-activedescendant={typing.chosen.map(option_id)}
                    aria-invalid={typing.refusal.as_ref().map(|_| "true")}
                    {oninput}
                    {onkeydown}
                    {onblur}
                />
            </label>
            <ul
                id={LIST_ID}
                role="listbox"
                aria-label="Suggestions"
                hidden={offered.is_empty()}
                onmousedown={keep_focus}
            >
                for (index, name) in offered.iter().enumerate() {
                    <li
                        id={option_id(index)}
                        role="option"
                        aria-selected={(typing.chosen == Some(index)).to_string()}
                        onclick={choose(name)}
                    >
                        { name }
                    </li>
                }
            </ul>
            if let Some(refusal) = &typing.refusal {
                <p class="bad" role="alert">{ sentence(refusal) }</p>
            }
        </div>
    }
}

fn option_id(index: usize) -> String {
    format!("{LIST_ID}-{index}")
}

/// Whether the key was the field's to take.
fn take_key(key: &str, typing: &UseStateHandle<Typing>, submit: &Callback<String>) -> bool {
    let mut offered = typing.suggestions();
    let count = offered.len();
    let choose = |chosen: usize| {
        typing.set(Typing {
            chosen: Some(chosen % count),
            ..(**typing).clone()
        });
    };
    match (key, typing.chosen) {
        ("Enter", Some(chosen)) => submit.emit(offered.swap_remove(chosen)),
        ("Enter", None) if !typing.text.trim().is_empty() => submit.emit(typing.text.clone()),
        _ if count == 0 => return false,
        ("ArrowDown", chosen) => choose(chosen.map_or(0, |chosen| chosen + 1)),
        ("ArrowUp", chosen) => choose(chosen.unwrap_or(0) + count - 1),
        ("Escape", _) => typing.set(typing.without_suggestions()),
        _ => return false,
    }
    true
}
