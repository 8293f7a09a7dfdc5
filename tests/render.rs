//! `weave-atlas render`, run as a script would run it.

use std::{fs, io::Cursor, process::Command};

/// The picture that was written, or else what standard error says.
fn render(input: &str, name: &str, flags: &str) -> Result<Vec<u8>, String> {
    let folder = tempfile::tempdir().unwrap();
    let target = folder.path().join(name);
    let mut command = Command::new(env!("CARGO_BIN_EXE_weave-atlas"));
    command.args(["render", input]).arg(&target);
    let finished = command.args(flags.split_whitespace()).output().unwrap();
    assert!(finished.stdout.is_empty());
    let picture = fs::read(target);
    assert_eq!(
        finished.status.code(),
        Some(if picture.is_ok() { 0 } else { 2 })
    );
    picture.map_err(|_| String::from_utf8(finished.stderr).unwrap())
}

/// Width, height and pixels a metre.
fn measures(picture: &[u8]) -> (u32, u32, u32) {
    let reader = png::Decoder::new(Cursor::new(picture)).read_info().unwrap();
    let info = reader.info();
    (info.width, info.height, info.pixel_dims.unwrap().xppu)
}

#[test]
fn it_writes_the_same_picture_each_time_at_the_size_asked() {
    let twill = "1110/0111/1011/1101";
    assert_eq!(
        measures(&render(twill, "a.png", "").unwrap()),
        (800, 600, 11_811)
    );
    let small = |flags: &str| render(twill, "a.PNG", &format!("--size 90x70 --dpi 254 {flags}"));
    assert_eq!(measures(&small("").unwrap()), (90, 70, 10_000));
    assert!(small("") == small(""));
    assert!(small("").unwrap() != small("--back").unwrap());
}

#[test]
fn it_names_what_it_refuses_and_writes_nothing() {
    for (name, flags, cause) in [
        ("a.jpg", "", "must end in .png"),
        ("missing/a.png", "--size 9", "cannot be written"),
        ("a.png", "--size 0x10", "1 to 16,384 pixels"),
        ("a.png", "--size -5x10", "1 to 16,384 pixels"),
        ("a.png", "--size 100000x100000", "at most 40 million"),
        ("a.png", "--dpi 0", "1 to 20,000 pixels an inch"),
        ("a.png", "--dpi -96", "1 to 20,000 pixels an inch"),
        ("a.png", "--dpi 1 --size 4000", "200 million crossings"),
    ] {
        let message = render("10/01", name, flags).unwrap_err();
        assert!(message.contains(cause), "{flags}: {message}");
    }
}
