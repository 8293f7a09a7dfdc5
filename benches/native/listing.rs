//! Printing the catalogue, and counting on a warp.

use std::process::{Command, Stdio};

use crate::measure::{COMMAND, megabytes, milliseconds, report, run};

pub fn listing(paper: f64) {
    let list = ["list", "6", "--limit", "50000000"];
    let to_nowhere = || {
        let status = Command::new(COMMAND)
            .args(list)
            .stdout(Stdio::null())
            .status();
        assert!(status.unwrap().success());
    };
    let work = "`list 6 --limit 50000000` to `/dev/null`";
    report(
        &format!("{work} (P)"),
        milliseconds(5, to_nowhere),
        paper,
        "ms",
    );
    report(&format!("{work}: memory"), megabytes(&list), 20.0, "MB");

    let count = [
        "on-warp",
        "12341432",
        "--picks",
        "12",
        "--tie-up",
        "12 23 34 14",
        "--count",
    ];
    let work = "count on `12341432`, 12 picks, the twill tie-up held (2 P)";
    report(work, milliseconds(5, || run(&count)), 2.0 * paper, "ms");
}
