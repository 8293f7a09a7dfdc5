//! Scale, zoom, and the ways of looking.

use std::rc::Rc;

use proptest::prelude::*;

use super::{choices::Choice, *};
use crate::{
    draft::{ThreadSet, UnitSystem},
    weave::{
        Transform,
        naive::{random_pattern, seeded},
    },
};

fn point(across: f64, down: f64) -> BySet<f64> {
    BySet {
        warp: across,
        weft: down,
    }
}

fn stage(draft: &Draft) -> Stage {
    Stage {
        sizes: Rc::new(Sizes::of(draft)),
        draft: draft.size(),
        banded_picks: draft.banded_picks(),
        room: point(600.0, 400.0),
        dpi: 110.0,
    }
}

#[test]
fn a_sampler_is_first_seen_from_its_first_band_to_its_last() {
    let picks_in_view = |treadling| {
        let stage = stage(&crate::draft::tests::loom(
            "12341432",
            "12 23 34 14",
            treadling,
        ));
        let scale = Viewpoint::default().camera(&stage).scale;
        (stage.room.weft / scale / stage.sizes.mean_spacing(ThreadSet::Weft)).round()
    };
    assert_eq!(
        picks_in_view("10x(1234) 10x(1324) 10x(1212) 10x(1432)"),
        160.0
    );
    assert!(picks_in_view("40x(1234)") < 80.0);
    assert!(picks_in_view("100x(1234) 100x(1324)") < 80.0);
}

#[test]
fn an_inch_is_as_many_pixels_as_the_dpi() {
    // Checks of half an inch, at 20 ends and 32 picks an inch.
    let stripes = |inch: usize| {
        let colours = [vec![RED; inch / 2], vec![BLUE; inch / 2]].concat();
        threads(&colours, 0.9, 25.4 / inch as f64)
    };
    let draft = woven(pattern(TWILL), stripes(20), stripes(32));
    for dpi in [24, 72, 150] {
        let side = 3 * dpi;
        let picture = paint(&draft, view(Frame::Dpi(dpi as f64), side));
        for (step, other_step) in [(1, side), (side, 1)] {
            let blueness = |line: usize| -> f32 {
                let pixels = (0..side).map(|at| picture.pixels[line * step + at * other_step]);
                pixels
                    .map(light_of)
                    .map(|[red, _, blue, _]| blue - red)
                    .sum()
            };
            let lines: Vec<f32> = (0..side).map(blueness).collect();
            let mismatch = |by: usize| {
                (0..dpi)
                    .map(|at| (lines[at] - lines[at + by]).abs())
                    .sum::<f32>()
            };
            let period =
                (dpi / 2..dpi * 3 / 2).min_by(|&a, &b| mismatch(a).total_cmp(&mismatch(b)));
            assert!(period.unwrap().abs_diff(dpi) <= 1, "{period:?} for {dpi}");
        }
    }
}

#[test]
fn far_out_the_colours_are_those_of_the_near_view_blended_as_light() {
    let warp_faced = choose(red_and_blue(PLAIN), Choice::Sett(Some(Sett::WarpFaced)));
    let open = choose(Draft::new(pattern(PLAIN)), Choice::Sett(Some(Sett::Open)));
    for draft in [
        red_and_blue(TWILL),
        warp_faced,
        open,
        Draft::new(scattered(150)),
    ] {
        let near = mean_light(&paint(&draft, view(Frame::Pitch(8.0), 320)));
        let far = mean_light(&paint(&draft, view(Frame::Pitch(0.5), 80)));
        for (near, far) in near.into_iter().zip(far) {
            assert!((near - far).abs() < 0.035, "{near} {far}");
        }
    }
}

#[test]
fn threads_near_the_size_of_pixels_make_no_moire() {
    let pinstripes = threads(&[RED, BLUE], 0.8, 1.0);
    let draft = woven(pattern(PLAIN), pinstripes, threads(&[WHITE], 0.8, 1.0));
    for pixels_a_thread in [0.24, 0.26, 0.48, 0.52, 0.55] {
        let picture = paint(&draft, view(Frame::Dpi(25.4 * pixels_a_thread), 100));
        // Bands would run down the picture, while the yarn's own grain averages out.
        let band = |x: usize| {
            let column = picture.pixels[x..].iter().step_by(100);
            let redness = column.map(|&it| light_of(it)[0] - light_of(it)[2]);
            (redness.sum::<f32>() / 100.0).abs()
        };
        let most = (0..100).map(band).fold(0.0, f32::max);
        assert!(most < 0.03, "{most} at {pixels_a_thread}");
    }
}

#[test]
fn a_picture_does_not_depend_on_what_was_drawn_before() {
    let draft = Draft::new(scattered(130));
    let mut painter = ClothPainter::default();
    for pitch in [0.8, 3.0, 9.0] {
        let view = view(Frame::Pitch(pitch), 90);
        painter.paint(&red_and_blue(TWILL), &view).unwrap();
        assert!(painter.paint(&draft, &view).unwrap() == paint(&draft, view));
    }
}

#[test]
fn dragging_moves_the_picture_and_does_not_change_it() {
    let draft = Draft::new(scattered(130));
    let camera = Camera::at_scale(8.0).dragged(point(70.0, -450.0));
    let before = paint(&draft, view(Frame::Camera(camera), 200));
    let after = paint(
        &draft,
        view(Frame::Camera(camera.dragged(point(0.0, 37.0))), 200),
    );
    let middle = &before.pixels[40 * 200..120 * 200];
    assert_within(difference(middle, &after.pixels[77 * 200..]), 0.0..0.3);
}

#[test]
fn only_what_is_seen_or_changed_is_settled() {
    let mut cells = scattered(2000);
    let view = view(
        Frame::Camera(Camera::at_scale(6.0).dragged(point(-100.0, -100.0))),
        480,
    );
    let mut painter = ClothPainter::default();
    let mut tiles_after = |cells: &Pattern, colour| {
        let yarn = threads(&[colour], 0.8, 1.0);
        painter
            .paint(&woven(cells.clone(), yarn.clone(), yarn), &view)
            .unwrap();
        painter.settler.tiles()
    };
    assert_eq!(tiles_after(&cells, RED), 4);
    assert_eq!(tiles_after(&cells, BLUE), 4);
    cells.set(30, 30, !cells.get(30, 30));
    assert_eq!(tiles_after(&cells, BLUE), 5);
}

#[test]
fn a_whole_piece_has_its_own_shape() {
    let draft = woven(
        pattern(TWILL),
        threads(&[RED], 0.8, 1.0),
        threads(&[BLUE], 0.8, 2.0),
    );
    let piece = BySet {
        warp: 300,
        weft: 600,
    };
    let picture = paint(&draft, view(Frame::Piece(piece), 200));
    assert_eq!((picture.width, picture.height), (50, 200));
}

#[test]
fn a_pinch_holds_the_cloth_under_both_fingers() {
    let stage = stage(&red_and_blue(TWILL));
    let mut viewpoint = Viewpoint::default();
    let before = viewpoint.camera(&stage);
    assert!(!viewpoint.make(Move::Slide(1, point(5.0, 5.0)), &stage));
    viewpoint.make(Move::Press(1, point(100.0, 50.0)), &stage);
    viewpoint.make(Move::Press(2, point(200.0, 50.0)), &stage);
    viewpoint.make(Move::Slide(2, point(300.0, 50.0)), &stage);
    let after = viewpoint.camera(&stage);
    let under = |camera: Camera, pixel: f64| camera.corner.warp + pixel / camera.scale;
    assert_within(under(after, 100.0) - under(before, 100.0), -1e-9..1e-9);
    assert_within(under(after, 300.0) - under(before, 200.0), -1e-9..1e-9);
}

#[test]
fn zooming_reaches_the_whole_of_a_large_draft_and_stops() {
    let draft = Draft::new(scattered(2000));
    let stage = stage(&draft);
    let mut viewpoint = Viewpoint::default();
    viewpoint.make(Move::Zoom(1e-9, None), &stage);
    let length = 2000.0 * stage.sizes.mean_spacing(ThreadSet::Weft);
    assert_within(viewpoint.camera(&stage).scale * length, 399.0..401.0);

    viewpoint.make(Move::TrueSize, &stage);
    let bar = viewpoint.camera(&stage).scale_bar(UnitSystem::Imperial);
    assert_eq!((bar.label.as_str(), bar.pixels.round()), ("1 in", 110.0));
    assert_eq!(
        Camera::at_scale(15.0).scale_bar(UnitSystem::Metric).label,
        "5 mm"
    );
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_flat_drawdown_has_each_crossings_own_colour(
        cells in random_pattern(7, 7),
        layout in 0..4usize,
    ) {
        let warp = threads(&[RED, Rgb::ECRU, Rgb::INDIGO], 0.8, 1.0);
        let draft = woven(cells, warp, threads(&[BLUE, WHITE], 0.8, 1.0));
        let layout = Layout::NAMED[layout].0;
        let flat = ClothView { look: Look::Flat, layout, ..view(Frame::Dpi(254.0), 70) };
        let picture = paint(&draft, flat);
        let (ends, picks) = draft.size().into();
        for (x, y) in draft.size().cells() {
            let end = if layout.reverses_ends() { ends - 1 - x } else { x };
            let pick = if layout.reverses_picks() { picks - 1 - y } else { y };
            let [shown @ .., _] = picture.pixels[(10 * y + 5) * 70 + 10 * x + 5];
            prop_assert_eq!(Rgb(shown), draft.colour_at(end, pick));
        }
    }

    #[test]
    fn the_back_is_the_face_of_the_cloth_turned_over(cells in random_pattern(7, 7)) {
        let warp = threads(&[RED, WHITE, BLUE], 0.8, 1.0);
        let draft = woven(cells, warp, threads(&[BLUE], 0.8, 1.0));
        let face = view(Frame::Dpi(150.0), 48);
        let back = paint(&draft, ClothView { look: Look::Back, ..face });
        prop_assert!(back == paint(&draft.transformed(Transform::BACK), face));
    }
}
