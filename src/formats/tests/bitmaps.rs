use std::borrow::Cow;

use miniz_oxide::deflate::compress_to_vec_zlib;
use png::{BitDepth, ColorType, Encoder, Info, chunk::IDAT};

use super::*;
use crate::weave::{SizeError, naive::random_pattern};

/// The pass in which each pixel of an 8 by 8 tile is stored when a PNG is interlaced.
const PASS_OF: [&[u8; 8]; 8] = [
    b"16462646",
    b"77777777",
    b"56565656",
    b"77777777",
    b"36463646",
    b"77777777",
    b"56565656",
    b"77777777",
];

fn picture(pixels: &[[u8; 4]]) -> Vec<u8> {
    encode_picture(pixels.len(), 1, pixels.as_flattened()).unwrap()
}

/// A PNG with this header, from rows that each start with their filter.
fn png_file(header: Info, rows: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let encoder = Encoder::with_info(&mut file, header).unwrap();
    let mut writer = encoder.write_header().unwrap();
    writer
        .write_chunk(IDAT, &compress_to_vec_zlib(rows, 1))
        .unwrap();
    drop(writer);
    file
}

fn interlaced(cells: &Pattern) -> Vec<u8> {
    let mut rows = Vec::new();
    for pass in b'1'..=b'7' {
        for pick in 0..cells.picks() {
            let ends = (0..cells.ends()).filter(|end| PASS_OF[pick % 8][end % 8] == pass);
            let grey = |end| if cells.get(end, pick) { 0 } else { 255 };
            let row: Vec<u8> = ends.map(grey).collect();
            if !row.is_empty() {
                rows.push(0);
                rows.extend(row);
            }
        }
    }
    let mut header = Info::with_size(cells.ends() as u32, cells.picks() as u32);
    header.interlaced = true;
    png_file(header, &rows)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_interlaced_png_gives_its_cells(cells in random_pattern(20, 20)) {
        prop_assert_eq!(open(interlaced(&cells)).draft, Draft::new(cells));
    }
}

#[test]
fn every_kind_of_png_gives_its_cells() {
    let cases: [(ColorType, BitDepth, &[u8]); 6] = [
        (ColorType::Grayscale, BitDepth::Two, &[0b01_11_01_00]),
        (
            ColorType::Grayscale,
            BitDepth::Sixteen,
            &[9, 1, 200, 1, 9, 1],
        ),
        (
            ColorType::GrayscaleAlpha,
            BitDepth::Eight,
            &[0, 255, 0, 0, 0, 255],
        ),
        (
            ColorType::Rgb,
            BitDepth::Eight,
            &[0, 0, 99, 250, 220, 0, 0, 0, 99],
        ),
        (ColorType::Indexed, BitDepth::One, &[0b1010_0000]),
        (ColorType::Indexed, BitDepth::Eight, &[1, 0, 1]),
    ];
    for (colour_type, depth, row) in cases {
        let mut header = Info::with_size(3, 1);
        header.color_type = colour_type;
        header.bit_depth = depth;
        if colour_type == ColorType::Indexed {
            // Clear black, then grey.
            header.palette = Some(Cow::Borrowed(&[0, 0, 0, 99, 99, 99]));
            header.trns = Some(Cow::Borrowed(&[0]));
        }
        let file = png_file(header, &[&[0], row].concat());
        assert_eq!(cells(file), "101", "{colour_type:?}, {depth:?}");
    }
}

#[test]
fn the_darker_colour_is_warp_and_clear_is_paper() {
    assert_eq!(
        cells(picture(&[[250, 220, 0, 255], [200, 180, 255, 255]])),
        "01"
    );
    assert_eq!(cells(picture(&[[0, 0, 0, 0], [0, 0, 0, 255]])), "01");
    assert_eq!(cells(picture(&[[0, 0, 0, 255]; 2])), "11");
}

#[test]
fn a_third_colour_is_refused_with_its_place() {
    let file = picture(&[[0, 0, 0, 255], [9, 9, 9, 255], [99, 9, 9, 255]]);
    let sign = PhotographSign::ThirdColour { row: 1, column: 3 };
    assert_eq!(refusal(file), ReadError::Photograph(sign));
}

#[test]
fn a_png_that_is_too_large_is_refused_by_its_header() {
    let file = png_file(Info::with_size(20_000, 20_000), &[]);
    assert_eq!(
        refusal(file),
        ReadError::Size(SizeError::TooLarge(20_000, 20_000))
    );
}

#[test]
fn a_cut_or_changed_png_never_gives_other_cells() {
    let draft = open("110/011/101").draft;
    let file = Format::Png.write(&draft).unwrap();
    for index in 0..file.len() {
        let mut changed = file.clone();
        changed[index] ^= 4;
        assert!(read("", &changed).is_err(), "changed at {index}");
        assert!(read("", &file[..index]).is_err(), "cut at {index}");
    }
}
