//! Measures the engine and the command against their targets, and prints a table.
//! Memory needs GNU time.

use std::{
    fs,
    hint::black_box,
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};

use oorandom::Rand64;
use weave_atlas::{
    catalogue::{Catalogue, Scope, yordzhev},
    draft::Draft,
    formats::{self, Format},
    weave::{Facts, Pattern, Size},
};

const COMMAND: &str = env!("CARGO_BIN_EXE_weave-atlas");

fn main() {
    println!("| Native work | Measured | Target | Met |\n|---|---|---|---|");
    let paper = milliseconds(5, || {
        yordzhev::visit_representatives(square(5), Scope::Weaves, |rows| _ = black_box(rows))
    });
    println!("| P: the paper's method at 5x5 | {paper:.0} ms | | |");
    walking(paper);
    numbering(paper);
    // The browser's benchmark opens the same files.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("drafts");
    fs::create_dir_all(folder.join("many")).unwrap();
    large_drafts(&folder);
    duplicates(&folder.join("many"));
    memory();
}

fn square(side: usize) -> Size {
    Size::new(side, side).unwrap()
}

/// The median of some runs.
fn milliseconds<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64() * 1000.0
    };
    let mut times: Vec<f64> = (0..runs).map(time).collect();
    times.sort_by(f64::total_cmp);
    times[runs / 2]
}

fn report(work: &str, measured: f64, target: f64, unit: &str) {
    let round = |figure: f64| format!("{figure:.0$} {unit}", usize::from(figure < 20.0));
    println!(
        "| {work} | {} | {} | {} |",
        round(measured),
        round(target),
        if measured <= target { "yes" } else { "NO" }
    );
}

fn run(arguments: &[&str]) {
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
fn megabytes(arguments: &[&str]) -> f64 {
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

fn walking(paper: f64) {
    let walk = || {
        Catalogue::new(square(5), Scope::Weaves)
            .unwrap()
            .tallies()
            .for_each(|tally| _ = black_box(tally()))
    };
    report(
        "visit every 5x5 weave (P / 300)",
        milliseconds(101, walk),
        paper / 300.0,
        "ms",
    );
    let verify = |threads| milliseconds(5, || run(&["verify", "6", "--threads", threads]));
    let one = verify("1");
    let two = verify("2");
    report("`verify 6 --threads 1` (3 P)", one, 3.0 * paper, "ms");
    report("`verify 6 --threads 2` (1.5 P)", two, 1.5 * paper, "ms");
}

fn numbering(paper: f64) {
    let mut random = Rand64::new(1);
    for (side, share) in [(6, 100.0), (8, 10.0)] {
        let catalogue = || Catalogue::new(square(side), Scope::Weaves).unwrap();
        let total = catalogue().total();
        let anywhere = (0..100).map(|_| random.rand_range(1..total));
        let powers = (0..total.ilog10()).map(|digits| 10_u64.pow(digits));
        let near_the_ends = powers.flat_map(|power| [power, total + 1 - power]);
        let mut unrank = 0.0_f64;
        let mut rank = 0.0_f64;
        for number in anywhere.chain(near_the_ends) {
            let weave = catalogue().get(number).unwrap();
            unrank = unrank.max(milliseconds(3, || catalogue().get(number)));
            rank = rank.max(milliseconds(3, || catalogue().number_of(&weave)));
        }
        report(
            &format!("go to a {side}x{side} number, slowest (P / {share})"),
            unrank,
            paper / share,
            "ms",
        );
        report(
            &format!("number a {side}x{side} weave, slowest (P / {share})"),
            rank,
            paper / share,
            "ms",
        );
    }
}

fn wif(pattern: Pattern) -> Vec<u8> {
    Format::Wif.write(&Draft::new(pattern)).unwrap()
}

/// A random threading and treadling of 16 shafts, begun `start` ends in.
fn irregular(side: usize, seed: u128, start: usize) -> Pattern {
    let mut random = Rand64::new(seed);
    let threads: Vec<u64> = (0..2 * side).map(|_| random.rand_range(0..16)).collect();
    Pattern::from_fn(square(side), |end, pick| {
        (threads[(end + start) % side] + threads[side + pick]) % 16 < 7
    })
}

fn flawed_twill(side: usize, period: usize) -> Pattern {
    let is_flaw = |end, pick| (end, pick) == (side / 3, side / 2);
    Pattern::from_fn(square(side), |end, pick| {
        ((end + pick) % period < period / 2) != is_flaw(end, pick)
    })
}

fn large_drafts(folder: &Path) {
    let drafts = |side: usize| {
        [
            ("irregular", irregular(side, 1, 0)),
            (
                "plain",
                Pattern::from_fn(square(side), |end, pick| (end + pick) % 2 == 0),
            ),
            ("flawed plain", flawed_twill(side, 2)),
            ("flawed twill", flawed_twill(side, 4)),
        ]
    };
    let analyse = |bytes: &[u8]| {
        milliseconds(5, || {
            Facts::of(formats::read("", bytes).unwrap().draft.pattern())
        })
    };
    for ((name, pattern), (_, tenfold)) in drafts(2000).into_iter().zip(drafts(6324)) {
        let bytes = wif(pattern);
        let path = folder.join(format!("{name}.wif"));
        fs::write(&path, &bytes).unwrap();
        let time = analyse(&bytes);
        let info = ["info", path.to_str().unwrap()];
        report(
            &format!("2,000 x 2,000 {name}: read and analyse"),
            time,
            500.0,
            "ms",
        );
        report(
            &format!("2,000 x 2,000 {name}: memory of `info`"),
            megabytes(&info),
            100.0,
            "MB",
        );
        report(
            &format!("2,000 x 2,000 {name}: ten times the crossings"),
            analyse(&wif(tenfold)) / time,
            15.0,
            "times",
        );
    }
}

fn duplicates(folder: &Path) {
    for index in 0..1000 {
        fs::write(
            folder.join(format!("{index}.wif")),
            wif(irregular(200, index as u128 / 2, index)),
        )
        .unwrap();
    }
    let time = milliseconds(3, || run(&["duplicates", folder.to_str().unwrap()]));
    report(
        "`duplicates`: 1,000 drafts of 200 x 200, in 500 pairs",
        time,
        2000.0,
        "ms",
    );
}

fn memory() {
    for line in [
        "list 8",
        "list 8 --max-float 3 --max-shafts 4",
        "list 8 --shuffle",
        "list 16 --shuffle",
        "verify 8",
    ] {
        report(
            &format!("memory of `{line}`"),
            megabytes(&line.split(' ').collect::<Vec<_>>()),
            20.0,
            "MB",
        );
    }
}
