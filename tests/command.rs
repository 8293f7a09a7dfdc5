//! The command, run as a script would run it.

use std::{
    fs,
    io::{BufRead, BufReader, Write},
    process::{Child, Command, Stdio},
};

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

const TWILL: &str = "0011/0110/1100/1001";

#[derive(Debug)]
struct Run {
    status: i32,
    output: String,
    errors: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_weave-atlas"));
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn run_with_input(arguments: &[&str], input: &str) -> Run {
    let mut child = start(arguments);
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    let finished = child.wait_with_output().unwrap();
    Run {
        status: finished.status.code().unwrap(),
        output: String::from_utf8(finished.stdout).unwrap(),
        errors: String::from_utf8(finished.stderr).unwrap(),
    }
}

fn run(line: &str) -> Run {
    run_with_input(&line.split(' ').collect::<Vec<_>>(), "")
}

fn output_of(line: &str) -> String {
    let run = run(line);
    assert_eq!(run.status, 0, "{line}: {run:?}");
    run.output
}

fn json_of(line: &str) -> Value {
    serde_json::from_str(&output_of(line)).unwrap()
}

/// The first 128 bits of the SHA-256, in hex.
fn digest(text: &str) -> String {
    format!("{:x}", Sha256::digest(text))[..32].to_owned()
}

#[test]
fn count_prints_plain_digits() {
    assert_eq!(output_of("count 8"), "254238361352913634\n");
    assert_eq!(output_of("count 4x6 --all"), "699600\n");
    assert_eq!(output_of("count 1"), "0\n");
}

#[test]
fn list_starts_at_a_number_and_filters() {
    assert_eq!(output_of("list 4").lines().count(), 1446);
    assert_eq!(
        output_of("list 6 --from 1,000,000,000 --limit 1"),
        "000101/010001/101000/010010/110111/100100\n"
    );
    let counts = [
        ("5 --max-float 3 --max-shafts 4", 2576),
        ("4 --one-layer", 1436),
        ("4 --true-repeat", 1441),
        ("4 --face balanced", 440),
        ("4 --symmetry both-mirrors", 48),
        ("3 --all", 64),
    ];
    for (arguments, count) in counts {
        assert_eq!(
            output_of(&format!("list {arguments}")).lines().count(),
            count,
            "{arguments}"
        );
    }
}

#[test]
fn a_shuffle_tells_its_seed_and_repeats_with_it() {
    let first = run("list 12 --shuffle --max-shafts 4 --limit 5");
    let seed = first.errors.trim().strip_prefix("seed: ").unwrap();
    assert_eq!(first.output.lines().count(), 5);
    assert_eq!(
        output_of(&format!(
            "list 12 --shuffle --max-shafts 4 --limit 5 --seed {seed}"
        )),
        first.output
    );
}

/// Links hold seeds, so these pages must never change.
#[test]
fn seeds_give_the_pages_that_they_always_gave() {
    let pages = [
        ("4", "3b85929337f0de302e95bbf7226ee90e"),
        (
            "8 --max-shafts 4 --max-treadles 6 --max-float 3 --symmetry both-mirrors",
            "e70da51566ef257b82e4d55b351f5555",
        ),
        (
            "16 --max-shafts 8 --max-float 4 --symmetry both-mirrors",
            "3f2b00a9f0187dc87eaa5e0fbe8c68c6",
        ),
        ("12 --symmetry stepped", "c053f8fce7c0694ace6e46de5118eb40"),
    ];
    for (arguments, expected) in pages {
        assert_eq!(
            digest(&output_of(&format!(
                "list {arguments} --shuffle --seed 7 --limit 48"
            ))),
            expected
        );
    }
}

#[test]
fn verify_prints_the_count_and_the_checksum_on_any_threads() {
    for threads in [1, 3] {
        let output = output_of(&format!("verify 5 --threads {threads}"));
        assert_eq!(
            output,
            "705366 visited, as the formula gives\nchecksum 1884101908557\n"
        );
    }
}

#[test]
fn info_has_the_documented_keys() {
    let info = json_of("info 1001/0011/0110/1100 --json");
    let expected = json!({
        "ends": 4, "picks": 4, "canonical": TWILL, "orbit": 4, "repeat": TWILL,
        "is_weave": true, "layers": 1, "shafts": 4, "treadles": 4, "max_float": 2,
        "number": "1228",
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&info[key], value, "{key}");
    }
    let loose = json_of("info 11/10 --json");
    assert_eq!(
        (&loose["max_float"], &loose["number"], &loose["loose_ends"]),
        (&Value::Null, &Value::Null, &json!([1]))
    );
}

#[test]
fn same_answers_with_its_status() {
    let moved = run(&format!("same {TWILL} 1001/0011/0110/1100"));
    assert_eq!(
        (moved.status, moved.output.as_str()),
        (
            0,
            "The same weave\nMove A 1 end to the right and you have B.\n"
        )
    );
    assert_eq!(run("same 10/01 0101/1010/0101/1010").status, 0);
    assert_eq!(run(&format!("same {TWILL} 1100/0110/0011/1001")).status, 1);
    assert_eq!(
        run(&format!("same {TWILL} 1100/0110/0011/1001 --mirror")).status,
        0
    );
}

#[test]
fn standard_input_is_read_and_warnings_stay_out_of_the_result() {
    let run = run_with_input(
        &["convert", "-", "-"],
        "\u{feff}Plain weave\r\nX;\r\n;X\r\n",
    );
    assert_eq!(run.output, "10\n01\n");
    assert!(run.errors.starts_with("warning: Line 1"), "{run:?}");
}

#[test]
fn every_format_converts_and_reads_back() {
    let folder = tempfile::tempdir().unwrap();
    for ending in ["wif", "txt", "png", "tif", "BMP"] {
        let file = folder.path().join(format!("a twill.{ending}"));
        let file = file.to_str().unwrap();
        assert_eq!(
            run_with_input(&["convert", "110/011/101/100/001", file], "").status,
            0
        );
        assert_eq!(
            run_with_input(&["convert", file, "-"], "").output,
            "110\n011\n101\n100\n001\n"
        );
    }
}

#[test]
fn a_converted_wif_keeps_its_ends_its_loom_and_its_sizes() {
    let folder = tempfile::tempdir().unwrap();
    let target = folder.path().join("towel.wif");
    let source = include_str!("data/drafts/towel.wif").to_owned()
        + "[WARP]\nUnits=english\nSpacing=0.04167\n[WEAVING]\nTreadles=6\n";
    let run = run_with_input(&["convert", "-", target.to_str().unwrap()], &source);
    assert_eq!(run.status, 0, "{run:?}");
    let written = fs::read_to_string(target).unwrap().replace('\r', "");
    let expected = [
        "Shafts=4\nTreadles=6\nRising Shed=false\n",
        "Threads=6\nColor=1\nUnits=Inches\nSpacing=0.04167\n",
        "[THREADING]\n1=1\n2=2\n3=3\n4=4\n5=3\n6=2\n\n",
    ];
    for lines in expected {
        assert!(written.contains(lines), "{written}");
    }
}

#[test]
fn errors_exit_with_2_and_name_their_cause() {
    let faults = [
        ("count 0", "at least"),
        ("count 65", "up to 64"),
        ("list 9", "up to 8"),
        ("list 4 --from 1447", "from 1 to 1,446"),
        ("list 4 --face up", "balanced"),
        ("info 10/011", "row 2"),
        ("info 10/0q", "row 2, character 2"),
        ("info missing.wif", "no such file"),
        ("same - -", "only one"),
        ("on-warp - --tie-up - --picks 4", "only one"),
        ("convert 10/01 out.jpg", "names no format"),
        ("duplicates missing-folder", "missing-folder"),
    ];
    for (line, cause) in faults {
        let run = run(line);
        assert!(
            run.status == 2 && run.output.is_empty() && run.errors.contains(cause),
            "{line}: {run:?}"
        );
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = start(&["list", "8"]);
    let first = BufReader::new(child.stdout.take().unwrap())
        .lines()
        .next()
        .unwrap()
        .unwrap();
    assert!(first.starts_with("00000001/"));
    let finished = child.wait_with_output().unwrap();
    assert_eq!(
        (finished.status.code(), finished.stderr),
        (Some(0), Vec::new())
    );
}

#[test]
fn duplicates_groups_a_folder_and_goes_past_what_it_cannot_read() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("old")).unwrap();
    let files = [
        ("a.txt", TWILL),
        ("broken.wif", "[WIF]\n[THREADING]\n1=1\n"),
        ("mirror.csv", "1,1,,\n,1,1,\n,,1,1\n1,,,1"),
        ("old/tiled.txt", "01100110/11001100/10011001/00110011"),
        ("plain.txt", "10/01"),
    ];
    files
        .iter()
        .for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let found = |switch: &[&str]| -> Value {
        let run = run_with_input(&[&["duplicates", &path(""), "--json"], switch].concat(), "");
        assert!(
            run.status == 0 && run.errors.contains("broken.wif"),
            "{run:?}"
        );
        serde_json::from_str(&run.output).unwrap()
    };
    assert_eq!(
        found(&[])["groups"],
        json!([[path("a.txt"), path("old/tiled.txt")]])
    );
    assert_eq!(
        found(&["--mirror"])["groups"],
        json!([[path("a.txt"), path("mirror.csv"), path("old/tiled.txt")]])
    );
}

#[test]
fn an_input_may_be_a_name_a_code_or_a_number() {
    let info = |input| -> Value {
        serde_json::from_str(&run_with_input(&["info", input, "--json"], "").output).unwrap()
    };
    assert_eq!(info("3/1 Twill S")["name"], "3/1 twill (S)");
    assert_eq!(info("10-01 01-01-00")["name"], "Plain weave");
    assert_eq!(info("4x4#123")["number"], "123");
    let satin = info("8-end satin step 3");
    assert_eq!(satin["code"], "30-07 01-01-03");
    assert_eq!(satin["satin_step"], 3);
    let refused = run("info twill");
    assert_eq!(refused.status, 2);
    assert!(refused.errors.contains("like 2/2 twill"), "{refused:?}");
}

#[test]
fn same_says_how_near_different_weaves_come() {
    let json = |line| serde_json::from_str::<Value>(&run(line).output).unwrap();
    let near = "same 1100/0110/0011/1001 0110/0011/1001/1101";
    assert!(run(near).output.contains("differ in 1 crossing."));
    assert_eq!(
        json("same 1100/0110/0011/1001 0110/0011/1001/1101 --json"),
        json!({
            "same": false,
            "distance": 1,
            "move": { "ends": 1, "picks": 0 },
            "crossings": [{ "end": 4, "pick": 4 }],
            "crossings_in": "B",
        })
    );
    assert_eq!(json("same 10/01 01/10 --json")["distance"], 0);
    assert_eq!(
        json("same 100/010 10/01/00 --json")["distance"],
        Value::Null
    );
}

#[test]
fn count_and_list_take_filters_families_and_the_regular_order() {
    assert_eq!(run("count 5 --max-float 3 --max-shafts 4").output, "2576\n");
    assert_eq!(run("count 6 --mirror --back --turn").output, "81672148\n");
    assert_eq!(run("list 4 --mirror").output.lines().count(), 465);
    let count = |line: &str| run(line).output.trim().parse::<u32>().unwrap();
    assert_eq!(
        count("count 4 --min-shafts 4") + count("count 4 --max-shafts 3"),
        1446
    );
    assert_eq!(
        run("list 4 --regular --limit 3").output.lines().last(),
        Some(TWILL)
    );
    let info: Value = serde_json::from_str(&run(&format!("info {TWILL} --json")).output).unwrap();
    assert_eq!(info["regularity"], 32);
}

#[test]
fn on_warp_prints_drawdowns_as_they_come_off_the_threading() {
    let tied = "on-warp 12341432 --tie-up 12,23,34,14";
    assert_eq!(run(&format!("{tied} --picks 8 --count")).output, "4060\n");
    assert_eq!(
        run("on-warp 123432 --treadling as-drawn-in --count").output,
        "5766\n"
    );
    assert_eq!(run("on-warp 2x(2,1) --picks 2").output, "0101/1010\n");
    let endless = run("on-warp 1..32 --picks 64 --shuffle --seed 1 --limit 2");
    assert_eq!(endless.output.len(), 2 * 33 * 64);
    let refusals = [
        ("on-warp 12x4 --picks 4", "threading, character 1"),
        ("on-warp 1,1 --picks 4", "at least two shafts"),
        ("on-warp 99999x(1,2) --picks 4", "the limit"),
        ("on-warp gone.wif --picks 4", "no such file"),
        (
            &format!("{tied} --treadling 1,5"),
            "treadle 5, which is not tied",
        ),
    ];
    for (line, cause) in refusals {
        let refused = run(line);
        assert!(
            refused.status == 2 && refused.errors.contains(cause),
            "{refused:?}"
        );
    }
}

#[test]
fn a_typed_draft_is_tied_up_on_fewer_treadles_or_nothing_is_written() {
    let typed = "Threading: 1234; Tie-up: 12 23 34 14 13 24; Treadling: 1..6";
    let folder = tempfile::tempdir().unwrap();
    let target = folder.path().join("fitted.wif");
    let target_name = target.to_str().unwrap();
    let convert = |most| run_with_input(&["convert", typed, target_name, "--treadles", most], "");

    let failed = convert("3");
    assert_eq!(failed.status, 2);
    assert!(failed.errors.contains("impossible") && !target.exists());

    assert!(convert("5").errors.contains("countermarch"));
    assert!(fs::read_to_string(&target).unwrap().contains("Treadles=4"));
    let drawdown = run_with_input(&["convert", target_name, "-"], "").output;
    assert_eq!(drawdown, "1100\n0110\n0011\n1001\n1010\n0101\n");
}

#[test]
fn convert_writes_a_liftplan_and_a_file_for_a_loom() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.wif");
    let convert = |flag| {
        let arguments = [
            "convert",
            "tests/data/drafts/towel.wif",
            path.to_str().unwrap(),
            flag,
        ];
        let errors = run_with_input(&arguments, "").errors;
        (fs::read_to_string(&path).unwrap(), errors)
    };
    let (text, errors) = convert("--liftplan");
    assert!(text.contains("[LIFTPLAN]") && text.contains("[NOTES]") && errors.is_empty());
    let (text, errors) = convert("--for-loom");
    assert!(text.is_ascii() && text.contains("[TIEUP]") && !text.contains("[NOTES]"));
    assert!(errors.contains("left out of a file for a loom"), "{errors}");
    assert!(
        run("convert 10/01 out.png --for-loom")
            .errors
            .contains("end it in .wif")
    );
}
