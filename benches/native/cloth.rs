//! Drawing cloth, at the sizes of Draw's picture and of a page of swatches.

use std::fs;

use oorandom::Rand64;
use weave_atlas::{
    cloth::{ClothPainter, ClothView, Frame, Look, SwatchView},
    draft::Draft,
    formats::Format,
    render::Layout,
    weave::Pattern,
};

use crate::measure::{folder, megabytes, milliseconds, report, square};

/// No two tiles are alike, so nothing that is settled can be used again.
fn scattered(side: usize, seed: u128) -> Draft {
    let mut random = Rand64::new(seed);
    Draft::new(Pattern::from_fn(square(side), |_, _| {
        random.rand_range(0..2) == 0
    }))
}

fn time_view(draft: &Draft, pitch: f64) -> f64 {
    let view = ClothView {
        look: Look::Face,
        layout: Layout::AsWritten,
        frame: Frame::Pitch(pitch),
        width: 600,
        height: 700,
    };
    milliseconds(5, || ClothPainter::default().paint(draft, &view).unwrap())
}

pub fn cloth() {
    let small = time_view(&scattered(32, 1), 14.0);
    report("cloth of 600 x 700 pixels, 32x32", small, 100.0, "ms");

    let view = SwatchView {
        layout: Layout::AsWritten,
        width: 220,
        height: 140,
        density: 1.0,
    };
    let swatch = |seed| ClothPainter::default().swatch(&scattered(8, seed), &view);
    let page = milliseconds(5, || (0..48).map(swatch).collect::<Vec<_>>());
    report("48 swatches, 8x8", page, 400.0, "ms");

    let large = scattered(2000, 2);
    let pitches = [0.3, 1.0, 2.0, 2.5, 3.0, 4.0, 5.5, 14.0, 96.0];
    let slowest = pitches
        .map(|pitch| time_view(&large, pitch))
        .into_iter()
        .fold(0.0, f64::max);
    report("cloth of 2,000 x 2,000, slowest zoom", slowest, 500.0, "ms");

    let [input, output] = ["large.png", "cloth.png"].map(|name| folder("cloth").join(name));
    fs::write(&input, Format::Png.write(&large).unwrap()).unwrap();
    let [input, output] = [&input, &output].map(|path| path.to_str().unwrap());
    let memory = |dpi| megabytes(&["render", input, output, "--dpi", dpi]);
    let most = ["8", "72", "300"]
        .map(memory)
        .into_iter()
        .fold(0.0, f64::max);
    report(
        "cloth of 2,000 x 2,000, most memory of `render`",
        most,
        200.0,
        "MB",
    );
}
