use super::*;
use crate::{
    draft::{
        Length, Section, Unit,
        tests::{millimetres, order},
    },
    formats::wif::adopt_kept_sizes,
};

const SIZES: &str = "[WARP]\nUnits=Inches\nSpacing=0.04167\nThickness=.03\n\
    [WARP SPACING]\n2=0.1\n\
    [WEFT THICKNESS]\n3=0.0185\n";

fn with(sections: &str) -> Opened {
    open(format!("{WIF}{sections}"))
}

/// The plain draft as version 1 stored it, with these sections.
fn stored(sections: &[(&str, &str)]) -> Draft {
    let mut draft = open(WIF).draft;
    for (name, text) in sections {
        draft.metadata.sections.push(Section {
            name: (*name).to_owned(),
            text: (*text).to_owned(),
        });
    }
    draft
}

#[test]
fn sizes_are_data_and_a_weft_takes_the_warps_unit() {
    let Opened { draft, warnings } = with(SIZES);
    let inches = |value| Length::new(value, Unit::Inches);
    let spacings = [0, 1, 2].map(|end| draft.threads.warp.spacing(end));
    let thicknesses = [0, 1, 2].map(|pick| draft.threads.weft.yarn(pick).thickness);
    assert_eq!(spacings, [0.04167, 0.1, 0.04167].map(inches));
    assert_eq!(thicknesses, [None, None, inches(0.0185)]);
    assert_eq!(draft.metadata.unit, Unit::Inches);
    assert_eq!(draft.metadata.sections, []);
    assert_eq!(warnings, []);
}

#[test]
fn sizes_are_written_as_they_were_read() {
    for unit in ["Inches", "Centimeters", "Decipoints"] {
        let sizes = SIZES.replace("Inches", unit).replace("0.0185", "0.185");
        let draft = with(&sizes).draft;
        let written = as_wif(&draft).replace('\r', "");
        let expected = [
            &format!("Units={unit}\nSpacing=0.04167\nThickness=0.03\n\n"),
            "[WARP SPACING]\n2=0.1\n\n",
            "[WEFT THICKNESS]\n3=0.185\n",
        ];
        for lines in expected {
            assert!(written.contains(lines), "{written}");
        }
        assert_eq!(open(written).draft, draft);
    }
}

#[test]
fn sizes_read_in_many_spellings() {
    let spellings = [
        "Units=english\nSpacing=0.05",
        "units = CENTIMETERS ; metric\nspacing = .127 wide",
        "Units=mm\nSpacing=1.27",
        "Units=Decipoints\nSpacing=36",
        "Spacing=0,127",
        "Spacing=1.27E-1",
        "Spacing=0.127,4",
    ];
    for text in spellings {
        let opened = with(&format!("[WARP]\n{text}"));
        assert_eq!(
            opened.draft.threads.warp.spacing(0),
            millimetres(1.27),
            "{text}"
        );
        assert_eq!(opened.warnings, []);
    }
}

#[test]
fn two_units_and_millimetres_are_written_as_centimetres() {
    let mixed = with("[WARP]\nUnits=Inches\nSpacing=0.05\n[WEFT]\nUnits=cm\nSpacing=0.212");
    let written = as_wif(&mixed.draft);
    assert!(written.contains("Units=Centimeters\r\nSpacing=0.127\r\n"));
    assert!(written.contains("Units=Centimeters\r\nSpacing=0.212\r\n"));
    let written = as_wif(&with("[WARP]\nUnits=mm\nSpacing=1.27").draft);
    assert!(written.contains("Units=Centimeters\r\nSpacing=0.127\r\n"));
}

#[test]
fn an_impossible_size_or_unit_is_warned_of_and_zero_is_unknown() {
    assert_eq!(with("[WARP]\nSpacing=0\nThickness=0.000"), open(WIF));
    let line = 33;
    for value in ["-1", "500", "thick"] {
        let text = Excerpt::of(value);
        let opened = with(&format!("[WARP SPACING]\n1={value}"));
        assert_eq!(opened.warnings, [Warning::ImpossibleSize { line, text }]);
    }
    let text = Excerpt::of("ells");
    assert_eq!(
        with("[WARP]\nUnits=ells").warnings,
        [Warning::UnknownUnit { line, text }]
    );
}

#[test]
fn kept_sizes_become_what_the_file_gives_today() {
    let draft = stored(&[
        ("WARP", "Units=Inches\nSpacing=0.04167\nThickness=.03\n"),
        ("Warp  Spacing", "2=0.1\n"),
        ("PRIVATE Loom", "speed=3\n"),
        ("WEFT THICKNESS", "3=0.0185\n"),
    ]);
    let adopted = adopt_kept_sizes(draft);
    assert_eq!(
        adopted,
        with(&format!("{SIZES}[PRIVATE Loom]\nspeed=3")).draft
    );
    assert_eq!(adopt_kept_sizes(adopted.clone()), adopted);
}

#[test]
fn kept_sizes_leave_a_longer_colour_order_whole() {
    let mut draft = stored(&[("WARP SPACING", "2=0.1\n")]);
    let colours = order("4 red, 4 white");
    draft.threads.warp = draft.threads.warp.coloured(&colours);
    let warp = adopt_kept_sizes(draft).threads.warp;
    assert_eq!(warp.colours(), colours);
    for end in 0..24 {
        assert_eq!(warp.spacing(end), millimetres(1.0).filter(|_| end % 3 == 1));
    }
}

#[test]
fn kept_text_that_is_no_size_is_still_written() {
    let adopted = adopt_kept_sizes(stored(&[("WARP SPACING", "1=0.1\n2=500\n")]));
    assert_eq!(adopted.threads.warp.spacing(0), millimetres(1.0));
    assert!(as_wif(&adopted).contains("[PRIVATE WeaveAtlas WARP SPACING]\r\n1=0.1\r\n2=500"));
}
