//! A sheet to draw on. The browser scrolls an empty box of its full size, and one canvas shows what is in view.

use std::rc::Rc;

use web_sys::{Element, HtmlCanvasElement, HtmlElement};
use yew::prelude::*;

use super::{
    Button, Icon,
    pointing::{Pointing, Shown, Tool, Tracking},
    segments,
};
use crate::{
    app::{Action, Slot, work::Analysis},
    draft::{Draft, Plan},
    render::{Axis, Marks, Metrics, Place, Raster, Ruler},
    web::{
        handle::App,
        hooks::{sets, use_size},
        platform::canvas,
    },
};

/// The sizes of a cell, in the page's pixels.
const ZOOMS: [usize; 14] = [1, 2, 3, 4, 6, 8, 11, 14, 18, 24, 32, 44, 64, 96];
const SMALLEST_FITTED: f64 = 6.0;

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    pub app: App,
    pub slot: Slot,
    pub label: AttrValue,
    /// With a plan this is the whole draft, and without one the drawdown alone.
    #[prop_or_default]
    pub plan: Option<Rc<Plan>>,
    #[prop_or_default]
    pub analysis: Option<Rc<Analysis>>,
    /// Shown in place of the editor's draft while a move is played.
    #[prop_or_default]
    pub stage: Option<Rc<Draft>>,
    /// Shown at the start of the row of tools.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    let EditorProps { app, slot, .. } = props;
    let (frame, viewport, picture) = (use_node_ref(), use_node_ref(), use_node_ref());
    let (width, height) = use_size(&frame);
    let (tool, zoom, repaint) = (
        use_state(|| Tool::Draw),
        use_state(|| None::<usize>),
        use_force_update(),
    );
    // Setting it renders again even when it is unchanged, which is how a moved cursor is shown.
    let shows_cursor = use_state(|| false);
    let tracking = use_mut_ref(Tracking::default);

    let (editor, preferences) = (app.editor(*slot), app.state.preferences);
    let draft = props
        .stage
        .clone()
        .unwrap_or_else(|| editor.draft().clone());
    let is_coloured = props.plan.is_some() && preferences.colours_drawdown;
    let shown = Shown {
        draft,
        plan: props.plan.clone(),
        layout: preferences.layout,
        is_coloured,
    };
    let axes = [shown.sheet().across(), shown.sheet().down()];
    let metrics = metrics(
        axes,
        [width, height],
        *zoom,
        if props.plan.is_some() { 44.0 } else { 96.0 },
    );

    // Another drawing begins fitted to the frame, at its first threads.
    let refit = sets(&zoom, None);
    use_effect_with(editor.snapshot().drawing, move |_| refit.emit(()));
    use_effect_with(
        (
            viewport.clone(),
            editor.snapshot().drawing,
            preferences.layout,
            width > 0,
        ),
        move |(viewport, ..)| {
            scroll(viewport, axes, metrics, |side, room, _| {
                axes[side].home_offset(metrics, room)
            });
        },
    );

    let on_edit = app.on({
        let slot = *slot;
        move |edit| Action::Edit(slot, edit)
    });
    let pointing = Pointing {
        shown,
        tool: *tool,
        viewport: viewport.clone(),
        picture: picture.clone(),
        tracking,
        on_edit,
    };
    let at = pointing.cursor();
    let (painter, analysis, selection) =
        (pointing.clone(), props.analysis.clone(), editor.selection());
    let (marked_cursor, floats_over) = (
        shows_cursor.then_some(at),
        preferences
            .marks_floats_over
            .filter(|_| *slot == Slot::Draw),
    );
    use_effect(move || {
        let facts = analysis.as_ref().map(|analysis| &analysis.facts);
        if width > 0 {
            paint(
                &painter,
                metrics,
                Marks {
                    facts,
                    floats_over,
                    selection,
                    cursor: marked_cursor,
                },
            );
        }
    });

    let (pointed, keyed) = (shows_cursor.setter(), shows_cursor.setter());
    let onpointerdown = pointing.handler(move |pointing, event| {
        _ = pointing
            .pointer_down(&event)
            .inspect(|()| pointed.set(false))
    });
    let onkeydown = pointing.handler(move |pointing, event| {
        if let Some(to) = pointing.key_down(&event) {
            scroll(&pointing.viewport, axes, metrics, |side, room, offset| {
                axes[side].reveal([to.0, to.1][side], metrics, room, offset)
            });
            keyed.set(true);
        }
    });
    let onkeyup = pointing.handler(|pointing, event: KeyboardEvent| {
        _ = (event.key() == "Shift").then(|| pointing.release())
    });
    let (on_focus, on_blur) = (shows_cursor.setter(), shows_cursor.setter());
    let onfocus = move |event: FocusEvent| {
        on_focus.set(
            event
                .target_unchecked_into::<Element>()
                .matches(":focus-visible")
                .unwrap_or(false),
        )
    };
    let onblur = pointing.handler(move |pointing, _| {
        pointing.release();
        on_blur.set(false);
    });

    let cell = (metrics.cell as f64 / metrics.scale).round() as usize;
    let (smaller, larger) = (
        ZOOMS.into_iter().rfind(|zoom| *zoom < cell),
        ZOOMS.into_iter().find(|zoom| *zoom > cell),
    );
    let tools = [
        (Tool::Draw, "Draw", Icon::PENCIL),
        (Tool::Select, "Select an area", Icon::SELECT),
        (Tool::Pan, "Pan", Icon::PAN),
    ];
    let [full_width, full_height] =
        axes.map(|axis| axis.full_length(metrics) as f64 / metrics.scale);
    let sheet = pointing.shown.sheet();
    html! {
        <div class="editor">
            <div ref={frame} class="sheet-frame">
                <div
                    ref={viewport}
                    class={classes!("sheet", (*tool == Tool::Pan).then_some("panning"))}
                    tabindex="0"
                    role="application"
                    aria-label={props.label.clone()}
                    aria-description="Arrow keys move, Space changes a square, Shift and arrows drag."
                    onscroll={move |_| repaint.force_update()}
                    {onkeydown}
                    {onkeyup}
                    {onfocus}
                    {onblur}
                >
                    <div style={format!("width:{full_width}px;height:{full_height}px")}>
                        <canvas
                            ref={picture}
                            {onpointerdown}
                            onpointermove={pointing.handler(Pointing::pointer_move)}
                            onpointerup={pointing.handler(|pointing, _| pointing.release())}
                            onpointercancel={pointing.handler(|pointing, _| pointing.abandon())}
                        />
                    </div>
                </div>
            </div>
            <p class="unseen" aria-live="polite">
                { sheet.square(at.0, at.1).filter(|_| *shows_cursor).map(|cell| sheet.describe(cell)) }
            </p>
            <div class="row tools">
                <div class="grow hint">{ props.children.clone() }</div>
                { segments("Tool", tools.map(|(kind, name, icon)| Button::new(name, sets(&tool, kind)).icon(icon).pressed(*tool == kind))) }
                { segments("Size of the squares", [
                    Button::new("Smaller squares", sets(&zoom, smaller)).icon(Icon::MINUS).enabled(smaller.is_some()),
                    Button::new("Larger squares", sets(&zoom, larger)).icon(Icon::PLUS).enabled(larger.is_some()),
                ]) }
            </div>
        </div>
    }
}

/// The chosen zoom, or else the largest cell at which the sheet fits its frame.
fn metrics(axes: [Axis; 2], frame: [i32; 2], zoom: Option<usize>, largest: f64) -> Metrics {
    let unit = Metrics {
        cell: 1,
        scale: canvas::scale(),
    };
    let fitting = |side: usize| {
        canvas::pixels(f64::from(frame[side] - 1)).saturating_sub(axes[side].margin(unit))
            / axes[side].cells()
    };
    // Many shafts or treadles call for smaller cells, or they would be out of sight.
    let pinning = |side: usize| {
        axes[side].largest_cell_pinned(unit, canvas::pixels(f64::from(frame[side] - 12)))
    };
    let smallest = pinning(0)
        .min(pinning(1))
        .clamp(canvas::pixels(2.0), canvas::pixels(SMALLEST_FITTED));
    let fitted = fitting(0)
        .min(fitting(1))
        .clamp(smallest, canvas::pixels(largest));
    Metrics {
        cell: zoom.map_or(fitted, |zoom| canvas::pixels(zoom as f64)),
        ..unit
    }
}

/// For each axis: the room in pixels, how far it can scroll in the page's pixels, and its offset in cells.
fn windows(viewport: &Element, axes: [Axis; 2], metrics: Metrics) -> [(usize, f64, usize); 2] {
    let sides = [
        (
            viewport.client_width(),
            viewport.scroll_width(),
            viewport.scroll_left(),
        ),
        (
            viewport.client_height(),
            viewport.scroll_height(),
            viewport.scroll_top(),
        ),
    ];
    [0, 1].map(|side| {
        let (inner, full, scrolled) = sides[side];
        let (room, range) = (
            canvas::pixels(f64::from(inner)),
            f64::from((full - inner).max(1)),
        );
        (
            room,
            range,
            (f64::from(scrolled) / range * axes[side].last_offset(metrics, room) as f64).round()
                as usize,
        )
    })
}

/// `offset` is given the axis, its room and its present offset.
fn scroll(
    viewport: &NodeRef,
    axes: [Axis; 2],
    metrics: Metrics,
    offset: impl Fn(usize, usize, usize) -> usize,
) {
    let Some(viewport) = viewport.cast::<HtmlElement>() else {
        return;
    };
    let windows = windows(&viewport, axes, metrics);
    let [left, top] = [0, 1].map(|side| {
        let (room, range, present) = windows[side];
        range * offset(side, room, present) as f64
            / axes[side].last_offset(metrics, room).max(1) as f64
    });
    viewport.scroll_to_with_x_and_y(left, top);
}

fn paint(pointing: &Pointing, metrics: Metrics, marks: Marks) -> Option<()> {
    let (sheet, picture) = (
        pointing.shown.sheet(),
        pointing.picture.cast::<HtmlCanvasElement>()?,
    );
    let axes = [sheet.across(), sheet.down()];
    let windows = windows(&pointing.viewport.cast::<Element>()?, axes, metrics);
    let rulers: [Ruler; 2] =
        [0, 1].map(|side| axes[side].window(metrics, windows[side].0, windows[side].2));
    let mut raster = Raster::new(rulers[0].length, rulers[1].length);
    sheet.paint([&rulers[0], &rulers[1]], metrics, marks, &mut raster);
    canvas::show(&picture, &raster);
    // Where the first thread, shaft or treadle and colour strip lie, so that tests can click real cells.
    let firsts = |ruler: &Ruler| {
        [Place::Thread(0), Place::Harness(0), Place::Colour]
            .map(|place| ruler.span_of(place).map_or(-1, |span| span.start as isize))
    };
    _ = picture.set_attribute(
        "data-geometry",
        &format!(
            "[{},{:?},{:?}]",
            metrics.cell,
            firsts(&rulers[0]),
            firsts(&rulers[1])
        ),
    );
    pointing.tracking.borrow_mut().rulers = rulers;
    Some(())
}
