//! How wheels, fingers and buttons move the camera.

use std::{ops::RangeInclusive, rc::Rc};

use super::{Camera, Sizes};
use crate::{
    draft::{BySet, ThreadSet},
    weave::Size,
};

/// The pixels to a thread: at the closest, and the range within which a draft is first seen.
const CLOSEST_PITCH: f64 = 96.0;
const FIRST_PITCHES: (f64, f64) = (5.5, 15.0);
/// Bands are first seen all together, unless that takes fewer pixels to a thread than this.
const LEAST_PITCH_OF_BANDS: f64 = 1.5;
/// However small the draft, so many threads can be seen across the view.
const LEAST_THREADS_IN_VIEW: f64 = 800.0;
/// The furthest view has no more crossings than this, whatever the draft's shape.
const MOST_CROSSINGS_IN_VIEW: f64 = 180e6;

/// Pixels from the view's top left corner: `warp` across, and `weft` down.
type Point = BySet<f64>;

/// What is looked at, and through how large a view.
pub struct Stage {
    pub sizes: Rc<Sizes>,
    pub draft: Size,
    /// See [`crate::draft::Draft::banded_picks`].
    pub banded_picks: Option<usize>,
    pub room: Point,
    /// The view's pixels to a real inch.
    pub dpi: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// By a factor, about a point or else the middle.
    Zoom(f64, Option<Point>),
    Drag(Point),
    /// A pointer, by its number, takes hold of the cloth.
    Press(i32, Point),
    Slide(i32, Point),
    Release(i32),
    TrueSize,
    Whole,
    Reset,
}

#[derive(Default)]
pub struct Viewpoint {
    aim: Aim,
    pointers: Vec<(i32, Point)>,
}

/// All but the last follow the draft and the view as those change.
#[derive(Clone, Copy, Default, PartialEq)]
enum Aim {
    #[default]
    First,
    TrueSize,
    Whole,
    Free(Camera),
}

impl Stage {
    /// From the whole piece to single threads.
    pub fn scales(&self) -> RangeInclusive<f64> {
        let wide = self.scale_at(self.room.warp / LEAST_THREADS_IN_VIEW);
        let threads = BySet::from_fn(|set| self.room[set] / self.sizes.mean_spacing(set));
        let least = (threads.warp * threads.weft / MOST_CROSSINGS_IN_VIEW).sqrt();
        let true_size = Camera::at_dpi(self.dpi).scale;
        let furthest = self.whole_scale().min(wide).min(true_size).max(least);
        furthest..=self.scale_at(CLOSEST_PITCH).max(true_size).max(furthest)
    }

    fn scale_at(&self, pitch: f64) -> f64 {
        Camera::at_pitch(&self.sizes, pitch).scale
    }

    fn first_scale(&self) -> f64 {
        let (least, most) = FIRST_PITCHES;
        let pitch = 440.0 / self.draft.longer_side() as f64;
        let most = (self.room.warp / 30.0).clamp(least, most);
        let usual = self.scale_at(pitch.clamp(least, most));
        let Some(picks) = self.banded_picks else {
            return usual;
        };
        let all_bands = self.room.weft / (picks as f64 * self.sizes.mean_spacing(ThreadSet::Weft));
        match all_bands >= self.scale_at(LEAST_PITCH_OF_BANDS) {
            true => all_bands.min(usual),
            false => usual,
        }
    }

    fn whole_scale(&self) -> f64 {
        let side =
            |set: ThreadSet| set.threads_in(self.draft) as f64 * self.sizes.mean_spacing(set);
        let fitted = BySet::from_fn(|set| self.room[set] / side(set));
        fitted.warp.min(fitted.weft)
    }

    fn allowed(&self, scale: f64) -> f64 {
        let scales = self.scales();
        scale.clamp(*scales.start(), *scales.end())
    }
}

impl Viewpoint {
    pub fn camera(&self, stage: &Stage) -> Camera {
        let camera = match self.aim {
            Aim::First => Camera::at_scale(stage.first_scale()),
            Aim::TrueSize => Camera::at_dpi(stage.dpi),
            Aim::Whole => Camera::at_scale(stage.whole_scale()),
            Aim::Free(camera) => camera,
        };
        Camera {
            scale: stage.allowed(camera.scale),
            ..camera
        }
    }

    pub fn is_true_size(&self) -> bool {
        self.aim == Aim::TrueSize
    }

    /// Says whether that changed the view.
    pub fn make(&mut self, change: Move, stage: &Stage) -> bool {
        let camera = self.camera(stage);
        let zoomed =
            |factor: f64, about| camera.zoomed(stage.allowed(camera.scale * factor), about);
        let aim = match change {
            Move::Zoom(factor, about) => {
                let middle = BySet::from_fn(|set| stage.room[set] / 2.0);
                Aim::Free(zoomed(factor, about.unwrap_or(middle)))
            }
            Move::Drag(pixels) => Aim::Free(camera.dragged(pixels)),
            Move::Press(pointer, point) => {
                self.pointers.retain(|(known, _)| *known != pointer);
                self.pointers.push((pointer, point));
                self.aim
            }
            Move::Slide(pointer, point) => {
                let (middle_before, span_before) = self.grip();
                match self
                    .pointers
                    .iter_mut()
                    .find(|(known, _)| *known == pointer)
                {
                    Some((_, last)) if *last != point => *last = point,
                    _ => return false,
                }
                let (middle, span) = self.grip();
                let drag = BySet::from_fn(|set| middle[set] - middle_before[set]);
                Aim::Free(zoomed(span / span_before, middle_before).dragged(drag))
            }
            Move::Release(pointer) => {
                self.pointers.retain(|(known, _)| *known != pointer);
                self.aim
            }
            Move::TrueSize => Aim::TrueSize,
            Move::Whole => Aim::Whole,
            Move::Reset => Aim::First,
        };
        std::mem::replace(&mut self.aim, aim) != aim
    }

    /// The middle of the first two pointers, and how far apart they are.
    fn grip(&self) -> (Point, f64) {
        match self.pointers[..] {
            [] => (BySet::from_fn(|_| 0.0), 1.0),
            [(_, only)] => (only, 1.0),
            [(_, a), (_, b), ..] => {
                let span = (a.warp - b.warp).hypot(a.weft - b.weft);
                (BySet::from_fn(|set| a[set].midpoint(b[set])), span.max(1.0))
            }
        }
    }
}
