//! How much of each yarn the warp and the weft take.

use std::rc::Rc;

use yew::prelude::*;

use super::{SheetProps, figure::FigureView};
use crate::{
    draft::{BySet, ThreadSet, UnitSystem},
    project::{Material, Quantity, Sheet, figures::Figures},
    render::words::counted,
    web::{
        hooks::use_open_state,
        parts::{ColourDot, ShowMore},
    },
};

/// So many fit on the printed page. The others are summed in one row until they are asked for.
const MOST_YARNS_LISTED: usize = 14;

#[component]
pub fn YarnTable(SheetProps { sheet, units }: &SheetProps) -> Html {
    let units = *units;
    let all = use_open_state();
    let count = sheet.materials.len();
    let listed = if all.is_open {
        count
    } else {
        count.min(MOST_YARNS_LISTED)
    };
    let quantities = BySet::from_fn(|set| sheet.quantities(set));
    let sum_of = |yarns: std::ops::Range<usize>| {
        BySet::from_fn(|set| quantities[set][yarns.clone()].iter().copied().sum())
    };
    let is_guessed = sheet.materials.iter().any(Material::is_guess);
    html! {
        <section class="panel stack" aria-label="Yarn needed">
            <h2 class="label">{ "Yarn needed" }</h2>
            <ul class="yarn-table">
                for (index, material) in sheet.materials[..listed].iter().enumerate() {
                    <YarnRow
                        {sheet}
                        {units}
                        name={material.name.clone()}
                        material={material.clone()}
                        needs={sum_of(index..index + 1)}
                    />
                }
                if listed < count {
                    <YarnRow
                        {sheet}
                        {units}
                        name={counted(count - listed, "other yarn")}
                        needs={sum_of(listed..count)}
                    />
                }
                if count > 1 {
                    <YarnRow {sheet} {units} name="All yarns" needs={sum_of(0..count)} />
                }
            </ul>
            <div class="screen-only" hidden={listed == count}>
                <ShowMore label="Show every yarn" on_click={all.open} />
            </div>
            <p class="hint">
                { "Each length is rounded up by itself." }
                if is_guessed {
                    { " Weights are guesses until you type each yarn as on its label." }
                }
            </p>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct YarnRowProps {
    sheet: Rc<Sheet>,
    units: UnitSystem,
    name: AttrValue,
    /// A row of totals has none.
    #[prop_or_default]
    material: Option<Material>,
    needs: BySet<Quantity>,
}

#[component]
fn YarnRow(props: &YarnRowProps) -> Html {
    let figures = Figures {
        sheet: &props.sheet,
        units: props.units,
    };
    let material = props.material.as_ref();
    let needs = props.needs;
    html! {
        <li class={material.is_none().then_some("total")}>
            <p>
                if let Some(material) = material {
                    <ColourDot colour={material.colour} />
                }
                <strong>
                    { &props.name }
                </strong>
                { " " }
                <small>{ material.map(|material| material.label.clone()) }</small>
            </p>
            for set in ThreadSet::BOTH {
                if needs[set].threads > 0 {
                    <FigureView figure={figures.yarn_in(set, needs[set], material)} />
                } else {
                    <span />
                }
            }
            <FigureView figure={figures.yarn_in_both(needs.warp, needs.weft)} />
        </li>
    }
}
