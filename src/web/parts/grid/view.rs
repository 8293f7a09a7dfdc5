//! A grid to draw on. The browser scrolls an empty box of its full size, and one canvas shows
//! what is in view.

use std::rc::Rc;

use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

use super::{
    input::{GridInput, InputState, OwnedSheet},
    tools::{Tool, ToolButtons},
    viewport::{Fitting, Viewport},
    zoom::{ZOOMS, ZoomSetting, use_zoom},
};
use crate::{
    app::{Action, Editor, Slot, work::Analysis},
    draft::{Draft, Plan, Region},
    render::{Marks, Metrics, Place, Raster, Ruler},
    weave::Pattern,
    web::{
        handle::App,
        hooks::{set, use_size},
        parts::{Button, Icon, ZoomButtons},
        platform::canvas,
    },
};

const KEYS: &str = "Arrow keys move, Space changes a square, Shift and arrows drag.";
const DRAFT_KEYS: &str = "Arrow keys move, a digit sets the thread, Space changes a square, \
    Shift and arrows drag. With the selection tool they select.";

#[derive(Properties, PartialEq)]
pub struct GridViewProps {
    pub app: App,
    pub slot: Slot,
    pub label: AttrValue,
    /// With a plan this is the whole draft, and without one the drawdown alone.
    #[prop_or_default]
    pub plan: Option<Rc<Plan>>,
    #[prop_or_default]
    pub analysis: Option<Rc<Analysis>>,
    /// Crossings to mark, in place of those that break the weave's own repeat.
    #[prop_or_default]
    pub differences: Option<Rc<Pattern>>,
    /// Shown in place of the editor's draft while a move is played.
    #[prop_or_default]
    pub stage: Option<Rc<Draft>>,
    /// Shown at the start of the row of tools.
    #[prop_or_default]
    pub caption: AttrValue,
}

impl GridViewProps {
    fn sheet(&self) -> OwnedSheet {
        let preferences = self.app.state.preferences;
        let own_draft = self.app.editor(self.slot).shown();
        OwnedSheet {
            draft: self.stage.as_ref().unwrap_or(own_draft).clone(),
            plan: self.plan.clone(),
            layout: preferences.layout,
            is_coloured: self.plan.is_some() && preferences.colours_draft,
        }
    }
}

#[component]
pub fn GridView(props: &GridViewProps) -> Html {
    let app = &props.app;
    let slot = props.slot;
    let editor = app.editor(slot);
    let preferences = app.state.preferences;

    let frame = use_node_ref();
    let (width, height) = use_size(&frame);
    let is_laid_out = width > 0;
    let tool = use_state(|| Tool::Draw);
    // Setting it renders again even when it is unchanged, which is how a moved cursor is shown.
    let shows_cursor = use_state(|| false);
    let repaint = use_force_update();

    let sheet = props.sheet();
    let axes = [sheet.as_sheet().across(), sheet.as_sheet().down()];
    let has_plan = props.plan.is_some();
    let opening = editor.document().opening.clone();
    let state = use_mut_ref(InputState::default);
    let node = use_node_ref();
    let zoom = use_zoom(ZoomSetting {
        node: node.clone(),
        input: state.clone(),
        fitting: Fitting::of(axes, [width, height]),
        has_plan,
        opening: opening.clone(),
    });
    let cell = zoom.cell;
    let scale = canvas::scale();
    let viewport = Viewport {
        node,
        axes,
        metrics: Metrics { cell, scale },
    };
    let input = GridInput {
        slot,
        sheet,
        tool: *tool,
        viewport: viewport.clone(),
        selection: editor.selection(),
        canvas: use_node_ref(),
        readout: use_node_ref(),
        state,
        on_edit: app.on(move |edit| Action::Edit(slot, edit)),
        on_cursor: set(&shows_cursor),
    };
    let cursor = shows_cursor.then(|| input.cursor());

    // Another weave begins at its first threads.
    use_effect_with((opening, preferences.layout, is_laid_out), {
        let viewport = viewport.clone();
        move |_| viewport.scroll_to_first_threads()
    });
    use_following(&input, editor, is_laid_out);
    use_effect({
        let input = input.clone();
        let analysis = props.analysis.clone();
        let differences = props.differences.clone();
        let revealed = editor.revealed();
        let floats_over = preferences.marks_floats_over.filter(|_| slot == Slot::Draw);
        move || {
            let broken = analysis.as_ref().and_then(|it| it.broken_repeat.as_ref());
            let marks = Marks {
                facts: analysis.as_ref().map(|analysis| &analysis.facts),
                differences: differences.as_deref().or(broken.map(|it| &it.differences)),
                floats_over,
                selection: input.selection,
                revealed,
                cursor,
            };
            if is_laid_out {
                keep_place(&input);
                paint(&input, marks);
                input.show_pointed();
            }
        }
    });

    let onscroll = move |_| repaint.force_update();
    let [full_width, full_height] = viewport.full_size();
    let square = cursor.and_then(|cursor| input.square_at(cursor));
    let spoken = square.map(|square| input.sheet.as_sheet().describe(square));
    html! {
        <div class="grid-view">
            <div ref={frame} class="sheet-frame">
                <div
                    ref={&viewport.node}
                    class={classes!("sheet", tool.class())}
                    tabindex="0"
                    role="application"
                    aria-label={&props.label}
                    aria-description={if has_plan { DRAFT_KEYS } else { KEYS }}
                    {onscroll}
                    onkeydown={input.handler(GridInput::key_down)}
                    onkeyup={input.handler(GridInput::key_up)}
                    onfocus={input.handler(GridInput::focus)}
                    onblur={input.handler(GridInput::blur)}
                >
                    <div style={format!("width:{full_width}px;height:{full_height}px")}>
                        <canvas
                            ref={&input.canvas}
                            onpointerdown={input.handler(GridInput::pointer_down)}
                            onclick={input.handler(GridInput::click)}
                            onpointermove={input.handler(GridInput::pointer_move)}
                            onpointerleave={input.handler(GridInput::pointer_leave)}
                            onpointerup={input.handler(GridInput::pointer_up)}
                            onpointercancel={input.handler(GridInput::pointer_cancel)}
                        />
                    </div>
                </div>
            </div>
            <p class="visually-hidden" aria-live="polite">{ spoken }</p>
            <div class="row tools">
                <div class="grow hint">
                    { &props.caption }
                    <span ref={&input.readout} class="readout" aria-hidden="true" />
                </div>
                <ToolButtons value={*tool} on_change={set(&tool)} />
                <ZoomButtons
                    label="Size of the squares"
                    out_label="Smaller squares"
                    in_label="Larger squares"
                    steps={ZOOMS}
                    value={(cell as f64 / scale).round() as usize}
                    on_change={zoom.choose}
                />
                if has_plan {
                    <Button label="Fit to window" icon={Icon::FIT} on_click={zoom.fit} />
                }
            </div>
        </div>
    }
}

/// Scrolls to what is revealed, and to a run that was selected from outside the grid.
#[hook]
fn use_following(input: &GridInput, editor: &Editor, is_laid_out: bool) {
    let revealed = editor.revealed();
    use_effect_with((editor.reveal_count(), is_laid_out), {
        let input = input.clone();
        move |_| {
            if let Some(region) = revealed {
                input.move_cursor_to(region);
                input.viewport.centre(region);
            }
        }
    });
    let input = input.clone();
    let is_dragged = editor.is_mid_gesture();
    use_effect_with(input.selection, move |selection| {
        let sheet = input.viewport.node.cast::<Element>();
        let has_focus = sheet.is_some_and(|sheet| sheet.matches(":focus") == Ok(true));
        if let Some(run @ Region::Run(_)) = selection.filter(|_| !has_focus && !is_dragged) {
            input.move_cursor_to(run);
            input.viewport.reveal(input.cursor().into());
        }
    });
}

/// Scrolls back to where a zoom was aimed, or on to where the keyboard's cursor has gone.
fn keep_place(input: &GridInput) {
    let anchors = input.state.borrow_mut().anchors.take();
    if let Some(anchors) = anchors {
        input.viewport.align(anchors);
    }
    if std::mem::take(&mut input.state.borrow_mut().follows_cursor) {
        let cursor = input.cursor();
        input.viewport.reveal(cursor.into());
        input.state.borrow_mut().pointed = Some(cursor);
    }
}

fn paint(input: &GridInput, marks: Marks) {
    let Some(picture) = input.canvas.cast::<HtmlCanvasElement>() else {
        return;
    };
    let Some([across, down]) = input.viewport.rulers() else {
        return;
    };
    let metrics = input.viewport.metrics;
    let mut raster = Raster::new(across.length, down.length);
    let sheet = input.sheet.as_sheet();
    sheet.paint([&across, &down], metrics, marks, &mut raster);
    canvas::show(&picture, &raster);
    _ = picture.set_attribute("data-geometry", &geometry(metrics.cell, &across, &down));
    input.state.borrow_mut().rulers = [across, down];
}

/// Lets tests find the squares. It is JSON: the size of a cell, then for each ruler the pixels
/// where the first thread, the first shaft or treadle, and the colour strip start, or -1.
fn geometry(cell: usize, across: &Ruler, down: &Ruler) -> String {
    let starts = |ruler: &Ruler| {
        [Place::Thread(0), Place::Harness(0), Place::Colour]
            .map(|place| ruler.span_of(place).map_or(-1, |span| span.start as isize))
    };
    format!("[{cell},{:?},{:?}]", starts(across), starts(down))
}
