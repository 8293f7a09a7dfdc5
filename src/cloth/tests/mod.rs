//! Most of these tests measure pictures, in which the warp is red and the weft blue.

mod choosing;
mod holes;
mod limits;
mod twins;
mod viewing;
mod weaves;

use super::*;
use crate::{
    draft::{BySet, Draft, Length, Rgb, ThreadOrder, Unit, Yarn},
    render::{Layout, Raster},
    weave::{Pattern, Size, naive::pattern},
};

const RED: Rgb = Rgb::hex(0xff0000);
const BLUE: Rgb = Rgb::hex(0x0000ff);
const WHITE: Rgb = Rgb::hex(0xffffff);
const PLAIN: &str = "10/01";
const TWILL: &str = "1100/0110/0011/1001";
/// Odd threads weave plain cloth on the face, and even threads on the back.
const DOUBLE: &str = "1000/1110/0010/1011";

fn millimetres(value: f64) -> Option<Length> {
    Length::new(value, Unit::Millimetres)
}

/// Sizes of 0 are left unknown.
fn threads(colours: &[Rgb], thickness: f64, spacing: f64) -> ThreadOrder {
    ThreadOrder::from_fn(colours.len(), |thread| {
        let yarn = Yarn {
            thickness: millimetres(thickness),
            ..Yarn::of(colours[thread])
        };
        (yarn, millimetres(spacing))
    })
}

fn woven(cells: Pattern, warp: ThreadOrder, weft: ThreadOrder) -> Draft {
    Draft::new(cells).with_threads(BySet { warp, weft })
}

fn red_and_blue(cells: &str) -> Draft {
    woven(
        pattern(cells),
        threads(&[RED], 0.0, 0.0),
        threads(&[BLUE], 0.0, 0.0),
    )
}

fn choose(draft: Draft, choice: choices::Choice) -> Draft {
    let threads = choice.threads(&draft);
    draft.with_threads(threads)
}

/// A draft with no repeat.
fn scattered(side: usize) -> Pattern {
    let noise = numbers::Noise::new(3);
    Pattern::from_fn(Size::of(side, side), |end, pick| {
        noise.branch(pick as i32).at(end as i32) > 0.0
    })
}

fn view(frame: Frame, side: usize) -> ClothView {
    ClothView {
        look: Look::Face,
        layout: Layout::AsWritten,
        frame,
        width: side,
        height: side,
    }
}

fn paint(draft: &Draft, view: ClothView) -> Raster {
    ClothPainter::default().paint(draft, &view).unwrap()
}

fn light_of([red, green, blue, _]: [u8; 4]) -> [f32; 4] {
    light::linear(Rgb([red, green, blue])).to_array()
}

fn mean_light(picture: &Raster) -> [f32; 3] {
    let total = |channel: usize| {
        picture
            .pixels
            .iter()
            .map(|&it| light_of(it)[channel])
            .sum::<f32>()
    };
    [0, 1, 2].map(|channel| total(channel) / picture.pixels.len() as f32)
}

/// Of the pixels that are red or blue, the share that are blue.
fn blue_share(picture: &Raster) -> f64 {
    let count = |of: usize, against: usize| {
        let shows = |pixel: &&[u8; 4]| pixel[of] > pixel[against];
        picture.pixels.iter().filter(shows).count() as f64
    };
    count(2, 0) / (count(2, 0) + count(0, 2))
}

/// The mean difference between the channels of two lists of pixels, out of 255.
fn difference(a: &[[u8; 4]], b: &[[u8; 4]]) -> f64 {
    let pairs = a.as_flattened().iter().zip(b.as_flattened());
    pairs.map(|(a, b)| f64::from(a.abs_diff(*b))).sum::<f64>() / (3 * a.len()) as f64
}

#[track_caller]
fn assert_within(value: f64, range: std::ops::Range<f64>) {
    assert!(range.contains(&value), "{value} is not in {range:?}");
}
