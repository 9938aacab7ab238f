//! Bad input, closed pipes, time budgets and interrupts.

use crate::support::{Desk, number};

const PARCELS: &str = "tests/fixtures/parcels.csv";

/// A command that only a budget or an interrupt ends, however fast the machine. On noisy rows the
/// paper's solver narrows the gap steadily, but would need billions of passes to close it.
fn endless_fit() -> (Desk, &'static str) {
    let desk = Desk::with(&[]);
    desk.text("synth balanced --depth 4 --rows 400 --test-rows 10 --noise 0.3 --out .");
    let words = "train train.csv --taxonomy taxonomy.csv --out model.json \
                 --solver sgd --tol 1e-9 --max-passes 4000000000";
    (desk, words)
}

#[track_caller]
fn check_stopped_with_a_model(desk: &Desk, result: &serde_json::Value) {
    assert_eq!(result["status"], "stopped");
    assert!(number(&result["gap"]) < 1.0);
    desk.text("predict model.json test.csv");
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let desk = Desk::with(&[PARCELS]);
    desk.write("ragged.csv", "x,y,label\n1,2,a\n3,b\n5,6,b\n");
    desk.write("chain.txt", "a b\nb c\n");
    for (words, cause) in [
        ("train absent.csv", "cannot read absent.csv"),
        ("train ragged.csv", "ragged.csv, line 3"),
        ("inspect chain.txt", "--taxonomy-format child-parent"),
        ("train parcels.csv --lambda nan", "λ must be"),
        ("train parcels.csv --lambda -1", "λ must be"),
        ("train parcels.csv --tol -1", "must be"),
        ("train parcels.csv --alpha rho:1", "above 1"),
        ("train parcels.csv --budget 0.5", "budget"),
        ("train parcels.csv --model tree", "one of flat"),
        ("train parcels.csv --max-seconds 0", "positive"),
        ("train parcels.csv --test-fraction 1", "test fraction"),
        ("compare parcels.csv --raw", "no test rows"),
        ("predict parcels.csv parcels.csv", "not a model file"),
        ("plot parcels.csv --out figure.pdf", ".svg or .png"),
    ] {
        desk.refused(words, cause);
    }
}

#[test]
fn a_failure_leaves_files_as_they_were() {
    let desk = Desk::with(&[PARCELS]);
    desk.write("model.json", "the old model");
    desk.refused(
        "train parcels.csv --label absent --out model.json",
        "no column",
    );
    desk.refused(
        "train parcels.csv --out parcels.csv",
        "one of the files being read",
    );
    desk.refused("train parcels.csv --out absent/model.json", "cannot write");
    desk.refused(
        "train parcels.csv --out model.json --nodes model.json",
        "two outputs",
    );
    desk.refused(
        "train parcels.csv --out new --predictions ./new",
        "two outputs",
    );
    assert_eq!(desk.read("model.json"), "the old model");
    desk.text("train parcels.csv --out model.json");
    assert_eq!(desk.names(), ["model.json", "parcels.csv"]);
}

#[test]
fn a_closed_pipe_is_not_an_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let desk = Desk::with(&[PARCELS]);
    assert!(
        desk.command("train parcels.csv")
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .status()
            .unwrap()
            .success()
    );
}

#[test]
fn a_time_budget_keeps_the_best_model_so_far() {
    let (desk, words) = endless_fit();
    check_stopped_with_a_model(&desk, &desk.json(&format!("{words} --max-seconds 0.05")));
}

#[test]
fn a_time_budget_does_not_wait_for_alpha() {
    // The power cones of so tangled a DAG take minutes.
    let (desk, inner) = (Desk::with(&[]), 2000);
    let mut edges = String::from("parent,child\n");
    let mut rows = String::from("x,label\n");
    for node in 1..4 * inner {
        let above = node.min(inner);
        let parents = std::collections::BTreeSet::from(
            [7_919_003, 104_729_017].map(|k: u64| (node * node + k) % above),
        );
        edges.extend(parents.iter().map(|parent| format!("n{parent},n{node}\n")));
        rows.extend((node >= inner).then(|| format!("{},n{node}\n", node % 10)));
    }
    desk.write("taxonomy.csv", &edges);
    desk.write("rows.csv", &rows);
    desk.refused(
        "train rows.csv --taxonomy taxonomy.csv --feature x --alpha rho:4 --max-seconds 0.01",
        "before α was worked out",
    );
}

#[cfg(unix)]
#[test]
fn an_interrupt_keeps_the_best_model_so_far() {
    use std::io::{BufRead, BufReader};
    use std::process::Stdio;

    let (desk, words) = endless_fit();
    let mut child = desk
        .command(words)
        .arg("--json")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut progress = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(progress.any(|line| line.unwrap().contains("gap")));
    let interrupt = std::process::Command::new("sh")
        .args(["-c", &format!("kill -INT {}", child.id())])
        .status();
    assert!(interrupt.unwrap().success());
    let result: serde_json::Value =
        serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    check_stopped_with_a_model(&desk, &result);
}
