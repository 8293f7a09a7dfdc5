//! The standard form of a weave, and all its other shifts.

use yew::prelude::*;

use super::AnalysisProps;
use crate::{
    app::{Edit, Slot},
    catalogue::grouped,
    render::words::counted,
    weave::{Pattern, Shift, Size},
    web::{
        handle::App,
        hooks::{chain, set_to, use_open_state},
        parts::{Button, Dialog, MiniGrid, ShowMore, Tile},
    },
};

const SHIFTS_AT_A_TIME: usize = 64;
/// Of each picture, in the page's pixels.
const SIDE: usize = 96;
const EXPLANATION: &str =
    "The same cloth, started at another thread. Every shift of your drawing leads here.";

const ON_A_LOOM: &str = "Using it moves the start of the threading and the treadling too.";

#[component]
pub fn StandardForm(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let canonical = &analysis.facts.canonical;
    let pictured = canonical.pattern.tiled(pictured_size(&canonical.pattern));
    let dialog = use_open_state();
    let is_shifted = canonical.shift != Shift::default();
    let moves_threading = is_shifted && app.editor(Slot::Draw).draft().is_loom();
    html! {
        <div class="stack">
            <h3>{ "Standard form" }</h3>
            <div class="beside">
                <MiniGrid pattern={pictured} layout={app.state.preferences.layout} side={SIDE} />
                <p class="hint">
                    { EXPLANATION }
                    if moves_threading {
                        { " " }
                        { ON_A_LOOM }
                    }
                </p>
            </div>
            <div class="row">
                <Button
                    label="Use this form"
                    is_enabled={is_shifted}
                    on_click={move_by(app, canonical.shift)}
                />
                <Button
                    label={format!("All shifts ({})", grouped(canonical.orbit))}
                    on_click={dialog.open}
                />
            </div>
            if dialog.is_open {
                <ShiftsDialog {app} count={canonical.orbit} on_close={dialog.close} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ShiftsDialogProps {
    app: App,
    /// How many different grids the shifts give.
    count: usize,
    on_close: Callback<()>,
}

#[component]
fn ShiftsDialog(props: &ShiftsDialogProps) -> Html {
    let ShiftsDialogProps { app, on_close, .. } = props;
    let shown = use_state(|| SHIFTS_AT_A_TIME);
    let pattern = app.editor(Slot::Draw).draft().pattern();
    let layout = app.state.preferences.layout;
    let grids = counted(props.count, "different grid");
    let advice = format!("This cloth can be written as {grids}. Choose one to move your drawing.");
    let pictured = |shift: Shift| {
        let origin = shift.undone(pattern.size());
        pattern.cut(origin.ends, origin.picks, pictured_size(pattern))
    };
    let caption = |shift: Shift| {
        format!(
            "{}, {}",
            counted(shift.ends, "end"),
            counted(shift.picks, "pick")
        )
    };
    let choose = |shift| chain(move_by(app, shift), on_close);
    let show_more = set_to(&shown, *shown + SHIFTS_AT_A_TIME);
    html! {
        <Dialog title="All shifts" is_wide=true {on_close}>
            <p>{ advice }</p>
            <div class="tiles">
                for shift in pattern.distinct_shifts(props.count).take(*shown) {
                    <Tile class="shift" on_click={choose(shift)}>
                        <MiniGrid pattern={pictured(shift)} {layout} side={SIDE} />
                        <small>{ caption(shift) }</small>
                    </Tile>
                }
            </div>
            if *shown < props.count {
                <ShowMore on_click={show_more} />
            }
        </Dialog>
    }
}

fn move_by(app: &App, shift: Shift) -> Callback<()> {
    let ends = shift.ends as isize;
    let picks = shift.picks as isize;
    app.edits(Slot::Draw, Edit::Move { ends, picks })
}

/// No more of a large weave is cut out than its picture can show.
fn pictured_size(pattern: &Pattern) -> Size {
    Size::of(pattern.ends().min(4 * SIDE), pattern.picks().min(4 * SIDE))
}
