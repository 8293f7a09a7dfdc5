//! What yarn of each fibre looks like.

mod spin;
mod texture;

use std::sync::OnceLock;

pub use texture::{Level, TEXELS_A_RADIUS, Texture};

use crate::draft::Fibre;

/// The figures were set by eye. Lengths are in radii of the yarn.
pub struct Character {
    pub plies: usize,
    /// The turns that the plies make in the length of a texture.
    pub turns: f32,
    /// How far each ply's middle is from the yarn's.
    pub ply_offset: f32,
    /// How fast the fibres go round their ply, against the plies going round each other.
    pub fibre_twist: f32,
    /// How far locks of fibre stray from their line.
    pub disorder: f32,
    /// How much the locks differ in tone.
    pub streaks: f32,
    /// How speckled it looks from too far off to see its fibres.
    pub grain: f32,
    /// The short, loose fibres in a texture.
    pub fuzz: usize,
    /// The long hairs that stand out from each length of one thickness.
    pub hairs: f32,
    /// How much wider washing makes it.
    pub bloom: f32,
    /// How much its width varies, and how much wider a slub is.
    pub unevenness: f32,
    pub slubs: f32,
    /// How much its tone varies, along a thread and between threads.
    pub mottle: f32,
    pub sheen: f32,
    /// The slopes over which the sheen spreads.
    pub sheen_spread: f32,
}

const COTTON: Character = Character {
    plies: 2,
    turns: 5.0,
    ply_offset: 0.22,
    fibre_twist: 0.05,
    disorder: 0.6,
    streaks: 0.3,
    grain: 0.26,
    fuzz: 480,
    hairs: 0.9,
    bloom: 1.16,
    unevenness: 0.07,
    slubs: 0.1,
    mottle: 0.08,
    sheen: 0.12,
    sheen_spread: 0.5,
};

const LINEN: Character = Character {
    plies: 1,
    turns: 2.0,
    ply_offset: 0.05,
    fibre_twist: 0.9,
    disorder: 0.3,
    streaks: 0.45,
    grain: 0.2,
    fuzz: 50,
    hairs: 0.1,
    bloom: 1.08,
    unevenness: 0.2,
    slubs: 0.45,
    mottle: 0.19,
    sheen: 0.2,
    sheen_spread: 0.36,
};

const WOOL: Character = Character {
    plies: 2,
    turns: 3.0,
    ply_offset: 0.27,
    fibre_twist: 0.5,
    disorder: 1.3,
    streaks: 0.4,
    grain: 0.33,
    fuzz: 1100,
    hairs: 3.5,
    bloom: 1.2,
    unevenness: 0.12,
    slubs: 0.1,
    mottle: 0.11,
    sheen: 0.04,
    sheen_spread: 0.7,
};

const SILK: Character = Character {
    plies: 2,
    turns: 2.0,
    ply_offset: 0.16,
    fibre_twist: 0.0,
    disorder: 0.08,
    streaks: 0.1,
    grain: 0.04,
    fuzz: 0,
    hairs: 0.0,
    bloom: 1.15,
    unevenness: 0.03,
    slubs: 0.0,
    mottle: 0.04,
    sheen: 0.7,
    sheen_spread: 0.22,
};

pub fn character(fibre: Fibre) -> &'static Character {
    match fibre {
        Fibre::Cotton => &COTTON,
        Fibre::Linen => &LINEN,
        Fibre::Wool => &WOOL,
        Fibre::Silk => &SILK,
    }
}

/// It is made when first needed.
pub fn texture(fibre: Fibre) -> &'static Texture {
    static TEXTURES: [OnceLock<Texture>; Fibre::NAMED.len()] =
        [const { OnceLock::new() }; Fibre::NAMED.len()];
    let character = character(fibre);
    TEXTURES[fibre as usize].get_or_init(|| Texture::new(spin::spin(character), character.grain))
}
