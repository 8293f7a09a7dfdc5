//! From the bytes of a decoded row to its colours.

use crate::draft::Rgb;

const FULL: u16 = u16::MAX;

/// Red, green, blue and opacity. They have 16 bits, since some files differ only in the low 8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pixel([u16; 4]);

impl Pixel {
    pub const CLEAR: Self = Self([FULL, FULL, FULL, 0]);

    /// All that are clear are equal, whatever colour they hide.
    pub fn new([red, green, blue]: [u16; 3], opacity: u16) -> Self {
        match opacity {
            0 => Self::CLEAR,
            _ => Self([red, green, blue, opacity]),
        }
    }

    pub fn opaque(levels: [u8; 3]) -> Self {
        Self::new(levels.map(|level| u16::from(level) * 257), FULL)
    }

    /// As seen on white paper.
    pub fn on_paper(self) -> Rgb {
        let [red, green, blue, opacity] = self.0;
        Rgb([red, green, blue].map(|level| ((FULL - share(FULL - level, opacity)) >> 8) as u8))
    }

    /// As seen on white paper. Of two that look alike there, the more opaque is the darker.
    pub fn darkness(self) -> (u64, u16) {
        let [red, green, blue, _] = self.0.map(|level| u64::from(FULL - level));
        let ink = 299 * red + 587 * green + 114 * blue;
        let opacity = self.0[3];
        (ink * u64::from(opacity), opacity)
    }
}

/// The product of two levels.
fn share(level: u16, part: u16) -> u16 {
    (u32::from(level) * u32::from(part) / u32::from(FULL)) as u16
}

/// What the first channels of a pixel mean.
pub enum Colours {
    Grey,
    /// 0 is white.
    Ink,
    Rgb,
    Cmyk,
    /// It has a colour for every value that a sample can have.
    Palette(Vec<[u16; 3]>),
}

impl Colours {
    pub fn channels(&self) -> usize {
        match self {
            Self::Grey | Self::Ink | Self::Palette(_) => 1,
            Self::Rgb => 3,
            Self::Cmyk => 4,
        }
    }
}

pub struct PixelFormat {
    pub colours: Colours,
    /// Those past the colour's mean nothing to us, unless one is the opacity.
    pub channels: usize,
    pub opacity_channel: Option<usize>,
    /// The colour has been multiplied by the opacity.
    pub is_premultiplied: bool,
    /// Bits a sample: 1, 2, 4, 8 or 16.
    pub depth: usize,
    pub is_little_endian: bool,
}

impl PixelFormat {
    /// Grey, grey and opacity, RGB or RGBA.
    pub fn interleaved(channels: usize, depth: usize) -> Self {
        Self {
            colours: if channels < 3 {
                Colours::Grey
            } else {
                Colours::Rgb
            },
            channels,
            opacity_channel: channels.is_multiple_of(2).then(|| channels - 1),
            is_premultiplied: false,
            depth,
            is_little_endian: false,
        }
    }

    pub fn pixels(&self, row: &[u8]) -> Vec<Pixel> {
        self.pixels_of_samples(&self.samples(row))
    }

    /// The highest value of a sample.
    pub fn highest(&self) -> u16 {
        FULL >> (16 - self.depth)
    }

    /// The numbers in a row. Those smaller than a byte come high bits first.
    pub fn samples(&self, row: &[u8]) -> Vec<u16> {
        let pairs = row.as_chunks().0.iter().copied();
        match self.depth {
            16 if self.is_little_endian => pairs.map(u16::from_le_bytes).collect(),
            16 => pairs.map(u16::from_be_bytes).collect(),
            8 => row.iter().copied().map(u16::from).collect(),
            depth => {
                let sample = |bit: usize| u16::from(row[bit / 8] << (bit % 8) >> (8 - depth));
                (0..row.len() * 8).step_by(depth).map(sample).collect()
            }
        }
    }

    pub fn pixels_of_samples(&self, samples: &[u16]) -> Vec<Pixel> {
        let scale = FULL / self.highest();
        let level = |sample: u16| sample * scale;
        match &self.colours {
            Colours::Grey => self.each(samples, |pixel| [level(pixel[0]); 3]),
            Colours::Ink => self.each(samples, |pixel| [FULL - level(pixel[0]); 3]),
            Colours::Rgb => self.each(samples, |pixel| [pixel[0], pixel[1], pixel[2]].map(level)),
            Colours::Cmyk => self.each(samples, |pixel| {
                let light = |channel: usize| FULL - level(pixel[channel]);
                [0, 1, 2].map(|channel| share(light(channel), light(3)))
            }),
            Colours::Palette(palette) => self.each(samples, |pixel| palette[usize::from(pixel[0])]),
        }
    }

    fn each(&self, samples: &[u16], colour: impl Fn(&[u16]) -> [u16; 3]) -> Vec<Pixel> {
        let pixels = samples.chunks_exact(self.channels);
        let Some(opacity_channel) = self.opacity_channel else {
            return pixels
                .map(|pixel| Pixel::new(colour(pixel), FULL))
                .collect();
        };
        let scale = FULL / self.highest();
        let with_opacity = |pixel: &[u16]| {
            let opacity = pixel[opacity_channel] * scale;
            let mut levels = colour(pixel);
            if self.is_premultiplied && opacity > 0 {
                let whole = |level: u16| u32::from(level) * u32::from(FULL) / u32::from(opacity);
                levels = levels.map(|level| whole(level).try_into().unwrap_or(FULL));
            }
            Pixel::new(levels, opacity)
        };
        pixels.map(with_opacity).collect()
    }
}
