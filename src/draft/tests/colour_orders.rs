use super::*;

#[test]
fn typed_orders_read_in_many_spellings() {
    let houndstooth: ColourOrder = "4x2c3e75,4xe9dfc6".parse().unwrap();
    let spellings = [
        "4 dark, 4 light",
        "4D 4L",
        "4\u{202f}dark\n4\u{2009}light",
        "ddddllll",
        "4 x indigo; 4×#E9DFC6",
    ];
    for text in spellings {
        assert_eq!(order(text), houndstooth, "{text}");
    }
    assert_eq!(
        order("2x(1 red, 2 (d l)) 1 white"),
        order("red dldl red dldl white")
    );
    assert_eq!(
        order("2 light blue, 2 dark blue").to_string(),
        "2x9fb6d9,2x2a4978"
    );
    assert_eq!(order("dark, red").length(), 2);
}

#[test]
fn an_order_is_shown_as_it_was_typed() {
    for text in ["4 dark, 4 light", "4 red, 4 white"] {
        let colours = order(text);
        assert_eq!(colours.to_typed(colours.items()), text);
    }
}

#[test]
fn a_bad_order_names_its_fault() {
    let cases = [
        ("2 (dark", OrderError::Bracket),
        ("9999 (9999 (dl))", OrderError::TooLong),
        ("4 drak", OrderError::Colour("drak".into())),
        ("4 dark, 3", OrderError::Dangling("3".into())),
        ("0 dark", OrderError::Empty),
        ("99999999999999999999999 dark", OrderError::TooLong),
    ];
    for (text, error) in cases {
        assert_eq!(ColourOrder::typed(text, &[]), Err(error));
    }
}

#[test]
fn colours_are_named_by_hue_before_brightness() {
    let cases = [
        (0x145a50, "teal"),
        (0x003000, "green"),
        (0xff0000, "red"),
        (0x000000, "black"),
        (0xffffff, "white"),
        (0x2060c0, "blue"),
    ];
    for (colour, name) in cases {
        assert_eq!(Rgb::hex(colour).nearest_name(), name);
    }
}
