//! The sett, and each yarn's thickness and fibre: plain choices first, and numbers behind them.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Action, Edit, Notice, Slot, work::MeasureHoles},
    cloth::{
        ClothError, Sett, Sizes,
        choices::{Choice, NAMED_THICKNESSES, YarnGroup, sett_text, thickness_text},
    },
    draft::{Draft, Fibre, ThreadSet, UnitSystem},
    web::{
        handle::{App, AppProps},
        hooks::{set, use_answer},
        parts::{Button, Checkbox, ChoiceButtons, ColourDot, Select, TextField},
        platform::workers,
    },
};

/// A set with more yarns is changed as a whole.
const MOST_YARNS_LISTED: usize = 16;
const UNITS: [(UnitSystem, &str); 2] = [
    (UnitSystem::Metric, "Centimetres"),
    (UnitSystem::Imperial, "Inches"),
];
const FIBRES: [(Fibre, &str); 4] = [
    (Fibre::Cotton, "Cotton"),
    (Fibre::Linen, "Linen"),
    (Fibre::Wool, "Wool"),
    (Fibre::Silk, "Silk"),
];

#[derive(Properties, PartialEq)]
pub struct YarnAndSettProps {
    pub app: App,
    pub sizes: Rc<Sizes>,
}

#[component]
pub fn YarnAndSett(YarnAndSettProps { app, sizes }: &YarnAndSettProps) -> Html {
    let shows_numbers = use_state(|| false);
    let units = app.state.preferences.units;
    let draft = app.editor(Slot::Draw).draft();
    let has_own_sett = ThreadSet::BOTH.iter().any(|&set| sizes.has_own_sett(set));
    let chosen = Sett::of(sizes);
    let choose_sett = |sett| chooses(app, move |(), _| Ok(Choice::Sett(sett)));
    let summary = format!(
        "{} ends and {} picks {}",
        sett_text(sizes, ThreadSet::Warp, units),
        sett_text(sizes, ThreadSet::Weft, units),
        per_unit(units),
    );
    html! {
        <div class="stack yarn-and-sett" role="group" aria-label="Yarn and sett">
            <HolesNote {app} />
            <div class="row spread">
                <h2 class="label">{ "Sett" }</h2>
                <span class="hint grow" role="status">{ summary }</span>
                <Checkbox label="Numbers" value={*shows_numbers} on_change={set(&shows_numbers)} />
            </div>
            <div class="row tight" role="group" aria-label="Sett">
                <Button label="Automatic" is_pressed={!has_own_sett} on_click={choose_sett(None)} />
                for (sett, label) in Sett::NAMED {
                    <Button
                        {label}
                        is_pressed={chosen == Some(sett)}
                        on_click={choose_sett(Some(sett))}
                    />
                }
            </div>
            if *shows_numbers {
                <SettNumbers {app} {sizes} />
            }
            <ul
                class="yarn-rows ruled"
            >
                for (yarns, name) in groups(draft) {
                    <YarnRow {app} {sizes} {yarns} {name} shows_numbers={*shows_numbers} />
                }
            </ul>
        </div>
    }
}

/// Says whether lace opens. If the worker fails, the picture of the cloth says so.
#[component]
fn HolesNote(AppProps { app }: &AppProps) -> Html {
    let job = MeasureHoles {
        draft: app.editor(Slot::Draw).draft().clone(),
    };
    let awaited = use_answer(job, async |job| Ok(workers::ask(job).await?));
    let units = app.state.preferences.units;
    html! {
        <p class="hint holes" role="status" aria-busy={awaited.is_pending().to_string()}>
            { awaited.latest().map(|holes| holes.in_words(units)) }
        </p>
    }
}

#[component]
fn SettNumbers(YarnAndSettProps { app, sizes }: &YarnAndSettProps) -> Html {
    let units = app.state.preferences.units;
    let set_units = app.prefers(|preferences, units| preferences.units = units);
    let type_sett = |set| {
        chooses(app, move |text: String, units| {
            Choice::typed_sett(set, &text, units)
        })
    };
    html! {
        <div class="row">
            for (set, threads) in [(ThreadSet::Warp, "Ends"), (ThreadSet::Weft, "Picks")] {
                <TextField
                    class="decimal"
                    label={format!("{threads} {}", per_unit(units))}
                    value={sett_text(sizes, set, units)}
                    on_change={type_sett(set)}
                />
            }
            <ChoiceButtons<UnitSystem>
                label="Units"
                options={UNITS}
                value={units}
                on_change={set_units}
            />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct YarnRowProps {
    app: App,
    sizes: Rc<Sizes>,
    yarns: YarnGroup,
    name: AttrValue,
    shows_numbers: bool,
}

#[component]
fn YarnRow(props: &YarnRowProps) -> Html {
    let YarnRowProps { app, name, .. } = props;
    let yarns = props.yarns;
    let units = app.state.preferences.units;
    let unit = match units {
        UnitSystem::Metric => "mm",
        UnitSystem::Imperial => "in",
    };
    let draft = app.editor(Slot::Draw).draft();
    let colour = match yarns {
        YarnGroup::One(set, number) => draft.threads[set].yarns().get(number).map(|it| it.colour),
        _ => None,
    };

    let thickness = yarns.thickness(draft, &props.sizes);
    let number = thickness.map(|thickness| thickness_text(thickness, units));
    let unnamed = number.as_ref().map(|number| format!("{number} {unit}"));
    let thicknesses = options(&NAMED_THICKNESSES, thickness, unnamed);
    let fibre = yarns.fibre(draft);
    let set_thickness = chooses(app, move |it, _| Ok(Choice::Thickness(yarns, it)));
    let set_fibre = chooses(app, move |it, _| Ok(Choice::Fibre(yarns, it)));
    let type_thickness = chooses(app, move |text: String, units| {
        Choice::typed_thickness(yarns, &text, units)
    });
    html! {
        <li class="row tight no-wrap">
            <span class="grow clipped">
                if let Some(colour) = colour {
                    <ColourDot {colour} />
                }
                { name }
            </span>
            if props.shows_numbers {
                <TextField
                    class="decimal"
                    label={format!("{name}: thickness in {unit}")}
                    hides_label=true
                    value={number.unwrap_or_default()}
                    placeholder="Mixed"
                    on_change={type_thickness}
                />
                <span class="hint" aria-hidden="true">{ unit }</span>
            } else {
                <Select<Option<f64>>
                    label={format!("{name}: thickness")}
                    options={thicknesses}
                    value={thickness}
                    on_change={if_some(set_thickness)}
                />
            }
            <Select<Option<Fibre>>
                label={format!("{name}: fibre")}
                options={options(&FIBRES, fibre, None)}
                value={fibre}
                on_change={if_some(set_fibre)}
            />
        </li>
    }
}

/// A callback that makes a choice, or says why it is refused.
fn chooses<T: 'static>(
    app: &App,
    choice: impl Fn(T, UnitSystem) -> Result<Choice, ClothError> + 'static,
) -> Callback<T> {
    app.with(
        move |app, value| match choice(value, app.state.preferences.units) {
            Ok(choice) => {
                let threads = choice.threads(app.editor(Slot::Draw).draft());
                app.act(Action::Edit(Slot::Draw, Edit::Threads(threads)));
            }
            Err(cause) => app.notify(Notice::Refused(cause.into())),
        },
    )
}

fn if_some<T: 'static>(callback: Callback<T>) -> Callback<Option<T>> {
    Callback::from(move |value| {
        if let Some(value) = value {
            callback.emit(value);
        }
    })
}

/// The named values, and before them the present one if it has no name.
fn options<T: Copy + PartialEq>(
    named: &[(T, &str)],
    present: Option<T>,
    unnamed: Option<String>,
) -> Vec<(Option<T>, String)> {
    let named = named
        .iter()
        .map(|&(value, name)| (Some(value), name.to_owned()));
    let mut options: Vec<_> = named.collect();
    if options.iter().all(|(value, _)| *value != present) {
        options.insert(0, (present, unnamed.unwrap_or_else(|| "Mixed".to_owned())));
    }
    options
}

fn per_unit(units: UnitSystem) -> &'static str {
    match units {
        UnitSystem::Metric => "a centimetre",
        UnitSystem::Imperial => "an inch",
    }
}

/// The rows of the list, with their names.
fn groups(draft: &Draft) -> Vec<(YarnGroup, String)> {
    let mut groups = vec![(YarnGroup::All, "All yarns".to_owned())];
    for set in ThreadSet::BOTH {
        let yarns = draft.threads[set].yarns();
        if yarns.len() > 2 {
            groups.push((YarnGroup::Set(set), format!("All {}", set.noun())));
        }
        if yarns.len() > MOST_YARNS_LISTED {
            continue;
        }
        for (number, yarn) in yarns.iter().enumerate() {
            let name = yarn.shown_name();
            let name = match yarns.len() {
                1 => set.name().to_owned(),
                _ => format!("{} {}, {name}", set.name(), number + 1),
            };
            groups.push((YarnGroup::One(set, number), name));
        }
    }
    groups
}
