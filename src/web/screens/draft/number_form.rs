//! A number or two, and the button that acts on them.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::parts::whole_number_in;

/// Past the end of any list.
const NOWHERE: usize = usize::MAX - 1;

/// A place typed from 1, as an index. What is no such number is past the end, and is refused there.
pub fn index_in(text: &str) -> usize {
    whole_number_in(text).checked_sub(1).unwrap_or(NOWHERE)
}

#[derive(Properties, PartialEq)]
pub struct NumberFormProps {
    /// The label and first value of each field.
    pub fields: Vec<(AttrValue, usize)>,
    /// Each button's label, and what is given the fields' texts. Enter presses the first.
    pub buttons: Vec<(AttrValue, Callback<Vec<String>>)>,
}

#[component]
pub fn NumberForm(NumberFormProps { fields, buttons }: &NumberFormProps) -> Html {
    let inputs = use_memo(fields.len(), |count| {
        Vec::from_iter((0..*count).map(|_| NodeRef::default()))
    });
    let first_values: Vec<usize> = fields.iter().map(|(_, value)| *value).collect();
    use_effect_with((inputs.clone(), first_values), |(inputs, values)| {
        for (input, value) in inputs.iter().zip(values) {
            if let Some(input) = input.cast::<HtmlInputElement>() {
                input.set_value(&value.to_string());
            }
        }
    });
    let submit = |on_submit: &Callback<Vec<String>>| {
        let inputs = inputs.clone();
        on_submit.reform(move |event: MouseEvent| {
            event.prevent_default();
            let inputs = inputs.iter().filter_map(NodeRef::cast::<HtmlInputElement>);
            inputs.map(|input| input.value()).collect()
        })
    };
    html! {
        <form class="row tight number-form">
            for ((label, _), input) in fields.iter().zip(inputs.iter()) {
                <label class="field number">
                    <span>{ label }</span>
                    <input ref={input} type="number" min="1" />
                </label>
            }
            <div class="button-group">
                for (label, on_submit) in buttons {
                    <button class="button" onclick={submit(on_submit)}>{ label }</button>
                }
            </div>
        </form>
    }
}
