use std::io::Cursor;

use oorandom::Rand32;

use super::{read::Image, *};
use crate::formats::bitmap::{Pixel, pixel_of};

fn by_the_crate(file: &[u8]) -> Vec<Pixel> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().unwrap();
    let mut samples = vec![0; reader.output_buffer_size().unwrap()];
    let colour = reader.next_frame(&mut samples).unwrap().color_type;
    samples.chunks(colour.samples()).map(pixel_of).collect()
}

fn pixels(file: &[u8]) -> Vec<Pixel> {
    let image = Image::parse(file).unwrap();
    let mut pixels = vec![[1, 2, 3, 0]; image.width * image.height];
    let mut put = |x: usize, y: usize, pixel| {
        pixels[y * image.width + x] = pixel;
        Ok(())
    };
    image.visit(&mut put).unwrap();
    pixels
}

/// Random rows under random filters, with a palette or a clear colour where the kind allows one.
fn random_file(colour: u8, depth: u8, random: &mut Rand32) -> Vec<u8> {
    let mut below = |bound: u32| random.rand_range(0..bound) as u8;
    let header = [
        0,
        0,
        0,
        1 + below(20),
        0,
        0,
        0,
        1 + below(20),
        depth,
        colour,
        0,
        0,
        below(2),
    ];
    let bare = file(&[(b"IHDR", &header), (b"IEND", &[])]);
    let (image, mut rows) = (Image::parse(&bare).unwrap(), Vec::new());
    for [left, top, across, down] in image.passes() {
        let length =
            ((image.width - left).div_ceil(across) * image.samples * image.depth).div_ceil(8);
        for _ in (top..image.height).step_by(down) {
            rows.push(below(5));
            rows.extend((0..length).map(|_| below(256) * below(2)));
        }
    }
    let (palette, data): (Vec<u8>, _) = (
        (0..768).map(|_| below(256)).collect(),
        compress_to_vec_zlib(&rows, 1),
    );
    let mut chunks: Vec<(&[u8; 4], &[u8])> = vec![(b"IHDR", &header)];
    match colour {
        PALETTE => chunks.extend([(b"PLTE", &palette[..3 << depth]), (b"tRNS", &[0, 128][..])]),
        GREY | RGB if below(2) == 0 => chunks.push((b"tRNS", &[0; 6][..2 * image.samples])),
        _ => {}
    }
    let (first, second) = data.split_at(data.len() / 2);
    chunks.extend([(b"IDAT", first), (b"IDAT", second), (b"IEND", &[])]);
    file(&chunks)
}

#[test]
fn every_kind_of_png_decodes_as_the_crate_decodes_it() {
    let kinds: [(u8, &[u8]); 5] = [
        (GREY, &[1, 2, 4, 8, 16]),
        (PALETTE, &[1, 2, 4, 8]),
        (GREY_ALPHA, &[8, 16]),
        (RGB, &[8, 16]),
        (RGBA, &[8, 16]),
    ];
    let mut random = Rand32::new(1);
    for (colour, depths) in kinds {
        for &depth in depths.iter().cycle().take(200) {
            let file = random_file(colour, depth, &mut random);
            assert_eq!(
                pixels(&file),
                by_the_crate(&file),
                "colour type {colour}, depth {depth}"
            );
        }
    }
}

#[test]
fn the_crate_reads_our_pictures() {
    let picture: Vec<Pixel> = (0..60_000_u32)
        .map(|index| (index.wrapping_mul(7919) << 8 | 255).to_be_bytes())
        .collect();
    let file = encode_picture(300, 200, picture.as_flattened());
    assert!(by_the_crate(&file) == picture && pixels(&file) == picture);
}

#[test]
fn any_cut_or_changed_byte_is_noticed() {
    let file = write(&"110/011/101".parse().unwrap());
    for index in 0..file.len() {
        let mut changed = file.clone();
        changed[index] ^= 4;
        assert!(
            read(&file[..index]).is_err() && read(&changed).is_err(),
            "byte {index}"
        );
    }
}
