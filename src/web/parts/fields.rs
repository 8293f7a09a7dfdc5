//! Labelled inputs.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::draft::Rgb;

fn value_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// 0 for what is no whole number.
pub fn whole_number_in(text: &str) -> usize {
    let number: u64 = text.trim().parse().unwrap_or(0);
    number.try_into().unwrap_or(usize::MAX)
}

/// Sets an input's value only when `value` or `revision` changes. A `value` attribute would set
/// it at every render, and so undo what the user is typing or dragging.
#[hook]
pub(super) fn use_input(value: AttrValue, revision: u32) -> NodeRef {
    let input = use_node_ref();
    use_effect_with((input.clone(), value, revision), |(input, value, _)| {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            input.set_value(value);
        }
    });
    input
}

#[derive(Properties, PartialEq)]
pub struct TextFieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Called on Enter or on leaving the field, so that half-typed text is never acted on.
    pub on_change: Callback<String>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// The label is for screen readers alone.
    #[prop_or_default]
    pub hides_label: bool,
    /// Refused text stays, to be corrected. Otherwise `value` is shown again after each change.
    #[prop_or_default]
    pub keeps_text: bool,
    #[prop_or_default]
    pub is_number: bool,
    #[prop_or_default]
    pub class: Classes,
}

#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let revision = use_state(|| 0);
    let input = use_input(props.value.clone(), *revision);
    let on_change = props.on_change.clone();
    let keeps_text = props.keeps_text;
    let onchange = move |event: Event| {
        on_change.emit(value_of(&event));
        if !keeps_text {
            revision.set(*revision + 1);
        }
    };
    let class = classes!(
        "field",
        props.is_number.then_some("number"),
        props.class.clone()
    );
    html! {
        <label {class}>
            <span class={props.hides_label.then_some("visually-hidden")}>{ &props.label }</span>
            <input
                ref={input}
                type={if props.is_number { "number" } else { "text" }}
                min={props.is_number.then_some("1")}
                placeholder={&props.placeholder}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                {onchange}
            />
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct NumberFieldProps {
    pub label: AttrValue,
    pub value: usize,
    /// Given 0 for what is not a whole number, to be refused with a message that fits the field.
    pub on_change: Callback<usize>,
}

#[component]
pub fn NumberField(props: &NumberFieldProps) -> Html {
    let on_change = props
        .on_change
        .reform(|text: String| whole_number_in(&text));
    let value = props.value.to_string();
    html! {
        <TextField label={&props.label} {value} is_number=true {on_change} />
    }
}

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    pub label: AttrValue,
    /// From 0 to `max`.
    pub value: u64,
    pub max: u64,
    /// What a screen reader says for the value.
    pub value_text: AttrValue,
    /// Called when the slider is let go.
    pub on_change: Callback<u64>,
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let input = use_input(props.value.to_string().into(), 0);
    let onchange = props
        .on_change
        .reform(|event: Event| value_of(&event).parse().unwrap_or(0));
    html! {
        <input
            ref={input}
            class="grow"
            type="range"
            min="0"
            max={props.max.to_string()}
            aria-label={&props.label}
            aria-valuetext={&props.value_text}
            {onchange}
        />
    }
}

#[derive(Properties, PartialEq)]
pub struct ColourInputProps {
    pub label: AttrValue,
    pub value: Rgb,
    /// Follows the picker as it is moved.
    pub on_input: Callback<Rgb>,
    /// Called when the picker closes on a new colour.
    #[prop_or_default]
    pub on_done: Callback<()>,
}

#[component]
pub fn ColourInput(props: &ColourInputProps) -> Html {
    let colour = props.value;
    let picked = move |event: InputEvent| Rgb::parse(&value_of(&event)).unwrap_or(colour);
    let oninput = props.on_input.reform(picked);
    let onchange = props.on_done.reform(|_| ());
    html! {
        <input
            class="colour-input"
            type="color"
            aria-label={&props.label}
            title={&props.label}
            value={format!("{colour:#}")}
            {oninput}
            {onchange}
        />
    }
}
