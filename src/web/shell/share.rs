//! Copy link, and what to send when a link will not do.

use yew::prelude::*;

use super::download::close_and_download;
use crate::{
    app::{Notice, work::Product},
    formats::Format,
    web::{
        handle::App,
        hooks::chain,
        parts::{Button, Dialog},
        platform::{clipboard, history, page},
    },
};

const FILE_ADVICE: &str =
    "A picture shows anyone the cloth, and every weaving program opens a WIF.";

/// Why a link was not simply copied.
#[derive(Clone, PartialEq)]
pub enum LinkProblem {
    TooLarge,
    /// This link works on this computer alone.
    Private(String),
    /// The browser would not copy this link.
    NotCopied(String),
}

impl LinkProblem {
    fn title(&self) -> &'static str {
        match self {
            Self::TooLarge => "Too large for a link",
            Self::Private(_) => "This link works only here",
            Self::NotCopied(_) => "Copy this link",
        }
    }

    fn explanation(&self) -> &'static str {
        match self {
            Self::TooLarge => {
                "This draft does not fit in a link. Reduce it to its repeat, or send it as a file."
            }
            Self::Private(_) => {
                "Weave Atlas is running on your own computer, \
                so a link to it is useless to anyone else."
            }
            Self::NotCopied(_) => {
                "The browser would not copy the link, so select it below and copy it yourself."
            }
        }
    }

    fn link(&self) -> Option<&str> {
        match self {
            Self::TooLarge => None,
            Self::Private(link) | Self::NotCopied(link) => Some(link),
        }
    }
}

pub fn copy_link(app: &App, on_problem: &Callback<LinkProblem>) {
    match app
        .state
        .address()
        .map(|address| history::full_link(&address))
    {
        None => on_problem.emit(LinkProblem::TooLarge),
        Some(link) if page::is_private() => on_problem.emit(LinkProblem::Private(link)),
        Some(link) => copy(app, link, on_problem.reform(LinkProblem::NotCopied)),
    }
}

/// `on_refusal` is given the link back.
fn copy(app: &App, link: String, on_refusal: Callback<String>) {
    app.spawn(async move |app| {
        if clipboard::write_to_system(&link).await {
            app.notify(Notice::LinkCopied);
        } else {
            on_refusal.emit(link);
        }
    });
}

#[derive(Properties, PartialEq)]
pub struct ShareDialogProps {
    pub app: App,
    pub problem: LinkProblem,
    pub on_close: Callback<()>,
}

#[component]
pub fn ShareDialog(props: &ShareDialogProps) -> Html {
    let ShareDialogProps {
        app,
        problem,
        on_close,
    } = props;
    let has_weave = !app.state.screen.slots().is_empty();
    let picture = Product::Cloth(app.state.preferences.layout);
    let save_picture = close_and_download(app, picture, on_close);
    let extent = app.editor(app.state.active_slot()).draft().usual_extent();
    let save_wif = close_and_download(app, Product::File(Format::Wif, extent), on_close);
    let copy_anyway = |link: &str| {
        let link = link.to_owned();
        let on_refusal = app.with(|app, _| app.notify(Notice::CopyRefused));
        let copy = app.with(move |app, ()| copy(app, link.clone(), on_refusal.clone()));
        chain(on_close.clone(), &copy)
    };
    html! {
        <Dialog title={problem.title()} {on_close}>
            <p>{ problem.explanation() }</p>
            if has_weave {
                <p>{ FILE_ADVICE }</p>
                <div class="row">
                    <Button label="Download a picture" is_primary=true on_click={save_picture} />
                    <Button label="Download a WIF" is_primary=true on_click={save_wif} />
                </div>
            }
            if let Some(link) = problem.link() {
                <div class="row ruled">
                    <input
                        class="grow"
                        type="text"
                        readonly=true
                        aria-label="Link"
                        value={link.to_owned()}
                    />
                    <Button label="Copy it anyway" on_click={copy_anyway(link)} />
                </div>
            }
        </Dialog>
    }
}
