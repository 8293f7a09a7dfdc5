//! Ways to choose among a few values.

use web_sys::HtmlSelectElement;
use yew::{html::IntoPropValue, prelude::*};

use super::{Button, ButtonGroup};

/// Values with their labels. As a prop, write an array or a `Vec` of `(value, label)`.
#[derive(PartialEq)]
pub struct Options<T>(Vec<(T, AttrValue)>);

impl<T, L: Into<AttrValue>> IntoPropValue<Options<T>> for Vec<(T, L)> {
    fn into_prop_value(self) -> Options<T> {
        let options = self.into_iter().map(|(value, label)| (value, label.into()));
        Options(options.collect())
    }
}

impl<T, L: Into<AttrValue>, const N: usize> IntoPropValue<Options<T>> for [(T, L); N] {
    fn into_prop_value(self) -> Options<T> {
        Vec::from(self).into_prop_value()
    }
}

#[derive(Properties, PartialEq)]
pub struct ChoiceProps<T: PartialEq> {
    pub label: AttrValue,
    pub options: Options<T>,
    pub value: T,
    pub on_change: Callback<T>,
}

/// A drop-down menu.
#[component]
pub fn Select<T: Copy + PartialEq + 'static>(props: &ChoiceProps<T>) -> Html {
    let select = use_node_ref();
    let Options(options) = &props.options;
    let values: Vec<T> = options.iter().map(|(value, _)| *value).collect();
    let chosen = values.iter().position(|value| *value == props.value);
    use_effect_with(
        (select.clone(), chosen, values.len()),
        |(select, chosen, _)| {
            if let Some(select) = select.cast::<HtmlSelectElement>() {
                select.set_selected_index(chosen.unwrap_or(0) as i32);
            }
        },
    );
    let onchange = props.on_change.reform(move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        values[select.selected_index().max(0) as usize]
    });
    html! {
        <label class="field">
            <span>{ &props.label }</span>
            <select ref={select} aria-label={&props.label} {onchange}>
                for (_, label) in options {
                    <option>{ label }</option>
                }
            </select>
        </label>
    }
}

/// Buttons side by side, of which the chosen one is pressed.
#[component]
pub fn ChoiceButtons<T: Copy + PartialEq + 'static>(props: &ChoiceProps<T>) -> Html {
    let Options(options) = &props.options;
    let choose = |value: T| props.on_change.reform(move |()| value);
    html! {
        <ButtonGroup label={&props.label}>
            for (value, label) in options {
                <Button {label} is_pressed={*value == props.value} on_click={choose(*value)} />
            }
        </ButtonGroup>
    }
}

#[derive(Properties, PartialEq)]
pub struct LimitSelectProps {
    pub label: AttrValue,
    /// What having no limit is called.
    #[prop_or(AttrValue::Static("Any"))]
    pub none_label: AttrValue,
    pub least: usize,
    pub value: Option<usize>,
    pub on_change: Callback<Option<usize>>,
}

/// A number from `least` to 16, or none. A link may bring another, which is then offered too.
#[component]
pub fn LimitSelect(props: &LimitSelectProps) -> Html {
    let usual = props.least..=16;
    let unusual = props.value.filter(|limit| !usual.contains(limit));
    let mut options = vec![(None, props.none_label.to_string())];
    for limit in usual.chain(unusual) {
        options.push((Some(limit), limit.to_string()));
    }
    html! {
        <Select<Option<usize>>
            label={&props.label}
            {options}
            value={props.value}
            on_change={&props.on_change}
        />
    }
}

#[derive(Properties, PartialEq)]
pub struct CheckboxProps {
    pub label: AttrValue,
    pub value: bool,
    pub on_change: Callback<bool>,
}

#[component]
pub fn Checkbox(props: &CheckboxProps) -> Html {
    let checked = props.value;
    let onchange = props.on_change.reform(move |_| !checked);
    html! {
        <label class="checkbox">
            <input type="checkbox" {checked} {onchange} />
            { &props.label }
        </label>
    }
}
