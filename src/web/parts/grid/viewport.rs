//! Which part of a sheet is in view, and at what size.
//!
//! Arrays of two hold the horizontal first, then the vertical.

use gloo::utils::{document_element, window};
use web_sys::Element;
use yew::NodeRef;

use crate::{
    draft::{Region, ThreadSet},
    render::{Axis, Metrics, Place, Ruler},
    web::platform::canvas,
};

/// In the page's pixels.
const SMALLEST_CELL: f64 = 2.0;
const SCROLLBAR_WIDTH: i32 = 12;

/// The sizes of cell, in the screen's pixels, that a frame sets for a sheet.
pub struct Fitting {
    /// The largest at which all of it is in view, or 0.
    pub whole: usize,
    /// The largest at which the shafts and treadles stay in view while the threads scroll.
    pub pinned: usize,
}

impl Fitting {
    pub fn of(axes: [Axis; 2], frame: [i32; 2]) -> Self {
        let unit = Metrics {
            cell: 1,
            scale: canvas::scale(),
        };
        let mut whole = usize::MAX;
        let mut pinned = usize::MAX;
        for (axis, length) in axes.iter().zip(frame) {
            let room = canvas::pixels(f64::from(length - 1));
            whole = whole.min(room.saturating_sub(axis.margin(unit)) / axis.cells());
            let scrolling_room = canvas::pixels(f64::from(length - SCROLLBAR_WIDTH));
            pinned = pinned.min(axis.largest_cell_pinned(unit, scrolling_room));
        }
        Self { whole, pinned }
    }

    /// A sheet that would need cells under `smallest` is scrolled instead.
    /// Many shafts or treadles call for smaller ones, or they would be out of sight.
    pub fn workable(&self, smallest: f64) -> usize {
        let least = canvas::pixels(SMALLEST_CELL);
        self.whole
            .max(self.pinned.clamp(least, canvas::pixels(smallest)))
    }
}

/// The element that scrolls, and the sheet's measurements.
#[derive(Clone)]
pub struct Viewport {
    pub node: NodeRef,
    pub axes: [Axis; 2],
    pub metrics: Metrics,
}

/// How far one axis is scrolled.
struct Scroll {
    axis: Axis,
    /// The length in view, in the screen's pixels.
    room: usize,
    /// How far the element can scroll, in the page's pixels.
    range: f64,
    /// In cells, as is `last_offset`.
    offset: usize,
    last_offset: usize,
}

impl Scroll {
    /// The element's scroll position that shows this offset.
    fn position_of(&self, offset: usize) -> f64 {
        self.range * offset as f64 / self.last_offset.max(1) as f64
    }
}

impl Viewport {
    /// The whole sheet's width and height, in the page's pixels.
    pub fn full_size(&self) -> [f64; 2] {
        self.axes
            .map(|axis| axis.full_length(self.metrics) as f64 / self.metrics.scale)
    }

    /// What is in view.
    pub fn rulers(&self) -> Option<[Ruler; 2]> {
        let ruler = |scroll: Scroll| scroll.axis.window(self.metrics, scroll.room, scroll.offset);
        Some(self.scrolls()?.map(ruler))
    }

    pub fn scroll_to_first_threads(&self) {
        self.scroll_to(|_, scroll| scroll.axis.home_offset(self.metrics, scroll.room));
    }

    /// Scrolls as little as brings a square into view.
    pub fn reveal(&self, places: [Place; 2]) {
        self.scroll_to(|side, scroll| {
            scroll
                .axis
                .reveal(places[side], self.metrics, scroll.room, scroll.offset)
        });
    }

    /// Brings a region to the middle of the sheet, and the sheet into the window.
    pub fn centre(&self, region: Region) {
        self.scroll_to(|side, scroll| {
            let Some(threads) = region.threads(ThreadSet::BOTH[side]) else {
                return scroll.offset;
            };
            let place = Place::Thread(threads.start);
            let middle = scroll.room / 2;
            scroll
                .axis
                .aligning(place, middle, self.metrics, scroll.room)
        });
        if let Some(element) = self.node.cast::<Element>() {
            let bounds = element.get_bounding_client_rect();
            let overhang = bounds.bottom() - f64::from(document_element().client_height());
            window().scroll_by_with_x_and_y(0.0, overhang.max(0.0).min(bounds.top()));
        }
    }

    /// Puts a place at a pixel, along each axis for which one is given.
    pub fn align(&self, anchors: [Option<(Place, usize)>; 2]) {
        self.scroll_to(|side, scroll| match anchors[side] {
            Some((place, pixel)) => scroll
                .axis
                .aligning(place, pixel, self.metrics, scroll.room),
            None => scroll.offset,
        });
    }

    pub fn scroll_by(&self, right: i32, down: i32) {
        if let Some(element) = self.node.cast::<Element>() {
            element.scroll_by_with_x_and_y(right.into(), down.into());
        }
    }

    fn scroll_to(&self, offset: impl Fn(usize, &Scroll) -> usize) {
        if let Some(element) = self.node.cast::<Element>()
            && let Some([across, down]) = self.scrolls()
        {
            let left = across.position_of(offset(0, &across));
            let top = down.position_of(offset(1, &down));
            element.scroll_to_with_x_and_y(left, top);
        }
    }

    fn scrolls(&self) -> Option<[Scroll; 2]> {
        let element = self.node.cast::<Element>()?;
        let inner = [element.client_width(), element.client_height()];
        let full = [element.scroll_width(), element.scroll_height()];
        let position = [element.scroll_left(), element.scroll_top()];
        Some([0, 1].map(|side| {
            let axis = self.axes[side];
            let room = canvas::pixels(f64::from(inner[side]));
            let range = f64::from((full[side] - inner[side]).max(1));
            let last_offset = axis.last_offset(self.metrics, room);
            let share = f64::from(position[side]) / range;
            let offset = (share * last_offset as f64).round() as usize;
            Scroll {
                axis,
                room,
                range,
                offset,
                last_offset,
            }
        }))
    }
}
