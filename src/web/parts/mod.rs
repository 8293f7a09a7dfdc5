mod button;
mod cloth;
mod dialog;
mod editor;
mod fields;
mod icons;
mod pointing;
mod status;
mod swatch;
mod workbench;

pub use button::{Button, FileButton, segments};
pub use cloth::Cloth;
pub use dialog::{Dialog, NamingDialog};
pub use editor::Editor;
pub use fields::{
    Field, checkbox, choice, colour_well, layout_choice, limit_choice, number_field, switches,
};
pub use icons::Icon;
pub use status::{empty_state, failure, progress, waiting};
pub use swatch::{MiniGrid, Sample, SwatchCard, loom_needs};
pub use workbench::{BenchBar, moves, opening_notes};
