//! The catalogue's source, its limits, and the yarns of its swatches.

use yew::prelude::*;

use super::{warp_fields::WarpFields, weaves::use_draft_on};
use crate::{
    app::{Action, Preferences, Query, Slot},
    catalogue::{Face, Filter, MAX_NUMBERED_SIDE, MAX_SHUFFLED_SIDE, Symmetry},
    weave::Size,
    web::{
        handle::{App, AppProps},
        hooks::{chain, use_open_state},
        parts::{
            Button, Checkbox, ChoiceButtons, ColourInput, LimitSelect, SamenessFields,
            ScopeButtons, Select,
        },
        platform::page,
    },
};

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

const SOURCES: [(bool, &str); 2] = [(false, "All weaves"), (true, "On my warp")];

#[component]
pub fn Filters(AppProps { app }: &AppProps) -> Html {
    let query = &app.state.query;
    // Only a narrow screen folds the limits away.
    let limits = use_open_state();
    let set_source = app.with(|app, is_on_warp: bool| {
        let query = &app.state.query;
        if is_on_warp != query.warp.is_some() {
            let draft = app.editor(Slot::Draw).draft();
            let warp = is_on_warp.then(|| Query::on_warp_of(draft).warp).flatten();
            app.act(Action::Browse(query.changed(|query| query.warp = warp)));
        }
    });
    let show_results = chain(limits.close, &Callback::from(|()| page::scroll_to_top()));
    let has_own_yarns = use_draft_on(app, query).is_some();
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
            <div class="row no-wrap sources">
                <div class="grow">
                    <ChoiceButtons<bool>
                        label="Source of the weaves"
                        options={SOURCES}
                        value={query.warp.is_some()}
                        on_change={set_source}
                    />
                </div>
                <span class="narrow-only">
                    <Button label="Filters" is_pressed={limits.is_open} on_click={&limits.toggle} />
                </span>
            </div>
            if let Some(request) = &query.warp {
                <WarpFields {app} {request} />
            } else {
                <RepeatSize {app} />
            }
            <div class="stack limits">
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
                <h2 class="label ruled">{ "Count as one family" }</h2>
                <FamilySwitches {app} />
                if !has_own_yarns {
                    <h2 class="label ruled">{ "Yarn" }</h2>
                    <SwatchYarns {app} />
                }
            </div>
            if limits.is_open {
                <div class="narrow-only show-results">
                    <Button label="Show the weaves" is_primary=true on_click={show_results} />
                </div>
            }
        </section>
    }
}

#[component]
fn RepeatSize(AppProps { app }: &AppProps) -> Html {
    let query = &app.state.query;
    let (ends, picks) = query.size.into();
    let sides = Vec::from_iter((1..=MAX_SHUFFLED_SIDE).map(|side| (side, side.to_string())));
    let set_ends = change(app, |query, ends| {
        query.size = Size::of(ends, query.size.picks())
    });
    let set_picks = change(app, |query, picks| {
        query.size = Size::of(query.size.ends(), picks)
    });
    let set_scope = change(app, |query, scope| query.scope = scope);
    let unnumbered = format!(
        "Past {MAX_NUMBERED_SIDE} threads a side, weaves have no numbers and can only be shuffled."
    );
    html! {
        <div class="row">
            <Select<usize> label="Ends" options={sides.clone()} value={ends} on_change={set_ends} />
            <Select<usize> label="Picks" options={sides} value={picks} on_change={set_picks} />
            <div class="limits">
                <ScopeButtons value={query.scope} on_change={set_scope} />
            </div>
            if !query.is_numbered() {
                <p class="hint">{ unnumbered }</p>
            }
        </div>
    }
}

#[component]
fn FamilySwitches(AppProps { app }: &AppProps) -> Html {
    let on_change = change(app, |query, sameness| query.sameness = sameness);
    html! {
        <div class="stack tight" role="group" aria-label="Count as one family">
            <SamenessFields value={app.state.query.sameness} {on_change} />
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
    let set_least_shafts = change(app, |query, limit| query.filter.min_shafts = limit);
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
                label="Shafts, at least"
                least=2
                value={filter.min_shafts}
                on_change={set_least_shafts}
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
    let set_float = change(app, |query, limit| query.filter.max_float = limit);
    let set_face = change(app, |query, face| query.filter.face = face);
    let set_symmetry = change(app, |query, symmetry| query.filter.symmetry = symmetry);
    let set_one_layer = change(app, |query, is_on| query.filter.one_layer = is_on);
    let set_true_repeat = change(app, |query, is_on| query.filter.true_repeat = is_on);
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

fn change<T: 'static>(app: &App, change: fn(&mut Query, T)) -> Callback<T> {
    app.with(move |app, value| {
        app.act(Action::Browse(
            app.state.query.changed(|query| change(query, value)),
        ));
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
