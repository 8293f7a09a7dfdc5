//! Labelled inputs. Each shows the state's value again after a change, so a refused value never lingers.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::{app::Action, draft::Rgb, render::Layout, weave::Sameness, web::handle::App};

#[derive(Properties, PartialEq)]
pub struct FieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Called on Enter or on leaving the field, so that half-typed text is never acted on.
    pub on_change: Callback<String>,
    #[prop_or_default]
    pub is_number: bool,
    #[prop_or_default]
    pub class: &'static str,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// Refused text stays, to be corrected.
    #[prop_or_default]
    pub keeps_text: bool,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let (input, commits) = (use_node_ref(), use_state(|| 0_u32));
    use_effect_with(
        (input.clone(), props.value.clone(), *commits),
        |(input, value, _)| {
            input
                .cast::<HtmlInputElement>()
                .inspect(|input| input.set_value(value));
        },
    );
    let (on_change, keeps_text) = (props.on_change.clone(), props.keeps_text);
    let commit = move |event: Event| {
        on_change.emit(event.target_unchecked_into::<HtmlInputElement>().value());
        commits.set(*commits + u32::from(!keeps_text));
    };
    html! {
        <label class={classes!("field", props.class)}>
            <span>{ &props.label }</span>
            <input
                ref={input}
                type={if props.is_number { "number" } else { "text" }}
                min={props.is_number.then_some("1")}
                placeholder={props.placeholder.clone()}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                onchange={commit}
            />
        </label>
    }
}

/// What is not a whole number is passed on as 0, which every user of this refuses with its own message.
pub fn number_field(label: &'static str, value: usize, on_change: Callback<usize>) -> Html {
    let on_change = on_change.reform(|text: String| {
        text.trim()
            .parse::<u64>()
            .map_or(0, |number| number.try_into().unwrap_or(usize::MAX))
    });
    html! { <Field {label} value={value.to_string()} is_number=true class="count" {on_change} /> }
}

#[derive(Properties, PartialEq)]
struct SelectProps {
    label: &'static str,
    options: Vec<AttrValue>,
    chosen: usize,
    on_choice: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let select = use_node_ref();
    let (element, chosen) = (select.clone(), props.chosen as i32);
    use_effect_with((chosen, props.options.len()), move |_| {
        _ = element
            .cast::<HtmlSelectElement>()
            .inspect(|select| select.set_selected_index(chosen))
    });
    let onchange = props.on_choice.reform(|event: Event| {
        event
            .target_unchecked_into::<HtmlSelectElement>()
            .selected_index()
            .max(0) as usize
    });
    html! {
        <label class="field">
            <span>{ props.label }</span>
            <select ref={select} aria-label={props.label} {onchange}>
                { for props.options.iter().map(|option| html! { <option>{ option }</option> }) }
            </select>
        </label>
    }
}

fn select(props: SelectProps) -> Html {
    html! { <Select ..props /> }
}

pub fn choice<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: impl IntoIterator<Item = (T, impl Into<AttrValue>)>,
    chosen: T,
    on_choice: Callback<T>,
) -> Html {
    let (values, options): (Vec<T>, Vec<AttrValue>) = options
        .into_iter()
        .map(|(value, name)| (value, name.into()))
        .unzip();
    let chosen = values
        .iter()
        .position(|value| *value == chosen)
        .unwrap_or(0);
    select(SelectProps {
        label,
        options,
        chosen,
        on_choice: on_choice.reform(move |index: usize| values[index]),
    })
}

/// A number from `least` to 16, or none. A link may have brought another, which is then offered too.
pub fn limit_choice(
    label: &'static str,
    none: &'static str,
    least: usize,
    chosen: Option<usize>,
    on_choice: Callback<Option<usize>>,
) -> Html {
    let offered = least..=16;
    let limits = offered
        .clone()
        .chain(chosen.filter(|limit| !offered.contains(limit)))
        .map(|limit| (Some(limit), limit.to_string()));
    choice(
        label,
        [(None, none.to_owned())].into_iter().chain(limits),
        chosen,
        on_choice,
    )
}

pub fn layout_choice(app: &App) -> Html {
    choice(
        "Layout",
        Layout::NAMED,
        app.state.preferences.layout,
        app.prefers(|preferences, layout| preferences.layout = layout),
    )
}

pub fn checkbox(label: &'static str, is_checked: bool, on_change: Callback<bool>) -> Html {
    html! {
        <label class="check">
            <input
                type="checkbox"
                checked={is_checked}
                onchange={on_change.reform(move |_| !is_checked)}
            />
            { label }
        </label>
    }
}

/// What else counts as the same weave.
pub fn switches(app: &App) -> Html {
    let now = app.state.sameness;
    html! {
        <div class="row switches" role="group" aria-label="Also count as the same">
            <span>{ "Also count as the same:" }</span>
            { checkbox("Mirror image", now.mirror, app.on(move |mirror| Action::Sameness(Sameness { mirror, ..now }))) }
            { checkbox("The back of the cloth", now.back, app.on(move |back| Action::Sameness(Sameness { back, ..now }))) }
            { checkbox("Cloth turned round", now.turn, app.on(move |turn| Action::Sameness(Sameness { turn, ..now }))) }
        </div>
    }
}

/// `on_try` follows the picker as it is moved, and `on_settle` is called when it closes.
pub fn colour_well(
    label: String,
    colour: Rgb,
    on_try: Callback<Rgb>,
    on_settle: Callback<()>,
) -> Html {
    let tried = move |event: InputEvent| {
        Rgb::parse(&event.target_unchecked_into::<HtmlInputElement>().value()).unwrap_or(colour)
    };
    html! {
        <input
            class="well"
            type="color"
            aria-label={label.clone()}
            title={label}
            value={format!("{colour:#}")}
            oninput={on_try.reform(tried)}
            onchange={on_settle.reform(|_| ())}
        />
    }
}
