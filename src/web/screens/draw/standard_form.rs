use yew::prelude::*;

use super::facts::AnalysisProps;
use crate::{
    app::{Action, Edit, Slot},
    catalogue::grouped,
    render::words::counted,
    weave::{Shift, Size},
    web::{
        hooks::sets,
        parts::{Button, Dialog, MiniGrid},
    },
};

const SHIFTS_AT_A_TIME: usize = 64;
const SIDE: usize = 96;

#[component]
pub fn StandardForm(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let (canonical, layout) = (&analysis.facts.canonical, app.state.preferences.layout);
    let shown = use_state(|| 0);
    let moves = |shift: Shift| {
        Action::Edit(
            Slot::Draw,
            Edit::Move {
                ends: shift.ends as isize,
                picks: shift.picks as isize,
            },
        )
    };
    let pattern = app.editor(Slot::Draw).draft().pattern();
    // No more of a large weave is cut out than its picture can show.
    let corner = Size::of(pattern.ends().min(4 * SIDE), pattern.picks().min(4 * SIDE));
    let tile = |shift: Shift| {
        let (origin, close) = (shift.undone(pattern.size()), sets(&shown, 0));
        let onclick = app.with(move |app, _| {
            app.act(moves(shift));
            close.emit(());
        });
        html! {
            <button type="button" class="card tile shift" {onclick}>
                <MiniGrid
                    pattern={pattern.cut(origin.ends, origin.picks, corner)}
                    {layout}
                    side={SIDE}
                />
                <small>
                    { format!("{}, {}", counted(shift.ends, "end"), counted(shift.picks, "pick")) }
                </small>
            </button>
        }
    };
    html! {
        <div class="stack">
            <h3>{ "Standard form" }</h3>
            <div class="beside">
                <MiniGrid pattern={canonical.pattern.tiled(corner)} {layout} side={SIDE} />
                <p class="hint">
                    { "The same cloth, started at another thread. Every shift of your drawing leads here." }
                </p>
            </div>
            <div class="row">
                { Button::new("Use this form", app.sends(moves(canonical.shift))).enabled(canonical.shift != Shift::default()).view() }
                { Button::new(format!("All shifts ({})", grouped(canonical.orbit)), sets(&shown, SHIFTS_AT_A_TIME)).view() }
            </div>
            if *shown > 0 {
                <Dialog title="All shifts" is_wide=true on_close={sets(&shown, 0)}>
                    <p>
                        { format!("This cloth can be written as {}. Choose one to move your drawing.", counted(canonical.orbit, "different grid")) }
                    </p>
                    <div class="tiles">
                        { for pattern.distinct_shifts(canonical.orbit).take(*shown).map(tile) }
                    </div>
                    if *shown < canonical.orbit {
                        <div>
                            { Button::new("Show more", sets(&shown, *shown + SHIFTS_AT_A_TIME)).view() }
                        </div>
                    }
                </Dialog>
            }
        </div>
    }
}
