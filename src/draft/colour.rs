use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Rgb(pub [u8; 3]);

impl Rgb {
    pub const INDIGO: Self = Self::hex(0x2c3e75);
    pub const ECRU: Self = Self::hex(0xe9dfc6);
    pub const MADDER: Self = Self::hex(0xa8402f);

    /// Yarn colours that can be typed by name, in the order in which new yarns are offered.
    pub const NAMED: [(&str, Self); 18] = [
        ("indigo", Self::INDIGO),
        ("ecru", Self::ECRU),
        ("red", Self::MADDER),
        ("gold", Self::hex(0xd4a032)),
        ("green", Self::hex(0x4a7550)),
        ("teal", Self::hex(0x2b7a80)),
        ("purple", Self::hex(0x66437a)),
        ("orange", Self::hex(0xd4702a)),
        ("brown", Self::hex(0x6b4830)),
        ("pink", Self::hex(0xdf9aa3)),
        ("blue", Self::hex(0x3f6db3)),
        ("yellow", Self::hex(0xebd05a)),
        ("grey", Self::hex(0x8b8b8e)),
        ("black", Self::hex(0x222226)),
        ("white", Self::hex(0xf8f6f0)),
        ("navy", Self::hex(0x1b2749)),
        ("cream", Self::hex(0xf3e9d0)),
        ("gray", Self::hex(0x8b8b8e)),
    ];

    pub const fn hex(value: u32) -> Self {
        let [_, red, green, blue] = value.to_be_bytes();
        Self([red, green, blue])
    }

    /// Six hex digits, with or without `#`.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#').unwrap_or(text);
        let is_hex = digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
        u32::from_str_radix(digits, 16)
            .ok()
            .filter(|_| is_hex)
            .map(Self::hex)
    }

    /// Brightness as the eye weighs it, from 0 to 255,000.
    pub fn luma(self) -> u32 {
        let [red, green, blue] = self.0.map(u32::from);
        299 * red + 587 * green + 114 * blue
    }

    /// The name of the nearest named yarn, for a page printed in black and for screen readers.
    pub fn nearest_name(self) -> &'static str {
        let distance = |other: Self| -> i32 {
            let pairs = self.hue_and_level().into_iter().zip(other.hue_and_level());
            pairs.map(|(a, b)| (a - b).pow(2)).sum()
        };
        let nearest = Self::NAMED
            .iter()
            .min_by_key(|(_, colour)| distance(*colour));
        nearest.map_or("", |(name, _)| name)
    }

    /// Hue is taken apart from strength, so that a dark green is green before it is navy.
    fn hue_and_level(self) -> [i32; 4] {
        let [red, green, blue] = self.0.map(i32::from);
        let spread = red.max(green).max(blue) - red.min(green).min(blue);
        let lean = |difference: i32| difference * 255 / (spread + 40);
        let level = (red + green + blue) / 2;
        [
            lean(red - green),
            lean(green - blue),
            lean(blue - red),
            level,
        ]
    }
}

/// `2c3e75`, or `#2c3e75` with `{:#}`.
impl fmt::Display for Rgb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(
            f,
            "{}{red:02x}{green:02x}{blue:02x}",
            if f.alternate() { "#" } else { "" }
        )
    }
}
