//! The settings that belong to the user, and not to a weave.

use serde::{Deserialize, Serialize};

use crate::{
    draft::{Rgb, UnitSystem},
    render::{Layout, print::PaperSize},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

/// Stored as JSON. A missing field takes its default, so fields can be added freely.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub layout: Layout,
    pub theme: Theme,
    pub paper: PaperSize,
    pub units: UnitSystem,
    /// The page's pixels to a real inch, for cloth at true size.
    pub screen_dpi: u16,
    pub loom_shafts: Option<usize>,
    pub loom_treadles: Option<usize>,
    /// At the loom, a pick is shown by its shafts and not by its treadles.
    pub has_table_loom: bool,
    pub marks_floats_over: Option<usize>,
    pub moves_colours: bool,
    /// In print and in exported pictures.
    pub colours_drawdown: bool,
    /// In the Draft view.
    pub colours_draft: bool,
    /// The warp and weft of the catalogue's swatches.
    pub swatch_yarns: [Rgb; 2],
    /// The least width of a swatch, in the page's pixels.
    pub swatch_size: usize,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            layout: Layout::default(),
            theme: Theme::default(),
            paper: PaperSize::default(),
            units: UnitSystem::default(),
            screen_dpi: 96,
            loom_shafts: None,
            loom_treadles: None,
            has_table_loom: false,
            marks_floats_over: None,
            moves_colours: true,
            colours_drawdown: false,
            colours_draft: true,
            swatch_yarns: [Rgb::MADDER, Rgb::ECRU],
            swatch_size: 200,
        }
    }
}
