//! The pinch and the wheel, as requests to zoom.

use std::{cell::RefCell, rc::Rc};

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::web::platform::events::point_of;

/// A notch of a mouse's wheel reports about 100, and a pinch on a trackpad far less.
const MOST_WHEEL_DELTA: f64 = 25.0;
const ZOOM_PER_WHEEL_DELTA: f64 = 0.01;

/// The user asks for squares so many times as large, round a point of the window.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub factor: f64,
    pub centre: [f64; 2],
}

/// The fingers that are down, each with its place.
#[derive(Default)]
struct Fingers(Vec<(i32, [f64; 2])>);

impl Fingers {
    fn lift(&mut self, event: &PointerEvent) {
        self.0.retain(|(id, _)| *id != event.pointer_id());
    }

    fn press(&mut self, event: &PointerEvent) {
        if event.is_primary() {
            self.0.clear();
        }
        self.0.push((event.pointer_id(), point_of(event)));
    }

    fn slide(&mut self, event: &PointerEvent) -> Option<Stretch> {
        let before = self.span();
        let finger = self.0.iter_mut().find(|it| it.0 == event.pointer_id())?;
        finger.1 = point_of(event);
        let (distance, centre) = self.span()?;
        let factor = distance / before?.0;
        Some(Stretch { factor, centre })
    }

    /// The distance between two fingers, and the point midway.
    fn span(&self) -> Option<(f64, [f64; 2])> {
        let [(_, first), (_, second)] = self.0[..] else {
            return None;
        };
        let distance = (first[0] - second[0]).hypot(first[1] - second[1]);
        let centre = [0, 1].map(|side| first[side].midpoint(second[side]));
        Some((distance.max(1.0), centre))
    }
}

/// Reports pinches on an element, and turns of the wheel with Ctrl or ⌘ held.
/// Yew's own listeners are passive, and could not stop the browser from zooming the page.
#[hook]
pub fn use_stretching(node: &NodeRef, on_stretch: Callback<Stretch>) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = on_stretch;
    use_effect_with(node.clone(), move |node| {
        let report = Callback::from(move |stretch| {
            let on_stretch = latest.borrow().clone();
            on_stretch.emit(stretch);
        });
        let listeners = node.cast().map(|element| listen(&element, &report));
        move || drop(listeners)
    });
}

fn listen(element: &Element, report: &Callback<Stretch>) -> [EventListener; 6] {
    let fingers = Rc::new(RefCell::new(Fingers::default()));
    let on = |name: &'static str, handle: fn(&mut Fingers, &Event) -> Option<Stretch>| {
        let fingers = fingers.clone();
        let report = report.clone();
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(element, name, options, move |event| {
            let stretch = handle(&mut fingers.borrow_mut(), event);
            if let Some(stretch) = stretch {
                report.emit(stretch);
            }
        })
    };
    let lift = |fingers: &mut Fingers, event: &Event| {
        fingers.lift(event.unchecked_ref());
        None
    };
    [
        on("wheel", |_, event| wheel(event.unchecked_ref())),
        on("pointerdown", |fingers, event| {
            fingers.press(event.unchecked_ref());
            None
        }),
        on("pointermove", |fingers, event| {
            fingers.slide(event.unchecked_ref())
        }),
        on("pointerup", lift),
        on("pointercancel", lift),
        on("touchmove", |fingers, event| {
            if fingers.span().is_some() && event.cancelable() {
                event.prevent_default();
            }
            None
        }),
    ]
}

fn wheel(event: &WheelEvent) -> Option<Stretch> {
    if !event.ctrl_key() && !event.meta_key() {
        return None;
    }
    event.prevent_default();
    let delta = event.delta_y().clamp(-MOST_WHEEL_DELTA, MOST_WHEEL_DELTA);
    Some(Stretch {
        factor: (-delta * ZOOM_PER_WHEEL_DELTA).exp(),
        centre: point_of(event),
    })
}
