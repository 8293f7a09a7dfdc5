//! Images that are more than two colours at a pixel a crossing; GIF; the runs of BMP.

use std::borrow::Cow;

use super::*;
use crate::weave::naive::{pattern, random_pattern};

fn greys(size: Size, grey: impl Fn(usize, usize) -> u8) -> Vec<u8> {
    let pixel = |(x, y)| [grey(x, y), grey(x, y), grey(x, y), 255];
    let pixels: Vec<u8> = size.cells().flat_map(pixel).collect();
    encode_picture(size.ends(), size.picks(), &pixels).unwrap()
}

fn row_of(levels: &[u8]) -> Vec<u8> {
    greys(Size::of(levels.len(), 1), |x, _| levels[x])
}

fn offered(file: Vec<u8>) -> Option<Pattern> {
    let Opened { draft, warnings } = open(file);
    let (small, _) = warnings.iter().find_map(Warning::offer)?;
    Some(small.cut_from(&draft)?.pattern().clone())
}

/// Its first three ends and picks differ, so that no larger square could be meant.
fn drawable() -> impl Strategy<Value = Pattern> {
    random_pattern(9, 9).prop_map(|cells| {
        let mut cells = cells.tiled(Size::of(cells.ends() + 3, cells.picks() + 3));
        for (end, pick) in Size::of(3, 3).cells() {
            cells.set(end, pick, end == pick);
        }
        cells
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn an_enlarged_grid_is_offered_small(grid in drawable(), scale in 2..9_usize) {
        let (ends, picks) = grid.size().into();
        let stretched = Size::of(ends * (scale + 6) + 2, picks * (scale + 6) + 1);
        for size in [Size::of(ends * scale, picks * scale), stretched] {
            let cell = |x, y| grid.get(x * ends / size.ends(), y * picks / size.picks());
            let file = greys(size, |x, y| if cell(x, y) { 0 } else { 255 });
            prop_assert_eq!(offered(file), Some(grid.clone()), "{}", size);
        }
    }

    #[test]
    fn a_grid_with_lines_is_offered_small(
        grid in drawable(),
        pitch in 6..12_usize,
        line in 1..3_usize,
        line_grey in prop::sample::select(&[0, 100, 150, 200]),
        margin in 0..4_usize,
    ) {
        let margin = if line_grey == 0 { margin } else { 0 };
        let inner = Size::of(grid.ends() * pitch + line, grid.picks() * pitch + line);
        let size = Size::of(inner.ends() + 2 * margin, inner.picks() + 2 * margin);
        let file = greys(size, |x, y| match (x.wrapping_sub(margin), y.wrapping_sub(margin)) {
            (x, y) if x >= inner.ends() || y >= inner.picks() => 255,
            (x, y) if x % pitch < line || y % pitch < line => line_grey,
            (x, y) if grid.get(x / pitch, y / pitch) => 0,
            _ => 255,
        });
        prop_assert_eq!(offered(file), Some(grid));
    }

    #[test]
    fn a_gif_gives_its_cells(grid in random_pattern(20, 20), interlaced: bool) {
        let mut picks: Vec<usize> = (0..grid.picks()).collect();
        if interlaced {
            picks.sort_by_key(|pick| std::cmp::Reverse((pick | 8).trailing_zeros()));
        }
        let stored = grid.with_rows(&picks);
        let frame = gif::Frame {
            width: grid.ends() as u16,
            height: grid.picks() as u16,
            interlaced,
            buffer: Cow::from_iter(grid.size().cells().map(|(x, y)| u8::from(stored.get(x, y)))),
            ..gif::Frame::default()
        };
        let palette = [250, 240, 200, 20, 20, 90];
        let encoder = gif::Encoder::new(Vec::new(), frame.width, frame.height, &palette);
        let mut encoder = encoder.unwrap();
        encoder.write_frame(&frame).unwrap();
        prop_assert_eq!(cells(encoder.into_inner().unwrap()), grid.to_string());
    }
}

#[test]
fn a_basket_weave_is_not_taken_for_a_picture() {
    let basket = Draft::new(pattern("1100/1100/0011/0011").tiled(Size::of(8, 8)));
    assert_eq!(open(Format::Png.write(&basket).unwrap()).warnings, []);
}

#[test]
fn near_colours_are_joined_and_a_pale_one_is_weft() {
    let cases: [(&[u8], &str, &[Warning]); 5] = [
        (&[255, 254, 0, 3], "0011", &[Warning::ColoursJoined]),
        (&[0, 9, 240, 255, 230], "11000", &[Warning::ColoursJoined]),
        (&[0, 255, 204, 0], "1001", &[Warning::PaleAsWeft]),
        (&[242, 255, 70], "001", &[Warning::PaleAsWeft]),
        (
            &[255, 0, 1, 242],
            "0110",
            &[Warning::ColoursJoined, Warning::PaleAsWeft],
        ),
    ];
    for (levels, expected, warnings) in cases {
        assert_eq!(cells(row_of(levels)), expected);
        assert_eq!(open(row_of(levels)).warnings, warnings);
    }
    for levels in [
        &[0, 128, 255][..],
        &[0, 1, 2],
        &[0, 180, 200, 255],
        &[0, 80, 255],
    ] {
        assert!(
            matches!(refusal(row_of(levels)), ReadError::Photograph(_)),
            "{levels:?}"
        );
    }
}

#[test]
fn a_tall_bmp_gives_its_cells_either_way_up() {
    let grid = Pattern::from_fn(Size::of(9, 150), |end, pick| (end + pick * pick) % 7 < 3);
    let mut file = Format::Bmp.write(&Draft::new(grid.clone())).unwrap();
    assert_eq!(open(&file).draft.pattern(), &grid);
    file[22..26].copy_from_slice(&(-150_i32).to_le_bytes());
    let picks: Vec<usize> = (0..150).rev().collect();
    assert_eq!(open(&file).draft.pattern(), &grid.with_rows(&picks));
}

#[test]
fn a_bmp_of_runs_gives_its_cells() {
    let cases: [(u8, u8, &[u8]); 2] = [
        (
            8,
            1,
            &[2, 1, 2, 0, 0, 0, 0, 3, 1, 0, 1, 0, 0, 2, 0, 1, 1, 1, 0, 1],
        ),
        (
            4,
            2,
            &[
                2, 0x11, 2, 0, 0, 0, 0, 3, 0x10, 0x10, 0, 2, 0, 1, 1, 0x10, 0, 1,
            ],
        ),
    ];
    for (bits, compression, runs) in cases {
        let mut file = Format::Bmp.write(&open("0000/0000/0000").draft).unwrap();
        file.truncate(62);
        file[28] = bits;
        file[30] = compression;
        file.extend(runs);
        assert_eq!(cells(file), "1110/0101/0011");
    }
}

#[test]
fn a_title_is_not_taken_for_the_start_of_a_photograph() {
    for title in ["Stofftyp", "FROM MY WEBPAGE"] {
        assert_eq!(cells(format!("{title}\n10\n01")), "10/01");
    }
    let photograph = ReadError::Photograph;
    assert_eq!(
        refusal(b"\0\0\0\x18ftypheic"),
        photograph(PhotographSign::Heif)
    );
    assert_eq!(
        refusal(b"RIFF\x24\0\0\0WEBP"),
        photograph(PhotographSign::WebP)
    );
}
