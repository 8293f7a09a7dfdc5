//! Sizes and requests that make no sense.

use proptest::prelude::*;

use super::*;
use crate::{
    draft::ThreadSet,
    weave::naive::{random_pattern, seeded},
};

fn refusal(view: ClothView) -> ClothError {
    let painted = ClothPainter::default().paint(&red_and_blue(PLAIN), &view);
    painted.map(drop).unwrap_err()
}

#[test]
fn a_picture_past_a_limit_is_refused() {
    for side in [0, 6400, 16_385, usize::MAX] {
        assert_eq!(
            refusal(view(Frame::Dpi(300.0), side)),
            ClothError::PictureSize
        );
    }
    for dpi in [0.0, -96.0, 1e9, f64::NAN, f64::INFINITY] {
        assert_eq!(refusal(view(Frame::Dpi(dpi), 100)), ClothError::Resolution);
    }
    assert_eq!(
        refusal(view(Frame::Dpi(1.0), 2000)),
        ClothError::TooMuchCloth
    );
    let endless = Frame::Piece(BySet::from_fn(|_| usize::MAX));
    assert_eq!(refusal(view(endless, 100)), ClothError::TooMuchCloth);
}

#[test]
fn placeholder_and_absurd_sizes_give_way_to_defaults() {
    let usual = paint(&red_and_blue(TWILL), view(Frame::Dpi(200.0), 40));
    for (thickness, spacing, warnings) in [(0.213, 0.185, 0), (0.001, 0.002, 4), (90.0, 80.0, 4)] {
        let [warp, weft] = [RED, BLUE].map(|colour| threads(&[colour], thickness, spacing));
        let draft = woven(pattern(TWILL), warp, weft);
        assert_eq!(Sizes::of(&draft).warnings.len(), warnings);
        assert!(paint(&draft, view(Frame::Dpi(200.0), 40)) == usual);
    }
}

#[test]
fn a_yarn_that_cannot_fit_is_drawn_thinner() {
    let draft = woven(
        pattern(PLAIN),
        threads(&[RED], 20.0, 0.1),
        threads(&[BLUE], 1.0, 1.0),
    );
    let sizes = Sizes::of(&draft);
    assert_eq!(sizes.warnings, [ClothWarning::Crowded(ThreadSet::Warp)]);
    assert_within(sizes.thickness(ThreadSet::Warp, 0), 0.99..1.01);
}

#[test]
fn loose_threads_lie_on_the_others() {
    assert_within(
        blue_share(&paint(&red_and_blue("1"), view(Frame::Pitch(8.0), 64))),
        0.0..0.05,
    );
    assert_within(
        blue_share(&paint(&red_and_blue("0"), view(Frame::Pitch(8.0), 64))),
        0.95..1.01,
    );
}

fn size() -> impl Strategy<Value = f64> {
    prop::sample::select(vec![0.0, 0.001, 0.02, 0.3, 1.0, 4.0, 25.0, 50.0, 100.0])
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_grid_in_any_sizes_is_drawn_or_refused(
        cells in random_pattern(6, 6),
        sizes in prop::array::uniform4((size(), size())),
        dpi in prop::sample::select(vec![10.0, 96.0, 400.0, 20_000.0]),
        width in 1..24usize,
        height in 1..24usize,
    ) {
        let order = |sizes: &[(f64, f64)]| ThreadOrder::from_fn(2, |thread| {
            let (thickness, spacing) = sizes[thread];
            (Yarn { thickness: millimetres(thickness), ..Yarn::of(WHITE) }, millimetres(spacing))
        });
        let draft = woven(cells, order(&sizes[..2]), order(&sizes[2..]));
        let view = ClothView { height, ..view(Frame::Dpi(dpi), width) };
        match ClothPainter::default().paint(&draft, &view) {
            Ok(picture) => {
                prop_assert_eq!(picture.pixels.len(), width * height);
                // A sum that is no number would come out black.
                prop_assert!(picture.pixels.iter().any(|pixel| pixel[1] > 0));
            }
            Err(cause) => prop_assert_eq!(cause, ClothError::TooMuchCloth),
        }
    }
}
