//! Colours as amounts of light, which can be added and averaged.

use std::sync::LazyLock;

use wide::f32x4;

use crate::draft::Rgb;

/// Red, green and blue, in linear light. The fourth lane is spare.
pub type Light = f32x4;

const LEVELS: usize = 8192;
/// Above this, highlights are compressed, so that white yarn keeps its shape.
const SHOULDER: f32 = 0.78;

static SRGB_OF_LEVEL: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let encode = |level: usize| {
        let light = level as f32 / LEVELS as f32;
        let value = if light <= 0.003_130_8 {
            12.92 * light
        } else {
            1.055 * light.powf(1.0 / 2.4) - 0.055
        };
        (255.0 * value).round() as u8
    };
    (0..=LEVELS).map(encode).collect()
});

pub fn linear(colour: Rgb) -> Light {
    let [red, green, blue] = colour.0.map(|channel| {
        let value = f32::from(channel) / 255.0;
        if value <= 0.040_45 {
            value / 12.92
        } else {
            ((value + 0.055) / 1.055).powf(2.4)
        }
    });
    Light::new([red, green, blue, 0.0])
}

/// The share of light that yarn of a colour gives back. No yarn is quite black or white.
pub fn reflectance(colour: Rgb) -> Light {
    let light = linear(colour);
    let brightest = light.to_array().into_iter().fold(0.0, f32::max);
    light * (1.0 - 0.14 * brightest.powi(6)) + 0.005
}

#[inline]
pub fn with_soft_highlights(light: Light) -> Light {
    light.fast_min((light - SHOULDER) * 0.42 + SHOULDER)
}

/// Adds opaque sRGB pixels to `pixels`.
pub fn encode(lights: impl Iterator<Item = Light>, pixels: &mut Vec<[u8; 4]>) {
    let table = &SRGB_OF_LEVEL[..];
    pixels.extend(lights.map(|light| {
        let within = light.fast_max(Light::ZERO).fast_min(Light::ONE);
        let [red, green, blue, _] = (within * LEVELS as f32 + 0.5).fast_trunc_int().to_array();
        let srgb = |level: i32| table[(level as usize).min(LEVELS)];
        [srgb(red), srgb(green), srgb(blue), u8::MAX]
    }));
}
