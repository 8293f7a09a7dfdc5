//! Timing, weighing and reporting.

use std::{
    fs,
    hint::black_box,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::Instant,
};

use weave_atlas::weave::Size;

pub const COMMAND: &str = env!("CARGO_BIN_EXE_weave-atlas");

/// A folder for inputs. The browser's benchmark opens the same files.
pub fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn square(side: usize) -> Size {
    Size::new(side, side).unwrap()
}

/// The median of some runs.
pub fn milliseconds<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64() * 1000.0
    };
    let mut times: Vec<f64> = (0..runs).map(time).collect();
    times.sort_by(f64::total_cmp);
    times[runs / 2]
}

pub fn report(work: &str, measured: f64, target: f64, unit: &str) {
    let round = |figure: f64| format!("{figure:.0$} {unit}", usize::from(figure < 20.0));
    println!(
        "| {work} | {} | {} | {} |",
        round(measured),
        round(target),
        if measured <= target { "yes" } else { "NO" }
    );
}

pub fn run(arguments: &[&str]) {
    assert!(
        Command::new(COMMAND)
            .args(arguments)
            .output()
            .unwrap()
            .status
            .success()
    );
}

/// The command's peak memory in its first ten seconds.
pub fn megabytes(arguments: &[&str]) -> f64 {
    let mut command = Command::new("time");
    let finished = command
        .args(["-f", "%M", "timeout", "10", COMMAND])
        .args(arguments)
        .stdout(Stdio::null())
        .output();
    let finished = finished.expect("GNU time is installed");
    assert!(matches!(finished.status.code(), Some(0 | 124)));
    let errors = String::from_utf8_lossy(&finished.stderr);
    let kibibytes: f64 = errors.lines().last().unwrap().parse().unwrap();
    kibibytes * 1024.0 / 1e6
}
