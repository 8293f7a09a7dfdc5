//! Fiberworks, WeavePoint and TempoWeave files.

use super::{sheets::zip, *};
use crate::draft::{Length, Plan, Rgb, Sequence, Shed, Unit, tests::any_loom};

const DTX: &str = include_str!("../../../tests/data/drafts/point.dtx");

fn dtx_of(plan: &Plan, shed: Shed) -> String {
    let list = |sequence: &Sequence| {
        let step = |step| {
            sequence
                .marks(step)
                .fold("0".to_owned(), |all, mark| format!("{all}, {}", mark + 1))
        };
        (0..sequence.steps())
            .map(step)
            .collect::<Vec<_>>()
            .join("\n")
    };
    let sinking = if shed == Shed::Sinking {
        "%%sinking\n"
    } else {
        ""
    };
    let lifts = match plan.tie_up() {
        Some(tie_up) => {
            let shafts = tie_up.transposed().rows().to_string();
            let shafts: Vec<_> = shafts.rsplit('/').collect();
            format!(
                "@@Tieup\n{sinking}{}\n@@Treadling\n{}",
                shafts.join("\n"),
                list(plan.treadling())
            )
        }
        None => format!(
            "@@Liftplan\n{sinking}{}",
            plan.treadling().rows().to_text('\n')
        ),
    };
    format!(
        "@@StartDTX\n@@Threading\n{}\n{lifts}\n@@EndDTX",
        list(plan.threading())
    )
}

/// In red and blue of an early version, at 20 ends and 10 picks an inch.
fn wpo_of(plan: &Plan, shed: Shed) -> Vec<u8> {
    let length = |sequence: &Sequence| (sequence.steps() as u16).to_be_bytes();
    let masks = |sequence: &Sequence| sequence.rows().to_bytes().into_iter().map(u8::reverse_bits);
    let kind = if plan.tie_up().is_some() { 102 } else { 100 };
    let is_sinking = u8::from(shed == Shed::Sinking);
    let mut file = vec![
        123,
        3,
        kind,
        1,
        plan.shafts() as u8,
        plan.treadles() as u8,
        0,
        is_sinking,
        0,
        20,
        10,
    ];
    file.resize(24, 0);
    file.extend(length(plan.threading()));
    let shaft = |end| {
        plan.threading()
            .marks(end)
            .next()
            .map_or(0, |shaft| shaft as u8 + 1)
    };
    file.extend((0..plan.threading().steps()).map(shaft));
    file.extend([0, 1, 0, 0, 1, 1]);
    file.extend(plan.tie_up().into_iter().flat_map(masks));
    file.extend(length(plan.treadling()));
    file.extend(masks(plan.treadling()));
    file.extend([0; 66]);
    file.extend([2, 63, 0, 0, 0, 0, 63]);
    file
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_loom_opens_whole(draft in any_loom()) {
        let plan = draft.own_plan().unwrap();
        let shed = draft.setup().shed;
        let twa = zip(&[("twamain.waf", &as_wif(&draft))]);
        let mut files = vec![dtx_of(plan, shed).into_bytes(), twa];
        files.extend(plan.threading().has_single_marks().then(|| wpo_of(plan, shed)));
        for file in files {
            let opened = open(file).draft;
            prop_assert_eq!(opened.own_plan(), Some(plan));
            prop_assert_eq!(opened.pattern(), draft.pattern());
        }
    }

    #[test]
    fn a_cut_file_is_refused_and_a_changed_one_can_be_saved(
        draft in any_loom(),
        place: prop::sample::Index,
        byte: u8,
    ) {
        let plan = draft.own_plan().unwrap();
        for mut file in [dtx_of(plan, Shed::Rising).into_bytes(), wpo_of(plan, Shed::Rising)] {
            prop_assert!(read("a.dtx", &file[..place.index(file.len())]).is_err());
            *place.get_mut(&mut file) = byte;
            if let Ok(Opened { draft, .. }) = read("", &file) {
                prop_assert_eq!(cells(as_wif(&draft)), draft.pattern().to_string());
            }
        }
    }
}

#[test]
fn a_fiberworks_file_has_its_colours_spacing_and_words() {
    let Opened { draft, warnings } = open(DTX);
    assert_eq!(warnings, []);
    assert_eq!(draft.pattern().to_string(), "110001/011011/001110/101110");
    assert_eq!(draft.metadata.title, "Point twill");
    assert_eq!(draft.metadata.notes, "Wash warm.\n\nHem by hand.");
    assert_eq!(draft.threads.warp.colour(2), Rgb([200, 30, 30]));
    assert_eq!(draft.threads.weft.colour(0), Rgb([20, 40, 120]));
    let spacings = [0, 5].map(|end| draft.threads.warp.spacing(end));
    assert_eq!(
        spacings,
        [0.106, 0.212].map(|size| Length::new(size, Unit::Centimetres))
    );
    assert!(
        as_wif(&draft).contains("4=1,2,3\r\n"),
        "the unused colour is kept"
    );
    assert_eq!(open(DTX.replace('\n', "\r")).draft, draft);
    assert_eq!(cells(DTX.to_uppercase()), cells(DTX));
}

#[test]
fn a_weavepoint_file_has_its_colours_and_sett() {
    let draft = open(wpo_of(open(DTX).draft.own_plan().unwrap(), Shed::Rising)).draft;
    assert_eq!(draft.threads.warp.colour(3), Rgb([255, 0, 0]));
    assert_eq!(draft.threads.weft.colour(3), Rgb([0, 0, 255]));
    assert_eq!(
        draft.threads.weft.spacing(0),
        Length::new(0.1, Unit::Inches)
    );
}

#[test]
fn a_weavepoint_file_has_as_many_ends_as_are_painted() {
    let mut file = wpo_of(open(DTX).draft.own_plan().unwrap(), Shed::Rising);
    let after_threading = 24 + 2 + 6;
    let padded_colours = [0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1];
    file.splice(after_threading..after_threading + 3, padded_colours);
    assert_eq!(open(file).draft.size(), Size::of(8, 4));
}

#[test]
fn a_bad_line_of_a_fiberworks_file_is_named() {
    let message = refusal(DTX.replace("1 2 3", "1 two 3")).to_string();
    assert!(message.contains("line 14, “1 two 3 4”"), "{message}");
}

#[test]
fn an_archive_of_several_drafts_is_refused() {
    let file = zip(&[("a.wif", WIF), ("b.wif", WIF)]);
    assert_eq!(refusal(file), ReadError::Archive(ArchiveFault::NoDraft));
}
