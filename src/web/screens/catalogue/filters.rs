use yew::prelude::*;

use crate::{
    app::{Action, Preferences, Query},
    catalogue::{Face, Filter, MAX_NUMBERED_SIDE, MAX_SHUFFLED_SIDE, Scope, Symmetry},
    weave::Size,
    web::{
        handle::{App, AppProps},
        hooks::sets,
        parts::{Button, checkbox, choice, colour_well, limit_choice, segments},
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

fn changes<T: 'static>(app: &App, change: fn(&mut Filter, T)) -> Callback<T> {
    app.with(move |app, value| {
        let mut filter = app.state.query.filter;
        change(&mut filter, value);
        app.act(Action::Browse(app.state.query.filtered(filter)));
    })
}

/// The loom's limits are also remembered for the next time that the catalogue is opened from the menu.
fn changes_loom(
    app: &App,
    change: fn(&mut Filter, &mut Preferences, Option<usize>),
) -> Callback<Option<usize>> {
    app.with(move |app, limit| {
        let (mut filter, mut preferences) = (app.state.query.filter, app.state.preferences);
        change(&mut filter, &mut preferences, limit);
        app.act(Action::Prefer(preferences));
        app.act(Action::Browse(app.state.query.filtered(filter)));
    })
}

#[component]
pub fn Filters(AppProps { app }: &AppProps) -> Html {
    let (query, is_open) = (app.state.query, use_state(|| false));
    let (Query { filter, .. }, (ends, picks)) = (query, query.size.into());
    let sides = || (1..=MAX_SHUFFLED_SIDE).map(|side| (side, side.to_string()));
    let resized = move |ends, picks| {
        Action::Browse(
            Query {
                size: Size::of(ends, picks),
                ..query
            }
            .restarted(),
        )
    };
    let scope = |(scope, name): (Scope, &'static str)| {
        Button::new(
            name,
            app.sends(Action::Browse(Query { scope, ..query }.restarted())),
        )
        .pressed(scope == query.scope)
    };
    let well = |(index, name): (usize, &str)| {
        let recolour =
            app.prefers(move |preferences, colour| preferences.swatch_yarns[index] = colour);
        colour_well(
            format!("{name} colour"),
            app.state.preferences.swatch_yarns[index],
            recolour,
            Callback::noop(),
        )
    };
    let clear = changes_loom(app, |filter, preferences, _| {
        (*filter, preferences.loom_shafts, preferences.loom_treadles) = Default::default()
    });
    html! {
        <section
            class={classes!("card", "stack", "filters", is_open.then_some("open"))}
            aria-label="Filters"
        >
            <h2 class="label">{ "Repeat" }</h2>
            <div class="row">
                { choice("Ends", sides(), ends, app.on(move |ends| resized(ends, picks))) }
                { choice("Picks", sides(), picks, app.on(move |picks| resized(ends, picks))) }
            </div>
            <div class="row spread">
                { segments("Which grids", [(Scope::Weaves, "Weaves"), (Scope::AllGrids, "All grids")].map(scope)) }
                <span class="narrow-only">
                    { Button::new("Filters", sets(&is_open, !*is_open)).pressed(*is_open).view() }
                </span>
            </div>
            if !query.is_numbered() {
                <p class="hint">
                    { format!("Past {MAX_NUMBERED_SIDE} threads a side, weaves have no numbers and can only be shuffled.") }
                </p>
            }
            <div
                class="stack limits"
            >
                <h2 class="label ruled">{ "My loom" }</h2>
                { limit_choice("Shafts, at most", "Any", 2, filter.max_shafts, changes_loom(app, |filter, preferences, limit| (filter.max_shafts, preferences.loom_shafts) = (limit, limit))) }
                { limit_choice("Treadles, at most", "Any", 2, filter.max_treadles, changes_loom(app, |filter, preferences, limit| (filter.max_treadles, preferences.loom_treadles) = (limit, limit))) }
                <h2 class="label ruled">{ "Cloth" }</h2>
                { limit_choice("Longest float", "Any", 1, filter.max_float, changes(app, |filter, limit| filter.max_float = limit)) }
                { choice("Face", FACES, filter.face, changes(app, |filter, face| filter.face = face)) }
                { choice("Symmetry", SYMMETRIES, filter.symmetry, changes(app, |filter, symmetry| filter.symmetry = symmetry)) }
                { checkbox("One layer only", filter.one_layer, changes(app, |filter, is_on| filter.one_layer = is_on)) }
                { checkbox("No smaller repeat", filter.true_repeat, changes(app, |filter, is_on| filter.true_repeat = is_on)) }
                <div>
                    { Button::new("Clear all filters", clear.reform(|()| None)).enabled(!filter.is_empty()).view() }
                </div>
                <h2 class="label ruled">{ "Yarn" }</h2>
                <div class="row">{ for ["Warp", "Weft"].into_iter().enumerate().map(well) }</div>
            </div>
        </section>
    }
}
