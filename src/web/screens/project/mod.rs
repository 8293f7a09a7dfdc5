//! The project sheet: what the weaver gives, what follows from it, and the whole piece.

mod entries;
mod figure;
mod warping;
mod yarn_table;

use std::{cell::RefCell, rc::Rc};

use gloo::utils::window;
use yew::prelude::*;

use self::{entries::Entries, figure::FigureView, warping::Warping, yarn_table::YarnTable};
use super::print::{PagesAfterSheet, PaperSelect};
use crate::{
    app::{Edit, Screen, Slot, link},
    draft::{BySet, Draft, UnitSystem},
    project::{InputError, Sheet, Structure, figures::Figures, units},
    weave::Size,
    web::{
        handle::{App, AppProps},
        hooks::set,
        parts::{Button, ButtonLink, Checkbox, ChoiceButtons, Cloth, Icon, Problem, ViewSwitch},
    },
};

const UNITS: [(UnitSystem, &str); 2] = [
    (UnitSystem::Metric, "Metric"),
    (UnitSystem::Imperial, "Imperial"),
];

#[derive(Properties, PartialEq)]
pub struct SheetProps {
    sheet: Rc<Sheet>,
    units: UnitSystem,
}

impl SheetProps {
    fn figures(&self) -> Figures<'_> {
        Figures {
            sheet: &self.sheet,
            units: self.units,
        }
    }
}

/// The structure is worked out again only when the cells or the plan have changed.
#[hook]
fn use_sheet(draft: &Rc<Draft>) -> Rc<Sheet> {
    let known: Rc<RefCell<Option<Structure>>> = use_mut_ref(|| None);
    use_memo(draft.clone(), move |draft| {
        let mut known = known.borrow_mut();
        known.take_if(|structure| !structure.is_of(draft));
        Sheet::new(draft, known.get_or_insert_with(|| Structure::of(draft)))
    })
}

#[component]
pub fn ProjectScreen(AppProps { app }: &AppProps) -> Html {
    let draft = app.editor(Slot::Draw).draft();
    let sheet = &use_sheet(draft);
    let units = app.state.preferences.units;
    let figures = Figures { sheet, units };
    let set_units = app.prefers(|preferences, units| preferences.units = units);
    let title = match draft.metadata.title.as_str() {
        "" => "Project",
        title => title,
    };
    let editor = app.editor(Slot::Draw);
    let has_draft = use_state(|| false);
    html! {
        <>
            <ViewSwitch {app} />
            <div class={classes!("project", is_crowded(sheet).then_some("crowded"))}>
                <style>{ "@page { margin: 12mm }" }</style>
                <header class="row project-head">
                    <div>
                        <h1>{ title }</h1>
                        <p class="hint" role="status">{ figures.outline() }</p>
                        <p class="hint print-only">{ figures.allowances() }</p>
                    </div>
                    <div class="row tight screen-only">
                        <Button
                            label="Undo"
                            icon={Icon::UNDO}
                            is_enabled={editor.can_undo()}
                            on_click={app.edits(Slot::Draw, Edit::Undo)}
                        />
                        <ChoiceButtons<UnitSystem>
                            label="Units"
                            options={UNITS}
                            value={units}
                            on_change={set_units}
                        />
                        <div class="row">
                            <Button label="Print" on_click={|()| _ = window().print()} />
                            <Checkbox
                                label="with the draft"
                                value={*has_draft}
                                on_change={set(&has_draft)}
                            />
                            if *has_draft {
                                <PaperSelect {app} />
                            }
                        </div>
                    </div>
                </header>
                <Entries {app} {sheet} />
                <div class="stack project-figures">
                    <Sizes {sheet} {units} />
                    <YarnTable {sheet} {units} />
                    <Warping {sheet} {units} />
                    <div class="row screen-only">
                        <p class="hint grow">{ "To choose its paper, layout and parts:" }</p>
                        <ButtonLink
                            label="Print the draft…"
                            href={link::to_screen(Screen::Print)}
                        />
                    </div>
                </div>
                <Piece {app} {sheet} />
            </div>
            if *has_draft {
                <PagesAfterSheet {app} />
            }
        </>
    }
}

/// Whether it needs small type to print on one page.
fn is_crowded(sheet: &Sheet) -> bool {
    let shafts = sheet.heddles.as_ref().map_or(0, |it| it.on_shaft.len());
    sheet.materials.len() > 5 || sheet.winding().stripes_listed() > 24 || shafts > 12
}

#[component]
fn Sizes(props: &SheetProps) -> Html {
    html! {
        <section class="panel stack" aria-label="Warp and cloth">
            <div class="row spread">
                <h2 class="label">{ "Warp and cloth" }</h2>
                <small class="screen-only">{ "Open a figure to see its sum" }</small>
            </div>
            <div class="hide-if-empty">
                if props.sheet.is_cut_short() {
                    <Problem cause={InputError::TooManyEnds.to_string()} />
                }
                if let Some(caution) = props.figures().width_caution() {
                    <p class="callout screen-only">{ caution }</p>
                }
            </div>
            <div class="main-figures">
                for figure in props.figures().sizes() {
                    <FigureView {figure} />
                }
            </div>
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub struct AppSheetProps {
    app: App,
    sheet: Rc<Sheet>,
}

#[component]
fn Piece(AppSheetProps { app, sheet }: &AppSheetProps) -> Html {
    let preferences = app.state.preferences;
    let draft = use_memo(app.editor(Slot::Draw).draft().clone(), |draft| {
        let cut_back = draft.without_unfinished_repeats();
        cut_back.map_or_else(|| draft.clone(), Rc::new)
    });
    let picks = sheet.picks_in_piece().min(Size::MAX_SIDE as u64);
    let piece = BySet {
        warp: sheet.pattern_ends as usize,
        weft: picks as usize,
    };
    // A piece with more picks than a draft may have is pictured only in part.
    let length = match picks == sheet.picks_in_piece() {
        true => sheet.woven_length(),
        false => sheet.threads.weft.room(picks),
    };
    let caption = format!(
        "One piece on the loom, {} × {}",
        units::size(sheet.reed_width(), preferences.units),
        units::size(length, preferences.units)
    );
    html! {
        <figure class="panel stack project-piece">
            <Cloth draft={&*draft} label="The whole piece" {piece} layout={preferences.layout} />
            <figcaption class="hint">{ caption }</figcaption>
        </figure>
    }
}
