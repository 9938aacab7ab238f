//! The inputs in tests/faults, each of which once gave a wrong answer without a word.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Output;

use serde_json::{Value, json};

use crate::support::{Desk, number};

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/faults")
}

fn files(case: &str) -> Vec<String> {
    let entries = fs::read_dir(folder().join(case)).unwrap();
    entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect()
}

fn desk(case: &str) -> Desk {
    let paths: Vec<_> = files(case)
        .iter()
        .map(|name| format!("tests/faults/{case}/{name}"))
        .collect();
    Desk::with(&Vec::from_iter(paths.iter().map(String::as_str)))
}

fn cases() -> serde_json::Map<String, Value> {
    serde_json::from_slice(&fs::read(folder().join("cases.json")).unwrap()).unwrap()
}

/// The flags that a refusal advises, each with its value.
fn advice(output: &Output) -> Vec<Vec<String>> {
    let message = String::from_utf8_lossy(&output.stderr);
    let words = |line: &str| {
        let (flag, rest) = line.split_once(' ').unwrap();
        let value = match rest.strip_prefix('\'') {
            Some(quoted) => quoted.split('\'').next(),
            None => rest.split(' ').next(),
        };
        [Some(flag), value]
            .into_iter()
            .flatten()
            .filter(|word| !word.is_empty())
            .map(String::from)
            .collect()
    };
    message
        .lines()
        .filter(|line| line.starts_with("  --"))
        .map(|line| words(line.trim_start()))
        .collect()
}

/// Whether the result has every value that the case asks for.
fn is_right(case: &Value, result: &Value) -> bool {
    let accuracy = &result["test"]["accuracy"];
    let predictions = || result["predictions"].as_array().unwrap();
    case.as_object()
        .unwrap()
        .iter()
        .all(|(key, right)| match key.as_str() {
            "run" | "right" | "refused" | "or_refused" => true,
            "rows" | "nodes" | "leaves" | "classes" | "depth" | "features" | "multi_label"
            | "flagged" => result[key] == *right,
            "predictions" => {
                json!(Vec::from_iter(
                    predictions().iter().map(|row| &row["leaves"][0])
                )) == *right
            }
            "count" => predictions().len() == *right,
            "accuracy" => number(accuracy) == number(right),
            "most_accuracy" => number(accuracy) <= number(right),
            "accuracy_if_scored" => accuracy.is_null() || number(accuracy) == number(right),
            "most_features" => number(&result["features"]) <= number(right),
            // The optimum is given to four decimals.
            "optimum" => {
                let objective = number(&result["objective"]);
                (objective * (1.0 - number(&result["gap"])) - 1e-4..=objective + 1e-4)
                    .contains(&number(right))
            }
            "alpha" => right.as_object().unwrap().iter().all(|(id, alpha)| {
                let mut nodes = result["nodes"].as_array().unwrap().iter();
                nodes.any(|node| {
                    node["id"] == **id && (number(&node["alpha"]) - number(alpha)).abs() <= 0.002
                })
            }),
            other => panic!("no check for {other}"),
        })
}

#[test]
fn each_case_gives_its_right_value_or_advises_a_flag_that_does() {
    let cases = cases();
    assert_eq!(cases.len(), 89);
    for (name, case) in &cases {
        let desk = desk(name);
        let (last, earlier) = case["run"].as_array().unwrap().split_last().unwrap();
        earlier
            .iter()
            .for_each(|words| _ = desk.text(words.as_str().unwrap()));
        let run = |flags: &[String]| {
            desk.command(last.as_str().unwrap())
                .arg("--json")
                .args(flags)
                .output()
                .unwrap()
        };
        let gives_right = |output: &Output| {
            output.status.success()
                && is_right(case, &serde_json::from_slice(&output.stdout).unwrap())
        };
        let output = run(&[]);
        let told = format!("{name}: {}", String::from_utf8_lossy(&output.stderr));
        let followed: Vec<_> = advice(&output).iter().map(|flags| run(flags)).collect();
        assert!(
            followed.iter().all(|output| output.status.success()),
            "{told}"
        );
        match output.status.code() {
            Some(2) if case["refused"] == true => {}
            Some(2) if case["or_refused"] == true => {
                assert!(followed.iter().any(gives_right), "{told}")
            }
            _ => assert!(case["refused"] != true && gives_right(&output), "{told}"),
        }
    }
}

#[test]
fn refusals_name_their_cause() {
    let missing = desk("predict-missing-column");
    missing.text("train train.csv --test-fraction 0 --out out.json");
    missing.refused("predict out.json missing.csv", "no column \"Sales %\"");
    desk("predict-huge-values").refused(
        "predict m.json rows.csv",
        "line 2: the value of \"weight\" is too large",
    );
    desk("empty-label-column").refused("train rows.csv", "\"label\" is empty");
    desk("no-such-sheet").refused("inspect percent.xlsx --sheet Nope", "no sheet \"Nope\"");
    desk("code-list").refused("inspect colon.txt", "codes with titles");
    desk("indicator-columns").refused("inspect rows.csv", "--label saw,drill,rose,fern");
    desk("test-labels-minus-one")
        .refused("train train.jsonl --test test.jsonl", "every label is -1");
    desk("orange-continuous-class").refused("inspect rows.tab", "is a measurement");
    desk("ncbi").refused("train nodes.dmp", "holds a taxonomy");
}

#[test]
fn the_further_files_of_each_case_read_rightly_too() {
    for (case, words, right) in [
        (
            "arff-comment",
            "arff-escapes.arff",
            json!({ "rows": 6, "features": 10 }),
        ),
        (
            "arff-valid",
            "arff-date.arff",
            json!({ "rows": 12, "leaves": 2, "features": 2 }),
        ),
        (
            "arff-valid",
            "arff-tabs.arff",
            json!({ "rows": 12, "leaves": 2, "features": 3 }),
        ),
        (
            "arff-valid",
            "arff-sparse-quote.arff",
            json!({ "rows": 6, "leaves": 2, "features": 6 }),
        ),
        (
            "code-list",
            "colon.txt --taxonomy-format codes",
            json!({ "nodes": 5 }),
        ),
        (
            "code-ranges",
            "codes.csv",
            json!({ "least_depth": 3, "depth": 3 }),
        ),
        (
            "codes-out-of-order",
            "extra.csv",
            json!({ "nodes": 12, "leaves": 7 }),
        ),
        (
            "codes-out-of-order",
            "checkdigit.csv",
            json!({ "nodes": 8, "leaves": 5, "depth": 3 }),
        ),
        (
            "comma-label-sets",
            "rows.csv",
            json!({ "leaves": 4, "multi_label": true }),
        ),
        (
            "dot-chain",
            "dot-comment.gv",
            json!({ "nodes": 5, "leaves": 3 }),
        ),
        (
            "dot-chain",
            "dot-oneline.gv",
            json!({ "nodes": 5, "leaves": 3 }),
        ),
        (
            "label-studio",
            "rows.json",
            json!({ "nodes": 6, "leaves": 4 }),
        ),
        (
            "meka",
            "sparse.arff",
            json!({ "rows": 12, "leaves": 3, "features": 2 }),
        ),
        (
            "merged-cells",
            "merged-pandas.xlsx",
            json!({ "rows": 30, "leaves": 6 }),
        ),
        ("restating-column", "few.csv", json!({ "features": 12 })),
        ("skos", "tax.rdf", json!({ "nodes": 3, "leaves": 2 })),
        ("yaml", "c.yaml", json!({ "nodes": 8, "leaves": 5 })),
    ] {
        let result = desk(case).json(&format!("inspect {words}"));
        for (key, value) in right.as_object().unwrap() {
            assert_eq!(result[key], *value, "{case}: {words}: {key}");
        }
    }
}

#[test]
fn inspect_alpha_and_train_agree_on_every_file() {
    for case in cases().keys() {
        let desk = desk(case);
        for file in files(case) {
            let run = |words: &str| {
                desk.command(&format!("{words} {file} --json"))
                    .output()
                    .unwrap()
            };
            let (inspected, weighed, trained) =
                (run("inspect"), run("alpha"), run("train --max-passes 1"));
            let last_words = |output: &Output| {
                String::from_utf8_lossy(&output.stderr)
                    .split("error: ")
                    .nth(1)
                    .map(String::from)
            };
            assert_eq!(
                last_words(&inspected),
                last_words(&weighed),
                "{case}/{file}"
            );
            match serde_json::from_slice::<Value>(&inspected.stdout) {
                Ok(report) if report["rows"].is_null() => assert!(
                    last_words(&trained).unwrap().contains("holds a taxonomy"),
                    "{case}/{file}"
                ),
                _ => assert_eq!(
                    last_words(&inspected),
                    last_words(&trained),
                    "{case}/{file}"
                ),
            }
        }
    }
}

#[test]
fn predictions_carry_flags_and_kept_columns() {
    let desk = desk("predict-blank-text");
    desk.text("train train.csv --test-fraction 0 --out out.json");
    let result = desk.json("predict out.json new.csv --keep all");
    assert_eq!(
        (
            &result["flagged"],
            &result["predictions"][3]["kept"]["text"]
        ),
        (&json!(2), &json!("zzz qqq"))
    );
    desk.write(
        "more.csv",
        "ticket,text,score\n007,petal thorn,=1+1\n008,,5\n",
    );
    let csv = desk.text("predict out.json more.csv --keep ticket,score");
    let lines: Vec<_> = csv.lines().collect();
    assert_eq!(lines[0], "row,prediction,score,flag,ticket,score (kept)");
    assert!(
        lines[1].starts_with("1,plant > rose,")
            && lines[1].ends_with(",,007,'=1+1")
            && lines[2].ends_with(",blank,008,5"),
        "{csv}"
    );
}

#[test]
fn a_file_of_names_serves_inspect_and_alpha() {
    let desk = desk("ncbi");
    desk.write(
        "names.dmp",
        "37\t|\toak\t|\t\t|\tcommon name\t|\n37\t|\tQuercus robur\t|\t\t|\tscientific name\t|\n",
    );
    assert!(
        desk.text("alpha nodes.dmp --names names.dmp")
            .contains("37 (Quercus robur)")
    );
    assert!(
        desk.json("inspect nodes.dmp --names names.dmp")["notes"][0]
            .as_str()
            .unwrap()
            .contains("no name for 9 nodes")
    );
    desk.refused("inspect names.dmp", "as the file of names");
}

#[test]
fn a_taxonomy_that_could_be_trained_on_says_how() {
    let desk = Desk::with(&[]);
    let rows: String = (0..20)
        .map(|row| format!("thing{row},kind{}\n", row % 2))
        .collect();
    desk.write("words.csv", &format!("word,category\n{rows}"));
    desk.refused("train words.csv", "--holds rows");
    desk.text("train words.csv --holds rows");
}
