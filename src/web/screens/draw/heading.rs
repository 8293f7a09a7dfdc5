//! A weave's name and its place in the catalogue.

use yew::prelude::*;

use crate::{
    app::{Failure, Position, Query, Slot, work::Number},
    catalogue::{MAX_NUMBERED_SIDE, Scope, grouped},
    weave::{Code, Facts, Name, Size},
    web::{handle::App, hooks::use_answer, platform::workers},
};

/// What is known of a weave's catalogue number.
#[derive(Clone, PartialEq)]
pub enum Numbering {
    TooLarge,
    Pending,
    Failed(Failure),
    Found { number: u64, scope: Scope },
}

impl Numbering {
    /// The page of the catalogue that starts with this weave.
    pub fn page(&self, size: Size) -> Option<Query> {
        let Self::Found { number, scope } = *self else {
            return None;
        };
        Some(Query {
            size,
            scope,
            position: Position::From(number),
            ..Query::default()
        })
    }

    fn text(&self) -> String {
        match self {
            Self::TooLarge => "too large for a catalogue number".to_owned(),
            Self::Pending => "catalogue no. …".to_owned(),
            Self::Failed(cause) => format!("no number: {cause}"),
            Self::Found { number, scope } => match scope {
                Scope::Weaves => format!("catalogue no. {}", grouped(number)),
                Scope::AllGrids => format!("no. {} of all grids", grouped(number)),
            },
        }
    }
}

#[hook]
pub fn use_numbering(facts: &Facts) -> Numbering {
    let scope = if facts.loose.is_empty() {
        Scope::Weaves
    } else {
        Scope::AllGrids
    };
    let has_number = facts.size.longer_side() <= MAX_NUMBERED_SIDE;
    let job = has_number.then(|| Number {
        pattern: facts.canonical.pattern.clone(),
        scope,
    });
    let awaited = use_answer(job, async |job| match job {
        Some(job) => Ok(workers::ask(job).await?),
        None => Ok(None),
    });
    if !has_number {
        Numbering::TooLarge
    } else if let Some(number) = awaited.current().and_then(|number| *number) {
        Numbering::Found { number, scope }
    } else {
        awaited
            .failure()
            .map_or(Numbering::Pending, Numbering::Failed)
    }
}

#[derive(Properties, PartialEq)]
pub struct WeaveHeadingProps {
    pub app: App,
    pub name: Option<Name>,
    pub code: Option<Code>,
    pub size: Size,
    pub numbering: Numbering,
}

/// The user's title comes first. The weave's common name then goes underneath.
#[component]
pub fn WeaveHeading(props: &WeaveHeadingProps) -> Html {
    let layout = props.app.state.preferences.layout;
    let title = &props.app.editor(Slot::Draw).draft().metadata.title;
    let name = props.name.clone().map(|name| layout.name(name).to_string());
    let heading = match &name {
        _ if !title.is_empty() => title.as_str(),
        Some(name) => name,
        None => "Your weave",
    };
    let mut details = Vec::from_iter(name.clone().filter(|name| name != heading));
    let step = props.code.as_ref().and_then(Code::satin_step);
    details.extend(step.map(|step| format!("step {step}")));
    details.push(format!("{:#}", props.size));
    details.push(props.numbering.text());
    let code = props.code.as_ref().map(|code| format!("ISO 9354: {code}"));
    html! {
        <header>
            <h2>{ heading }</h2>
            <p class="hint numbering">
                { details.join(" · ") }
                if let Some(code) = code {
                    <span class="code">{ code }</span>
                }
            </p>
        </header>
    }
}
