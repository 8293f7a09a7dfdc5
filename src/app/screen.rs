//! The app's screens, and the weaves that they show.

use serde::{Deserialize, Serialize};

/// The weave in Draw, and the two in Compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Slot {
    Draw,
    A,
    B,
}

impl Slot {
    pub const ALL: [Self; 3] = [Self::Draw, Self::A, Self::B];

    /// Its name in links and storage.
    pub fn key(self) -> &'static str {
        match self {
            Self::Draw => "w",
            Self::A => "a",
            Self::B => "b",
        }
    }

    /// Where it is edited.
    pub fn screen(self) -> Screen {
        match self {
            Self::Draw => Screen::Draw,
            Self::A | Self::B => Screen::Compare,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Screen {
    #[default]
    Draw,
    Compare,
    Catalogue,
    Collection,
    Counts,
    Variations,
    Print,
    Project,
    Loom,
}

impl Screen {
    /// Each with its name in links.
    pub const ROUTES: &[(Self, &str)] = &[
        (Self::Draw, "draw"),
        (Self::Compare, "compare"),
        (Self::Catalogue, "catalogue"),
        (Self::Collection, "collection"),
        (Self::Counts, "counts"),
        (Self::Variations, "variations"),
        (Self::Print, "print"),
        (Self::Project, "project"),
        (Self::Loom, "loom"),
    ];

    pub const MENU: [Self; 5] = [
        Self::Draw,
        Self::Compare,
        Self::Catalogue,
        Self::Collection,
        Self::Counts,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Draw => "Draw",
            Self::Compare => "Compare",
            Self::Catalogue => "Catalogue",
            Self::Collection => "Collection",
            Self::Counts => "Counts",
            Self::Variations => "Variations",
            Self::Print => "Print",
            Self::Project => "Project",
            Self::Loom => "At the loom",
        }
    }

    /// The weaves that it shows.
    pub fn slots(self) -> &'static [Slot] {
        match self {
            Self::Draw | Self::Variations | Self::Print | Self::Project | Self::Loom => {
                &[Slot::Draw]
            }
            Self::Compare => &[Slot::A, Slot::B],
            Self::Catalogue | Self::Collection | Self::Counts => &[],
        }
    }
}

/// What Draw shows of its weave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Face,
    Back,
    Draft,
}

impl View {
    /// Each with its name in links.
    pub const NAMED: [(Self, &str); 3] = [
        (Self::Face, "face"),
        (Self::Back, "back"),
        (Self::Draft, "draft"),
    ];
}

/// The four views of the open weave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeaveView {
    Weave,
    Draft,
    Project,
    Loom,
}

impl WeaveView {
    pub const ALL: [Self; 4] = [Self::Weave, Self::Draft, Self::Project, Self::Loom];

    /// The one that a screen shows, if any.
    pub fn of(screen: Screen, view: View) -> Option<Self> {
        match screen {
            Screen::Draw if view == View::Draft => Some(Self::Draft),
            Screen::Draw => Some(Self::Weave),
            Screen::Project => Some(Self::Project),
            Screen::Loom => Some(Self::Loom),
            _ => None,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Weave => "Weave",
            Self::Draft => "Draft",
            Self::Project => Screen::Project.title(),
            Self::Loom => Screen::Loom.title(),
        }
    }
}
