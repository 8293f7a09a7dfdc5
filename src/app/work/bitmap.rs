//! A bitmap for a Jacquard loom, and the corner of it that is shown beforehand.

use serde::{Deserialize, Serialize};

use crate::{
    render::Layout,
    weave::{Pattern, Size, Transform},
};

/// The corner of a bitmap in which end 1 crosses pick 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Origin {
    pub is_right: bool,
    pub is_bottom: bool,
}

impl Origin {
    /// As a layout has it on the screen.
    pub fn of(layout: Layout) -> Self {
        Self {
            is_right: layout.reverses_ends(),
            is_bottom: layout.reverses_picks(),
        }
    }

    /// Both ways round, and the screen's way if that is a third.
    pub fn choices(layout: Layout) -> Vec<(Self, String)> {
        let on_screen = Self::of(layout);
        let mirrored = Self {
            is_right: true,
            is_bottom: false,
        };
        let mut origins = vec![Self::default(), mirrored];
        if !origins.contains(&on_screen) {
            origins.push(on_screen);
        }
        let label = |origin: Self| {
            let level = if origin.is_bottom { "Bottom" } else { "Top" };
            let side = if origin.is_right { "right" } else { "left" };
            let remark = if origin == on_screen {
                ", as on the screen"
            } else {
                ""
            };
            (origin, format!("{level} {side}{remark}"))
        };
        origins.into_iter().map(label).collect()
    }

    /// How a bitmap with this origin differs from what a layout shows.
    pub fn difference_from(self, layout: Layout) -> Option<&'static str> {
        let on_screen = Self::of(layout);
        match (
            self.is_right != on_screen.is_right,
            self.is_bottom != on_screen.is_bottom,
        ) {
            (false, false) => None,
            (true, false) => Some("It is the mirror image of the screen."),
            (false, true) => Some("It is the screen flipped top to bottom."),
            (true, true) => Some("It is the screen turned upside down."),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bitmap {
    pub size: Size,
    pub origin: Origin,
}

impl Bitmap {
    /// Its pixels, with the weave repeated to fill it.
    pub fn pixels(self, weave: &Pattern) -> Pattern {
        weave.tiled(self.size).transformed(Transform {
            reverses_ends: self.origin.is_right,
            reverses_picks: self.origin.is_bottom,
            ..Transform::NONE
        })
    }

    /// The part of it that lies at its origin, no larger than `most`.
    pub fn corner(self, most: Size) -> Self {
        let ends = self.size.ends().min(most.ends());
        let picks = self.size.picks().min(most.picks());
        let size = Size::of(ends, picks);
        Self { size, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::weave::naive::pattern;

    #[test]
    fn end_1_and_pick_1_lie_at_the_origin() {
        let cases = [
            (Layout::AsWritten, "1001/1101"),
            (Layout::American, "1001/1011"),
            (Layout::Swedish, "1011/1001"),
            (Layout::PointPaper, "1101/1001"),
        ];
        for (layout, expected) in cases {
            let origin = Origin::of(layout);
            let size = Size::of(4, 2);
            let bitmap = Bitmap { size, origin };
            assert_eq!(bitmap.pixels(&pattern("100/110")), pattern(expected));
            assert!(
                Origin::choices(layout)
                    .iter()
                    .any(|(choice, _)| *choice == origin)
            );
            assert_eq!(origin.difference_from(layout), None);
        }
    }
}
