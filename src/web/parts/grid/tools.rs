//! What dragging on a grid does.

use yew::prelude::*;

use crate::web::parts::{Button, ButtonGroup, Icon};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    Draw,
    Select,
    Pan,
}

impl Tool {
    /// The class of a sheet on which it is in use.
    pub fn class(self) -> &'static str {
        match self {
            Self::Draw => "drawing",
            Self::Select => "selecting",
            Self::Pan => "panning",
        }
    }
}

const TOOLS: [(Tool, &str, Icon); 3] = [
    (Tool::Draw, "Draw", Icon::PENCIL),
    (Tool::Select, "Select", Icon::SELECT),
    (Tool::Pan, "Pan", Icon::PAN),
];

#[derive(Properties, PartialEq)]
pub struct ToolButtonsProps {
    pub value: Tool,
    pub on_change: Callback<Tool>,
}

#[component]
pub fn ToolButtons(props: &ToolButtonsProps) -> Html {
    let choose = |tool: Tool| props.on_change.reform(move |()| tool);
    html! {
        <ButtonGroup label="Tool">
            for (tool, label, icon) in TOOLS {
                <Button {label} {icon} is_pressed={tool == props.value} on_click={choose(tool)} />
            }
        </ButtonGroup>
    }
}
