use serde::{Deserialize, Serialize};

use crate::weave::{Name, Transform};

/// A convention for drawing drafts. It changes the picture and never the data.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    #[default]
    AsWritten,
    American,
    Swedish,
    PointPaper,
}

impl Layout {
    pub const NAMED: [(Self, &str); 4] = [
        (Self::AsWritten, "As written"),
        (Self::American, "American"),
        (Self::Swedish, "Swedish"),
        (Self::PointPaper, "Mill point paper"),
    ];

    /// End 1 is at the right.
    pub fn reverses_ends(self) -> bool {
        matches!(self, Self::American | Self::Swedish)
    }

    /// Pick 1 is at the bottom.
    pub fn reverses_picks(self) -> bool {
        matches!(self, Self::Swedish | Self::PointPaper)
    }

    /// A filled cell is weft, and marks in the tie-up sink.
    pub fn fills_weft(self) -> bool {
        self == Self::Swedish
    }

    /// A twill's direction as this picture shows it.
    pub fn name(self, name: Name) -> Name {
        if self.reverses_ends() == self.reverses_picks() {
            name
        } else {
            name.mirrored()
        }
    }

    /// A step across and down the picture as a step in ends and picks, and the other way about.
    pub fn step(self, across: isize, down: isize) -> (isize, isize) {
        let ends = if self.reverses_ends() {
            -across
        } else {
            across
        };
        let picks = if self.reverses_picks() { -down } else { down };
        (ends, picks)
    }

    /// A transform of the picture as one of the data, and the other way about.
    /// They differ because a mirror reverses a turn.
    pub fn transform(self, transform: Transform) -> Transform {
        let flip = self.flip();
        flip.then(transform).then(flip)
    }

    /// What turns the data into the picture, and the picture into the data.
    pub fn flip(self) -> Transform {
        Transform {
            reverses_ends: self.reverses_ends(),
            reverses_picks: self.reverses_picks(),
            ..Transform::NONE
        }
    }

    pub fn legend(self) -> &'static str {
        if self.fills_weft() {
            "A filled square is weft on top."
        } else {
            "A filled square is warp on top."
        }
    }
}
