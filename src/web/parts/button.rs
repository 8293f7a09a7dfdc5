//! Buttons, and links that look like them.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{Icon, IconImage};
use crate::{app::tasks::IncomingFile, web::platform::files};

#[derive(Properties, PartialEq)]
pub struct ButtonProps {
    pub label: AttrValue,
    pub on_click: Callback<()>,
    /// Shown in place of the label, which becomes the tooltip.
    #[prop_or_default]
    pub icon: Option<Icon>,
    #[prop_or_default]
    pub is_primary: bool,
    #[prop_or(true)]
    pub is_enabled: bool,
    /// Given only to a button that stays down.
    #[prop_or_default]
    pub is_pressed: Option<bool>,
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let tooltip = props.icon.map(|_| props.label.clone());
    let class = classes!(
        "button",
        props.is_primary.then_some("primary"),
        props.icon.map(|_| "square"),
    );
    // The `disabled` attribute would drop the keyboard's focus, as at the last undo.
    let onclick = props.is_enabled.then(|| props.on_click.reform(|_| ()));
    html! {
        <button
            type="button"
            {class}
            aria-label={&tooltip}
            title={&tooltip}
            aria-disabled={(!props.is_enabled).then_some("true")}
            aria-pressed={props.is_pressed.map(|is_pressed| is_pressed.to_string())}
            {onclick}
        >
            if let Some(icon) = props.icon {
                <IconImage {icon} />
            } else {
                { &props.label }
            }
        </button>
    }
}

#[derive(Properties, PartialEq)]
pub struct ButtonLinkProps {
    pub label: AttrValue,
    pub href: AttrValue,
    /// It leads to what is shown now.
    #[prop_or_default]
    pub is_current: bool,
    #[prop_or_default]
    pub on_click: Callback<()>,
}

#[component]
pub fn ButtonLink(props: &ButtonLinkProps) -> Html {
    let onclick = props.on_click.reform(|_| ());
    html! {
        <a
            class="button"
            href={&props.href}
            aria-current={props.is_current.then_some("true")}
            {onclick}
        >
            { &props.label }
        </a>
    }
}

#[derive(Properties, PartialEq)]
pub struct ButtonGroupProps {
    pub label: AttrValue,
    pub children: Html,
}

/// Buttons joined side by side.
#[component]
pub fn ButtonGroup(ButtonGroupProps { label, children }: &ButtonGroupProps) -> Html {
    html! {
        <div class="button-group" role="group" aria-label={label}>{ children.clone() }</div>
    }
}

#[derive(Properties, PartialEq)]
pub struct ShowMoreProps {
    #[prop_or(AttrValue::Static("Show more"))]
    pub label: AttrValue,
    pub on_click: Callback<()>,
}

/// Goes under a list that is shown a part at a time.
#[component]
pub fn ShowMore(ShowMoreProps { label, on_click }: &ShowMoreProps) -> Html {
    html! {
        <div>
            <Button {label} {on_click} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct ZoomButtonsProps {
    pub label: AttrValue,
    pub out_label: AttrValue,
    pub in_label: AttrValue,
    /// In rising order. The value need not be one of them.
    pub steps: &'static [usize],
    pub value: usize,
    pub on_change: Callback<usize>,
}

#[component]
pub fn ZoomButtons(props: &ZoomButtonsProps) -> Html {
    let steps = props.steps.iter().copied();
    let smaller = steps.clone().rfind(|step| *step < props.value);
    let larger = steps.clone().find(|step| *step > props.value);
    let zoom_to = |step: Option<usize>| match step {
        Some(step) => props.on_change.reform(move |()| step),
        None => Callback::noop(),
    };
    html! {
        <ButtonGroup label={&props.label}>
            <Button
                label={&props.out_label}
                icon={Icon::MINUS}
                is_enabled={smaller.is_some()}
                on_click={zoom_to(smaller)}
            />
            <Button
                label={&props.in_label}
                icon={Icon::PLUS}
                is_enabled={larger.is_some()}
                on_click={zoom_to(larger)}
            />
        </ButtonGroup>
    }
}

#[derive(Properties, PartialEq)]
pub struct FileButtonProps {
    pub label: AttrValue,
    /// Given at least one file.
    pub on_files: Callback<Vec<IncomingFile>>,
    #[prop_or_default]
    pub takes_many: bool,
    #[prop_or_default]
    pub takes_folder: bool,
}

#[component]
pub fn FileButton(props: &FileButtonProps) -> Html {
    let input = use_node_ref();
    let open_picker = use_callback(input.clone(), |(), input| {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            input.click();
        }
    });
    let on_files = props.on_files.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = files::listed(input.files());
        // Otherwise choosing the same file again would be no change.
        input.set_value("");
        if !files.is_empty() {
            on_files.emit(files);
        }
    };
    html! {
        <span class="file-button">
            <Button label={&props.label} on_click={open_picker} />
            <input
                ref={input}
                type="file"
                hidden=true
                multiple={props.takes_many}
                webkitdirectory={props.takes_folder}
                {onchange}
            />
        </span>
    }
}
