//! The components that screens are built of.

mod button;
mod checked_field;
mod choices;
mod cloth;
mod dialog;
mod extent;
mod fields;
mod fit_dialog;
mod grid;
mod icons;
mod name_field;
mod settings;
mod start_dialog;
mod status;
mod swatch;
mod thumbnails;
mod view_switch;
mod warp_button;

pub use button::{Button, ButtonGroup, ButtonLink, FileButton, ShowMore, ZoomButtons};
pub use checked_field::CheckedField;
pub use choices::{Checkbox, ChoiceButtons, LimitSelect, Select};
pub use cloth::{Cloth, ClothViewer};
pub use dialog::{ConfirmDialog, Dialog, NamingDialog, Tile};
pub use extent::ExtentChoice;
pub use fields::{ColourInput, NumberField, Slider, TextField, whole_number_in};
pub use fit_dialog::FitButton;
pub use grid::{GridNotes, GridToolbar, GridView, TransformButtons};
pub use icons::{Icon, IconImage, InlineSvg};
pub use name_field::NameField;
pub use settings::{
    FloatLimitSelect, InColourCheckbox, LayoutSelect, SamenessCheckboxes, SamenessFields,
    ScopeButtons,
};
pub use status::{EmptyState, Problem, Progress, Waiting};
pub use swatch::{SwatchList, loom_needs};
pub use thumbnails::{ColourDot, MiniGrid, RecordSample, Sample};
pub use view_switch::ViewSwitch;
pub use warp_button::WarpButton;
