use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Icon;
use crate::web::platform::files::{self, Incoming};

#[must_use]
pub struct Button {
    label: AttrValue,
    on_click: Callback<()>,
    icon: Option<Icon>,
    is_primary: bool,
    is_enabled: bool,
    is_pressed: Option<bool>,
}

impl Button {
    pub fn new(label: impl Into<AttrValue>, on_click: Callback<()>) -> Self {
        Self {
            label: label.into(),
            on_click,
            icon: None,
            is_primary: false,
            is_enabled: true,
            is_pressed: None,
        }
    }

    /// Shows the icon in place of the label.
    pub fn icon(self, icon: Icon) -> Self {
        Self {
            icon: Some(icon),
            ..self
        }
    }

    pub fn primary(self) -> Self {
        Self {
            is_primary: true,
            ..self
        }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self {
            is_pressed: Some(is_pressed),
            ..self
        }
    }

    pub fn view(self) -> Html {
        let Self {
            label,
            on_click,
            icon,
            is_primary,
            is_enabled,
            is_pressed,
        } = self;
        let hidden_label = icon.map(|_| label.clone());
        // A truly disabled button would drop the keyboard's focus, as on the last page or the last undo.
        html! {
            <button
                type="button"
                class={classes!("button", is_primary.then_some("primary"), icon.map(|_| "square"))}
                aria-label={hidden_label.clone()}
                title={hidden_label}
                aria-disabled={(!is_enabled).then_some("true")}
                aria-pressed={is_pressed.map(|is_pressed| is_pressed.to_string())}
                onclick={move |_| if is_enabled { on_click.emit(()) }}
            >
                { icon.map_or_else(|| label.into(), Icon::view) }
            </button>
        }
    }
}

/// Buttons side by side, of which one is pressed.
pub fn segments(label: &'static str, buttons: impl IntoIterator<Item = Button>) -> Html {
    fn group(label: &'static str, buttons: Html) -> Html {
        html! { <div class="segments" role="group" aria-label={label}>{ buttons }</div> }
    }
    group(label, buttons.into_iter().map(Button::view).collect())
}

#[derive(Properties, PartialEq)]
pub struct FileButtonProps {
    pub label: AttrValue,
    pub on_files: Callback<Vec<Incoming>>,
    #[prop_or_default]
    pub takes_many: bool,
    #[prop_or_default]
    pub takes_folder: bool,
}

#[component]
pub fn FileButton(props: &FileButtonProps) -> Html {
    let input = use_node_ref();
    let picker = input.clone();
    let choose = Callback::from(move |()| {
        _ = picker
            .cast::<HtmlInputElement>()
            .inspect(|picker| picker.click())
    });
    let on_files = props.on_files.clone();
    let chosen = move |event: Event| {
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
            { Button::new(props.label.clone(), choose).view() }
            <input
                ref={input}
                type="file"
                hidden=true
                multiple={props.takes_many}
                webkitdirectory={props.takes_folder}
                onchange={chosen}
            />
        </span>
    }
}
