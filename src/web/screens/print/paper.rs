//! The printout itself. It is made of small blocks, between which the browser breaks its pages.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    draft::{Draft, ThreadSet},
    render::{
        Layout,
        print::{ColourKey, Figure, Listing, Printout},
        words::counted,
    },
    web::parts::{Cloth, ColourDot, InlineSvg},
};

/// The page's pixels to a thread of the cloth.
const PITCH: usize = 5;

#[derive(Properties, PartialEq)]
pub struct PaperProps {
    pub draft: Rc<Draft>,
    pub printout: Rc<Printout>,
    pub layout: Layout,
    pub shows_cloth: bool,
    /// A project sheet counts them too, and for the whole warp.
    #[prop_or(true)]
    pub shows_heddles: bool,
}

#[component]
pub fn Paper(props: &PaperProps) -> Html {
    let PaperProps {
        draft,
        printout,
        layout,
        ..
    } = props;
    let treadling = match printout.treadles {
        Some(_) => "Treadling",
        None => "Liftplan",
    };
    let parts = printout.sheets.len();
    let caption = |index: usize| format!("{}, part {} of {parts}", title(draft), index + 1);
    html! {
        <article
            class={classes!(
                    "paper",
                    (parts > 1).then_some("paged"),
                    layout.reverses_ends().then_some("from-right"),
                )}
        >
            <div class="stack front">
                <Summary {draft} {printout} />
                if props.shows_heddles {
                    <Heddles {draft} {printout} />
                }
                <Colours
                    {draft}
                    {printout}
                />
            </div>
            for (index, figure) in printout.sheets.iter().enumerate() {
                <Picture name={caption(index)} figure={figure.clone()} />
            }
            <Part name="Threading" listing={printout.threading.clone()} class="rows" />
            <div class="lifting">
                <Part name="Tie-up" listing={printout.tie_up.clone()} />
                <Part name={treadling} listing={printout.treadling.clone()} class="columns" />
            </div>
            if let Some(figure) = printout.drawdown.clone() {
                <Picture name="Drawdown" {figure} />
            }
            if props.shows_cloth {
                <figure>
                    <figcaption>{ "Cloth" }</figcaption>
                    <Cloth {draft} label="The face of the cloth" pitch={PITCH} layout={*layout} />
                </figure>
            }
        </article>
    }
}

fn title(draft: &Draft) -> &str {
    match draft.metadata.title.as_str() {
        "" => "Weaving draft",
        title => title,
    }
}

#[derive(Properties, PartialEq)]
struct PrintoutProps {
    draft: Rc<Draft>,
    printout: Rc<Printout>,
}

#[component]
fn Summary(PrintoutProps { draft, printout }: &PrintoutProps) -> Html {
    let ends = counted(printout.size.ends(), "end");
    let picks = counted(printout.size.picks(), "pick");
    let shafts = counted(printout.heddles.len(), "shaft");
    let lifting = match printout.treadles {
        Some(treadles) => counted(treadles, "treadle"),
        None => "liftplan".to_owned(),
    };
    let legend = &printout.legend;
    html! {
        <section class="stack summary">
            <h1>{ title(draft) }</h1>
            <p>{ format!("{ends} by {picks}; {shafts}, {lifting}. {legend}") }</p>
            if !draft.metadata.notes.trim().is_empty() {
                <p class="prose">{ draft.metadata.notes.trim() }</p>
            }
        </section>
    }
}

#[component]
fn Heddles(PrintoutProps { printout, .. }: &PrintoutProps) -> Html {
    let ends = counted(printout.size.ends(), "end");
    html! {
        <section class="stack summary">
            <h2 class="label">{ format!("Heddles per shaft, for {ends}") }</h2>
            <ul class="heddles">
                for (shaft, heddles) in printout.heddles.iter().enumerate() {
                    <li>
                        <small>{ format!("Shaft {}", shaft + 1) }</small>
                        { heddles }
                    </li>
                }
            </ul>
        </section>
    }
}

#[component]
fn Colours(PrintoutProps { printout, .. }: &PrintoutProps) -> Html {
    let Some(colours) = &printout.colours else {
        return html! {
            <div hidden=true />
        };
    };
    html! {
        <section class="stack summary">
            <h2 class="label">{ "Colour order, from thread 1" }</h2>
            <p>
                for key in &colours.keys {
                    <span class="stripe">
                        <ColourDot colour={key.colour} />
                        <strong>{ &key.letter }</strong>
                        { describe(key) }
                    </span>
                }
            </p>
            for set in ThreadSet::BOTH {
                <p>
                    <strong>{ set.name() }{ ": " }</strong>
                    { &colours.orders[set] }
                </p>
            }
        </section>
    }
}

/// " navy (264 ends, 24 picks) ".
fn describe(key: &ColourKey) -> String {
    let used = ThreadSet::BOTH
        .into_iter()
        .filter(|set| key.threads[*set] > 0);
    let counts: Vec<String> = used
        .map(|set| counted(key.threads[set], set.thread()))
        .collect();
    format!(" {} ({}) ", key.name, counts.join(", "))
}

#[derive(Properties, PartialEq)]
struct PartProps {
    name: &'static str,
    listing: Option<Listing>,
    #[prop_or_default]
    class: Classes,
}

#[component]
fn Part(props: &PartProps) -> Html {
    let Some(listing) = &props.listing else {
        return html! {
            <div hidden=true />
        };
    };
    html! {
        <section class={classes!("part", props.class.clone())} aria-label={props.name}>
            <h2 class="label">{ props.name }</h2>
            { match listing {
                Listing::Text(text) => html! { <p>{ text }</p> },
                Listing::Strips(strips) => html! {
                    <div class="strips">
                        for strip in strips {
                            <InlineSvg svg={strip.clone()} />
                        }
                    </div>
                },
            } }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct PictureProps {
    name: AttrValue,
    figure: Figure,
}

#[component]
fn Picture(PictureProps { name, figure }: &PictureProps) -> Html {
    html! {
        <figure>
            <figcaption class="clipped">{ name }{ ": " }{ &figure.caption }</figcaption>
            <InlineSvg svg={figure.svg.clone()} />
        </figure>
    }
}
