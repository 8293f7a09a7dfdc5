//! Reading large bitmaps and grids of text.

use std::fs;

use weave_atlas::{
    draft::Draft,
    formats::{self, Format},
    weave::Pattern,
};

use crate::measure::{folder, megabytes, milliseconds, report, square};

/// No two neighbouring rows are alike, so nothing is gained by skipping any.
fn cloth(side: usize) -> Draft {
    let is_warp_up = |end: usize, pick: usize| (end * end + 3 * pick * end + pick) % 7 < 3;
    Draft::new(Pattern::from_fn(square(side), is_warp_up))
}

fn growth(small: &[u8], tenfold: &[u8]) -> f64 {
    let time = |bytes| milliseconds(3, || formats::read("", bytes).unwrap());
    time(tenfold) / time(small)
}

pub fn bitmaps() {
    let folder = folder("bitmaps");
    let small = cloth(3_162);
    let large = cloth(10_000);
    let output = folder.join("output.tif");
    for format in [Format::Png, Format::Tiff, Format::Bmp] {
        let ending = format.ending();
        let bytes = format.write(&large).unwrap();
        let path = folder.join(format!("large.{ending}"));
        fs::write(&path, &bytes).unwrap();
        let memory = megabytes(&["convert", path.to_str().unwrap(), output.to_str().unwrap()]);
        let work = format!("10,000 x 10,000 .{ending}");
        report(&format!("{work}: memory of `convert`"), memory, 150.0, "MB");
        let growth = growth(&format.write(&small).unwrap(), &bytes);
        report(
            &format!("{work}: against a tenth of the cells"),
            growth,
            15.0,
            "times",
        );
    }
}

pub fn matrices() {
    let list = |side| {
        let rows = cloth(side).pattern().to_string();
        let rows = rows
            .replace('0', "0,")
            .replace('1', "1,")
            .replace('/', "],\n[");
        format!("[[{rows}]]").into_bytes()
    };
    let growth = growth(&list(632), &list(2_000));
    report(
        "2,000 x 2,000 Python list: against a tenth of the cells",
        growth,
        15.0,
        "times",
    );
}
