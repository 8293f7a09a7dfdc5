//! What a sheet is drawn on: pixels for the screen, SVG for files and print.

use std::collections::BTreeMap;

use crate::draft::Rgb;

pub(super) const PAPER: Rgb = Rgb::hex(0xfffefb);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Rect {
    pub fn new(x: usize, y: usize, width: usize, height: usize) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Centre,
    Right,
}

/// A number, centred on `y`. Without a colour it takes that of the page's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    pub number: usize,
    pub x: usize,
    pub y: usize,
    pub align: Align,
    pub size: usize,
    pub colour: Option<Rgb>,
}

pub trait Surface {
    fn fill(&mut self, rect: Rect, colour: Rgb);
    fn label(&mut self, label: Label);
    /// What follows lies over all that came before.
    /// Within a layer, fills of different colours do not overlap.
    fn next_layer(&mut self) {}
}

/// RGBA pixels, clear at first. Labels are only collected, for whoever has fonts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Raster {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<[u8; 4]>,
    pub labels: Vec<Label>,
}

impl Raster {
    pub fn new(width: usize, height: usize) -> Self {
        Self {
            width,
            height,
            pixels: vec![[0; 4]; width * height],
            labels: Vec::new(),
        }
    }

    pub fn bytes(&self) -> &[u8] {
        self.pixels.as_flattened()
    }
}

impl Surface for Raster {
    fn fill(&mut self, rect: Rect, Rgb([red, green, blue]): Rgb) {
        let left = rect.x.min(self.width);
        let right = (rect.x + rect.width).min(self.width);
        for y in rect.y..(rect.y + rect.height).min(self.height) {
            self.pixels[y * self.width..][left..right].fill([red, green, blue, 255]);
        }
    }

    fn label(&mut self, label: Label) {
        self.labels.push(label);
    }
}

/// One path for each colour of each layer, which keeps large drafts small.
#[derive(Default)]
pub struct Svg {
    body: String,
    paths: BTreeMap<Rgb, String>,
    labels: String,
}

impl Svg {
    /// Writes a text where the label would have its number.
    pub fn text(&mut self, label: Label, text: &str) {
        let Label { x, size, .. } = label;
        let text = escaped(text);
        let anchor = match label.align {
            Align::Centre => "middle",
            Align::Right => "end",
        };
        let baseline = label.y + size * 3 / 8;
        let colour = label.colour.unwrap_or(Rgb::hex(0x222222));
        self.labels += &format!(
            "<text x=\"{x}\" y=\"{baseline}\" font-size=\"{size}\" text-anchor=\"{anchor}\" \
             fill=\"{colour:#}\">{text}</text>\n"
        );
    }

    pub fn finish(mut self, width: usize, height: usize, title: &str) -> String {
        self.next_layer();
        let title = escaped(title);
        let Self { body, labels, .. } = self;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" \
             width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"Inter, sans-serif\"><title>{title}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
             <g shape-rendering=\"crispEdges\">\n{body}</g>\n{labels}</svg>\n"
        )
    }
}

/// Text that is safe in XML, without the characters that XML forbids.
fn escaped(text: &str) -> String {
    let is_legal = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let legal: String = text.chars().filter(is_legal).collect();
    legal
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

impl Surface for Svg {
    fn fill(&mut self, rect: Rect, colour: Rgb) {
        let Rect {
            x,
            y,
            width,
            height,
        } = rect;
        *self.paths.entry(colour).or_default() += &format!("M{x} {y}h{width}v{height}h-{width}z");
    }

    fn label(&mut self, label: Label) {
        self.text(label, &label.number.to_string());
    }

    fn next_layer(&mut self) {
        for (colour, path) in std::mem::take(&mut self.paths) {
            self.body += &format!("<path fill=\"{colour:#}\" d=\"{path}\"/>\n");
        }
    }
}
