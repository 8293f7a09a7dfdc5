//! The catalogue's size, its limits, and the yarns of its swatches.

use yew::prelude::*;

use crate::{
    app::{Action, Preferences, Query},
    catalogue::{Face, Filter, MAX_NUMBERED_SIDE, MAX_SHUFFLED_SIDE, Scope, Symmetry},
    weave::Size,
    web::{
        handle::{App, AppProps},
        hooks::use_open_state,
        parts::{Button, Checkbox, ChoiceButtons, ColourInput, LimitSelect, Select},
    },
};

const SCOPES: [(Scope, &str); 2] = [(Scope::Weaves, "Weaves"), (Scope::AllGrids, "All grids")];
const FACES: [(Option<Face>, &str); 4] = [
    (None, "Any"),
    (Some(Face::Warp), "Warp"),
    (Some(Face::Weft), "Weft"),
    (Some(Face::Balanced), "Balanced"),
];
const SYMMETRIES: [(Option<Symmetry>, &str); 6] = [
    (None, "Any"),
    (Some(Symmetry::Mirror), "Mirror"),
    (Some(Symmetry::BothMirrors), "Both mirrors"),
    (Some(Symmetry::HalfTurn), "Half turn"),
    (Some(Symmetry::QuarterTurn), "Quarter turn"),
    (Some(Symmetry::Stepped), "Stepped"),
];

#[component]
pub fn Filters(AppProps { app }: &AppProps) -> Html {
    let query = app.state.query;
    // Only a narrow screen folds the limits away.
    let limits = use_open_state();
    let unnumbered = format!(
        "Past {MAX_NUMBERED_SIDE} threads a side, weaves have no numbers and can only be shuffled."
    );
    let set_scope = app.on(move |scope| Action::Browse(Query { scope, ..query }.restarted()));
    let clear = change_loom(app, |filter, preferences, ()| {
        *filter = Filter::default();
        preferences.loom_shafts = None;
        preferences.loom_treadles = None;
    });
    html! {
        <section
            class={classes!("panel", "stack", "filters", limits.is_open.then_some("open"))}
            aria-label="Filters"
        >
            <h2 class="label">{ "Repeat" }</h2>
            <RepeatSize {app} />
            <div class="row spread">
                <ChoiceButtons<Scope>
                    label="Which grids"
                    options={SCOPES}
                    value={query.scope}
                    on_change={set_scope}
                />
                <span class="narrow-only">
                    <Button label="Filters" is_pressed={limits.is_open} on_click={limits.toggle} />
                </span>
            </div>
            if !query.is_numbered() {
                <p class="hint">{ unnumbered }</p>
            }
            <div
                class="stack limits"
            >
                <h2 class="label ruled">{ "My loom" }</h2>
                <LoomLimits {app} />
                <h2 class="label ruled">{ "Cloth" }</h2>
                <ClothLimits {app} />
                <div>
                    <Button
                        label="Clear all filters"
                        is_enabled={!query.filter.is_empty()}
                        on_click={clear}
                    />
                </div>
                <h2 class="label ruled">{ "Yarn" }</h2>
                <SwatchYarns {app} />
            </div>
        </section>
    }
}

#[component]
fn RepeatSize(AppProps { app }: &AppProps) -> Html {
    let query = app.state.query;
    let (ends, picks) = query.size.into();
    let sides = Vec::from_iter((1..=MAX_SHUFFLED_SIDE).map(|side| (side, side.to_string())));
    let resize = move |size| Action::Browse(Query { size, ..query }.restarted());
    let set_ends = app.on(move |ends| resize(Size::of(ends, picks)));
    let set_picks = app.on(move |picks| resize(Size::of(ends, picks)));
    html! {
        <div class="row">
            <Select<usize> label="Ends" options={sides.clone()} value={ends} on_change={set_ends} />
            <Select<usize> label="Picks" options={sides} value={picks} on_change={set_picks} />
        </div>
    }
}

#[component]
fn LoomLimits(AppProps { app }: &AppProps) -> Html {
    let filter = app.state.query.filter;
    let set_shafts = change_loom(app, |filter, preferences, limit| {
        filter.max_shafts = limit;
        preferences.loom_shafts = limit;
    });
    let set_treadles = change_loom(app, |filter, preferences, limit| {
        filter.max_treadles = limit;
        preferences.loom_treadles = limit;
    });
    html! {
        <>
            <LimitSelect
                label="Shafts, at most"
                least=2
                value={filter.max_shafts}
                on_change={set_shafts}
            />
            <LimitSelect
                label="Treadles, at most"
                least=2
                value={filter.max_treadles}
                on_change={set_treadles}
            />
        </>
    }
}

#[component]
fn ClothLimits(AppProps { app }: &AppProps) -> Html {
    let filter = app.state.query.filter;
    let set_float = change_filter(app, |filter, limit| filter.max_float = limit);
    let set_face = change_filter(app, |filter, face| filter.face = face);
    let set_symmetry = change_filter(app, |filter, symmetry| filter.symmetry = symmetry);
    let set_one_layer = change_filter(app, |filter, is_on| filter.one_layer = is_on);
    let set_true_repeat = change_filter(app, |filter, is_on| filter.true_repeat = is_on);
    html! {
        <>
            <LimitSelect
                label="Longest float"
                least=1
                value={filter.max_float}
                on_change={set_float}
            />
            <Select<Option<Face>>
                label="Face"
                options={FACES}
                value={filter.face}
                on_change={set_face}
            />
            <Select<Option<Symmetry>>
                label="Symmetry"
                options={SYMMETRIES}
                value={filter.symmetry}
                on_change={set_symmetry}
            />
            <Checkbox label="One layer only" value={filter.one_layer} on_change={set_one_layer} />
            <Checkbox
                label="No smaller repeat"
                value={filter.true_repeat}
                on_change={set_true_repeat}
            />
        </>
    }
}

#[component]
fn SwatchYarns(AppProps { app }: &AppProps) -> Html {
    let [warp, weft] = app.state.preferences.swatch_yarns;
    let set_warp = app.prefers(|preferences, colour| preferences.swatch_yarns[0] = colour);
    let set_weft = app.prefers(|preferences, colour| preferences.swatch_yarns[1] = colour);
    html! {
        <div class="row">
            <ColourInput label="Warp colour" value={warp} on_input={set_warp} />
            <ColourInput label="Weft colour" value={weft} on_input={set_weft} />
        </div>
    }
}

fn change_filter<T: 'static>(app: &App, change: fn(&mut Filter, T)) -> Callback<T> {
    app.with(move |app, value| {
        let mut filter = app.state.query.filter;
        change(&mut filter, value);
        app.act(Action::Browse(app.state.query.filtered(filter)));
    })
}

/// The loom's limits are also remembered, for when the catalogue is next opened from the menu.
fn change_loom<T: 'static>(app: &App, change: fn(&mut Filter, &mut Preferences, T)) -> Callback<T> {
    app.with(move |app, value| {
        let mut filter = app.state.query.filter;
        let mut preferences = app.state.preferences;
        change(&mut filter, &mut preferences, value);
        app.act(Action::Prefer(preferences));
        app.act(Action::Browse(app.state.query.filtered(filter)));
    })
}
