//! What dressing the loom takes: the winding order, the heddles and the sleying.

use std::rc::Rc;

use yew::prelude::*;

use super::{SheetProps, figure::FigureView};
use crate::{
    catalogue::grouped,
    project::{Sheet, Stripe},
    render::words::counted,
    web::{
        hooks::use_open_state,
        parts::{ColourDot, ShowMore},
    },
};

// So many fit on the printed page. The others wait until they are asked for.
const MOST_STRIPES_LISTED: usize = 120;
const MOST_SHAFTS_LISTED: usize = 40;
/// A last, partial repeat with more stripes than this is not listed again.
const MOST_STRIPES_REPEATED: usize = 8;

#[component]
pub fn Warping(props: &SheetProps) -> Html {
    let sheet = &props.sheet;
    let figures = props.figures();
    let winding = sheet.winding();
    let rest: usize = winding.rest.iter().map(|stripe| stripe.ends).sum();
    let rest = counted(rest, "end");
    let lead = match winding.times {
        1 => "From end 1:".to_owned(),
        times if winding.border.is_empty() => format!("From end 1, wind {} times:", grouped(times)),
        times => format!("Then wind {} times:", grouped(times)),
    };
    html! {
        <section class="panel stack" aria-label="Dressing the loom">
            <h2 class="label">{ "Winding order" }</h2>
            <Stripes {sheet} lead="From end 1:" stripes={winding.border} />
            <Stripes {sheet} {lead} stripes={winding.repeat} />
            if winding.ends_within_repeat && winding.rest.len() > MOST_STRIPES_REPEATED {
                <p>{ format!("Then the first {rest} of that order once more.") }</p>
            } else {
                <Stripes {sheet} lead="Then:" stripes={winding.rest} />
            }
            <p hidden={!sheet.settings.has_floating_selvedges}>
                { "Wind one more end at each side, like its neighbour, as a floating selvedge." }
            </p>
            <h2 class="label ruled">{ "Heddles" }</h2>
            <HeddleCounts {sheet} units={props.units} />
            <h2 class="label ruled">{ "Reed" }</h2>
            <FigureView figure={figures.sleying()} />
            <p class="hint hide-if-empty">{ figures.sleying_caution() }</p>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct StripesProps {
    sheet: Rc<Sheet>,
    lead: AttrValue,
    stripes: Vec<Stripe>,
}

#[component]
fn Stripes(props: &StripesProps) -> Html {
    let all = use_open_state();
    let count = props.stripes.len();
    let listed = if all.is_open {
        count
    } else {
        count.min(MOST_STRIPES_LISTED)
    };
    let materials = &props.sheet.materials;
    html! {
        <div class="winding" hidden={count == 0}>
            <span class="hint">{ &props.lead }</span>
            for stripe in &props.stripes[..listed] {
                <span>
                    <ColourDot colour={materials[stripe.material].colour} />
                    { format!(" {} {}", grouped(stripe.ends), materials[stripe.material].name) }
                </span>
            }
            if listed < count {
                <Remainder count={count - listed} noun="stripe" on_show={all.open} />
            }
        </div>
    }
}

#[component]
fn HeddleCounts(props: &SheetProps) -> Html {
    let all = use_open_state();
    let Some((heddles, figure)) = props.sheet.heddles.as_ref().zip(props.figures().heddles())
    else {
        return html! {
            <p class="hint">{ "This weave needs a Jacquard loom, with a heddle for each end." }</p>
        };
    };
    let unthreaded = counted(heddles.unthreaded, "end");
    let count = heddles.on_shaft.len();
    let listed = if all.is_open {
        count
    } else {
        count.min(MOST_SHAFTS_LISTED)
    };
    html! {
        <div class="stack">
            <ul class="shaft-heddles">
                for (shaft, heddles) in heddles.on_shaft[..listed].iter().enumerate() {
                    <li>
                        <small>{ format!("Shaft {} ", shaft + 1) }</small>
                        <strong>{ grouped(heddles) }</strong>
                    </li>
                }
            </ul>
            if listed < count {
                <Remainder count={count - listed} noun="shaft" on_show={all.open} />
            }
            <FigureView
                {figure}
            />
            if heddles.unthreaded > 0 {
                <p class="hint">{ format!("The draft leaves {unthreaded} on no shaft.") }</p>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct RemainderProps {
    count: usize,
    noun: &'static str,
    on_show: Callback<()>,
}

/// Stands for the end of a long list.
#[component]
fn Remainder(props: &RemainderProps) -> Html {
    let rest = counted(props.count, &format!("more {}", props.noun));
    html! {
        <div>
            <p class="hint print-only">{ format!("… and {rest}, which the app can show.") }</p>
            <div class="screen-only">
                <ShowMore label={format!("Show {rest}")} on_click={&props.on_show} />
            </div>
        </div>
    }
}
