//! TIFFs of every layout. tests/peers has libtiff write the compressed ones.

use std::io::Cursor;

use ::tiff::{encoder::TiffEncoder, tags::Tag};

use super::*;
use crate::weave::naive::random_pattern;

type Tags<'a> = &'a [(Tag, &'a [u16])];

/// Pages with these tags, each holding the same strips or tiles.
fn tiff(size: Size, tags: Tags, chunks: &[Vec<u8>], pages: usize) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new(&mut file).unwrap();
    let is_tiled = tags.iter().any(|(tag, _)| *tag == Tag::TileWidth);
    let (offsets_tag, lengths_tag) = match is_tiled {
        true => (Tag::TileOffsets, Tag::TileByteCounts),
        false => (Tag::StripOffsets, Tag::StripByteCounts),
    };
    for _ in 0..pages {
        let mut page = encoder.image_directory().unwrap();
        let offsets: Vec<u32> = chunks
            .iter()
            .map(|chunk| page.write_data(&chunk[..]).unwrap() as u32)
            .collect();
        let lengths: Vec<u32> = chunks.iter().map(|chunk| chunk.len() as u32).collect();
        page.write_tag(offsets_tag, &offsets[..]).unwrap();
        page.write_tag(lengths_tag, &lengths[..]).unwrap();
        page.write_tag(Tag::ImageWidth, size.ends() as u32).unwrap();
        page.write_tag(Tag::ImageLength, size.picks() as u32)
            .unwrap();
        for (tag, values) in tags {
            page.write_tag(*tag, *values).unwrap();
        }
        page.finish().unwrap();
    }
    file.into_inner()
}

/// The bytes for weft or for warp, at each crossing.
fn pixels(cells: &Pattern, bytes: [&[u8]; 2]) -> Vec<u8> {
    let pixel = |(end, pick)| bytes[usize::from(cells.get(end, pick))];
    cells.size().cells().flat_map(pixel).copied().collect()
}

const KIND: Tag = Tag::PhotometricInterpretation;
const INK: (Tag, &[u16]) = (KIND, &[0]);
const GREY: (Tag, &[u16]) = (KIND, &[1]);
const BYTES: (Tag, &[u16]) = (Tag::BitsPerSample, &[8]);
const PAIRS: (Tag, &[u16]) = (Tag::SamplesPerPixel, &[2]);
const FOURS: (Tag, &[u16]) = (Tag::SamplesPerPixel, &[4]);

fn two_coloured() -> impl Strategy<Value = Pattern> {
    let has_both = |cells: &Pattern| (1..cells.size().crossings()).contains(&cells.warp_up());
    random_pattern(40, 20).prop_filter("one colour", has_both)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_kind_of_pixel_gives_its_cells(grid in two_coloured()) {
        let map: Vec<u16> = (0..768).map(|index| if index % 256 == 7 { 200 } else { 10 }).collect();
        let low = 1_u16.to_ne_bytes();
        let kinds: [(Tags, [&[u8]; 2]); 7] = [
            (&[GREY, BYTES, PAIRS, (Tag::ExtraSamples, &[0])], [&[255, 255], &[0, 0]]),
            (&[GREY, BYTES, PAIRS, (Tag::ExtraSamples, &[2])], [&[0, 0], &[0, 255]]),
            (&[INK, BYTES, PAIRS], [&[0, 9], &[255, 0]]),
            (&[GREY, (Tag::BitsPerSample, &[16])], [&low, &[0, 0]]),
            (&[(KIND, &[3]), BYTES, (Tag::ColorMap, &map)], [&[7], &[9]]),
            (&[(KIND, &[2]), BYTES, FOURS], [&[9, 200, 9, 9], &[9, 9, 200, 0]]),
            (&[(KIND, &[5]), BYTES, FOURS], [&[0, 0, 99, 0], &[0, 0, 0, 255]]),
        ];
        for (tags, bytes) in kinds {
            let file = tiff(grid.size(), tags, &[pixels(&grid, bytes)], 1);
            prop_assert_eq!(cells(file), grid.to_string(), "{:?}", bytes);
        }
    }

    #[test]
    fn every_layout_gives_its_cells(grid in two_coloured()) {
        let size = grid.size();
        let tile = |(x, y)| grid.cut(16 * x, 16 * y, Size::of(16, 16)).to_bytes();
        let tiles = Size::of(size.ends().div_ceil(16), size.picks().div_ceil(16)).cells().map(tile);
        let reversed = grid.to_bytes().into_iter().map(u8::reverse_bits);
        let literal = |bytes: &[u8]| [&[128, bytes.len() as u8 - 1], bytes].concat();
        let strip = |pick| grid.with_rows(&[pick]).to_bytes();
        let mut encoder = weezl::encode::Encoder::with_tiff_size_switch(weezl::BitOrder::Msb, 8);
        let lzw = encoder.encode(&grid.to_bytes());
        let packed_bits = grid.to_bytes().chunks(3).flat_map(literal).collect();
        let planes = vec![pixels(&grid, [&[255], &[0]]), pixels(&grid, [&[0], &[255]])];
        let layouts: [(Tags, Vec<Vec<u8>>); 6] = [
            (&[INK, (Tag::TileWidth, &[16]), (Tag::TileLength, &[16])], tiles.collect()),
            (&[INK, (Tag::FillOrder, &[2])], vec![reversed.collect()]),
            (&[INK, (Tag::Compression, &[32773])], vec![packed_bits]),
            (&[INK, (Tag::RowsPerStrip, &[1])], (0..size.picks()).map(strip).collect()),
            (&[INK, (Tag::Compression, &[5])], vec![lzw.unwrap()]),
            (&[GREY, BYTES, PAIRS, (Tag::PlanarConfiguration, &[2])], planes),
        ];
        for (tags, chunks) in layouts {
            prop_assert_eq!(cells(tiff(size, tags, &chunks, 1)), grid.to_string(), "{:?}", tags);
        }
    }
}

#[test]
fn the_orientation_turns_the_stored_rows() {
    let stored = open("110/000").draft.pattern().clone();
    let shown = [
        "110/000", "011/000", "000/011", "000/110", "10/10/00", "01/01/00", "00/01/01", "00/10/10",
    ];
    for (expected, orientation) in shown.into_iter().zip(1..) {
        let tags: Tags = &[INK, (Tag::Orientation, &[orientation])];
        assert_eq!(
            cells(tiff(stored.size(), tags, &[stored.to_bytes()], 1)),
            expected
        );
    }
}

#[test]
fn later_pages_are_warned_of() {
    let file = tiff(Size::of(2, 1), &[INK], &[vec![0x80]], 3);
    assert_eq!(open(file).warnings, [Warning::PagesLeftOut { pages: 3 }]);
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    let cases: [(Tags, &str); 4] = [
        (&[GREY, (Tag::Compression, &[7])], "JPEG compression"),
        (&[(KIND, &[8]), BYTES], "Lab colours"),
        (
            &[GREY, (Tag::BitsPerSample, &[32]), (Tag::SampleFormat, &[3])],
            "floating-point",
        ),
        (&[GREY, BYTES, (Tag::Compression, &[8])], "damaged"),
    ];
    for (tags, words) in cases {
        let message = refusal(tiff(Size::of(2, 1), tags, &[vec![0; 8]], 1)).to_string();
        assert!(message.contains(words), "{message}");
    }
}
