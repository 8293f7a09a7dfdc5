//! Each kind of cloth looks as a weaver knows that it does.

use super::{choices::*, *};
use crate::draft::Fibre;

const NEAR: Frame = Frame::Pitch(10.0);
const FAR: Frame = Frame::Pitch(0.7);

fn weft_share(draft: &Draft) -> f64 {
    blue_share(&paint(draft, view(NEAR, 200)))
}

fn at_sett(cells: &str, sett: Sett) -> Draft {
    choose(red_and_blue(cells), Choice::Sett(Some(sett)))
}

#[test]
fn balanced_cloth_shows_about_half_weft() {
    for cells in [PLAIN, TWILL, "1100/1100/0011/0011"] {
        assert_within(weft_share(&red_and_blue(cells)), 0.45..0.55);
        assert_within(weft_share(&at_sett(cells, Sett::Open)), 0.45..0.55);
    }
}

#[test]
fn a_close_set_hides_the_other() {
    for cells in [PLAIN, TWILL, "10/10/01/01", "110/011/101"] {
        assert_within(weft_share(&at_sett(cells, Sett::WarpFaced)), 0.0..0.1);
    }
    for cells in [PLAIN, TWILL, "1100/0011", "100/010/001"] {
        assert_within(weft_share(&at_sett(cells, Sett::WeftFaced)), 0.9..1.01);
    }
}

#[test]
fn a_close_satin_hides_its_binding() {
    for (ends, step) in [(5, 2), (7, 3), (12, 5)] {
        let satin = Pattern::from_fn(Size::of(ends, ends), |end, pick| end != pick * step % ends);
        let draft = woven(
            satin,
            threads(&[RED], 0.5, 0.33),
            threads(&[BLUE], 0.45, 0.6),
        );
        assert_within(weft_share(&draft), 0.0..0.02);
    }
}

#[test]
fn double_cloth_shows_one_layer_on_each_side_near_and_far() {
    let twill = pattern(TWILL);
    let double_twill = Pattern::from_fn(Size::of(8, 8), |end, pick| match (end % 2, pick % 2) {
        (0, 1) => true,
        (1, 0) => false,
        _ => twill.get(end / 2, pick / 2),
    });
    for cells in [pattern(DOUBLE), double_twill] {
        let layers = threads(&[RED, BLUE], 0.0, 0.0);
        let draft = woven(cells, layers.clone(), layers);
        for frame in [NEAR, FAR] {
            let face = view(frame, 160);
            let [red, _, blue] = mean_light(&paint(&draft, face));
            assert!(red > 10.0 * blue, "{frame:?}: {red} {blue}");
            let [red, _, blue] = mean_light(&paint(
                &draft,
                ClothView {
                    look: Look::Back,
                    ..face
                },
            ));
            assert!(blue > 10.0 * red, "{frame:?}: {red} {blue}");
        }
    }
}

#[test]
fn lace_has_holes_where_plain_weave_has_none() {
    // A hole is a dark square whose side is half a thread's thickness.
    let holes = |cells: &str| {
        let white = threads(&[WHITE], 0.6, 0.9);
        let picture = paint(
            &woven(pattern(cells), white.clone(), white),
            view(Frame::Dpi(508.0), 360),
        );
        let is_dark = |(x, y): (usize, usize)| picture.pixels[y * 360 + x][1] < 90;
        let square = Size::of(6, 6);
        let is_hole =
            |&(x, y): &(usize, usize)| square.cells().all(|it| is_dark((x + it.0, y + it.1)));
        Size::of(354, 354).cells().filter(is_hole).count()
    };
    assert_eq!(holes(PLAIN), 0);
    let canvas = "01101001/11110000/11110000/01101001/10010110/00001111/00001111/10010110";
    let five_thread_leno = "0101010101/1111100000/0101010101/1111100000/0101010101/\
                            1010101010/0000011111/1010101010/0000011111/1010101010";
    for lace in [canvas, five_thread_leno] {
        assert!(holes(lace) > 50, "{lace}: {}", holes(lace));
    }
}

#[test]
fn a_thicker_pattern_weft_covers_more_of_the_tabby() {
    let monks_belt = pattern("10101010/00001111/01010101/00001111");
    let draft = woven(
        monks_belt,
        threads(&[RED], 0.7, 1.2),
        threads(&[RED, BLUE], 0.6, 0.7),
    );
    let pattern_weft = YarnGroup::One(crate::draft::ThreadSet::Weft, 1);
    let thicker = choose(draft.clone(), Choice::Thickness(pattern_weft, 1.3));
    assert!(weft_share(&thicker) > weft_share(&draft) + 0.08);
}

#[test]
fn each_fibre_has_its_own_look() {
    let pictures = Fibre::NAMED.map(|(fibre, _)| {
        let draft = choose(
            Draft::new(pattern(TWILL)),
            Choice::Fibre(YarnGroup::All, fibre),
        );
        paint(&draft, view(Frame::Pitch(20.0), 100))
    });
    for (number, picture) in pictures.iter().enumerate() {
        for other in &pictures[..number] {
            assert!(difference(&picture.pixels, &other.pixels) > 6.0);
        }
    }
}

#[test]
fn a_small_repeat_is_not_stamped_out() {
    let draft = woven(
        pattern(PLAIN),
        threads(&[WHITE], 0.8, 1.0),
        threads(&[WHITE], 0.8, 1.0),
    );
    let picture = paint(&draft, view(Frame::Dpi(254.0), 200));
    let (first_repeats, later) = picture.pixels.split_at(20 * 200);
    for repeats in later.chunks(20 * 200) {
        assert!(difference(first_repeats, repeats) > 4.0);
    }
}
