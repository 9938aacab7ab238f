//! The optima of a general convex solver, reached through the command line.

use serde_json::Value;

use crate::support::{Desk, number};

fn check(case: &str) {
    let paths = ["data.csv", "taxonomy.csv", "expected.json"]
        .map(|name| format!("tests/reference/cases/{case}/{name}"));
    let desk = Desk::with(&paths.each_ref().map(String::as_str));
    let expected: Value = serde_json::from_str(&desk.read("expected.json")).unwrap();
    let fits = expected["fits"].as_array().unwrap();
    assert!(!fits.is_empty());
    for fit in fits {
        let flag = |name: &str| {
            fit[name]
                .as_str()
                .map(|value| format!("--{name} {value}"))
                .unwrap_or_default()
        };
        let words = format!(
            "train data.csv --taxonomy taxonomy.csv --raw --tol 1e-4 --lambda {} {} {} {}",
            fit["lambda"],
            flag("model"),
            flag("alpha"),
            flag("margin")
        );
        let found = desk.json(&words);
        let error = number(&found["objective"]) / number(&fit["objective"]) - 1.0;
        assert!(
            error.abs() <= 2e-4 && found["status"] == "converged" && number(&found["gap"]) <= 1e-4,
            "{words}: off by {error}, {}",
            found["status"]
        );
    }
    for (rule, weights) in expected["alpha"].as_object().into_iter().flatten() {
        for node in desk.json(&format!("alpha taxonomy.csv --alpha {rule}"))["nodes"]
            .as_array()
            .unwrap()
        {
            let wanted = weights
                .get(node["id"].as_str().unwrap())
                .map_or(0.0, number);
            assert!(
                (number(&node["alpha"]) - wanted).abs() <= 1e-3,
                "{rule}: {node}"
            );
        }
    }
    if let Some(norms) = expected.get("norms") {
        let row = |(leaf, values): (&String, &Value)| {
            format!("{leaf},{}\n", values.to_string().trim_matches(['[', ']']))
        };
        desk.write(
            "matrix.csv",
            &norms["matrix"]
                .as_object()
                .unwrap()
                .iter()
                .map(row)
                .collect::<String>(),
        );
        for (name, found) in desk
            .json("norms matrix.csv --taxonomy taxonomy.csv")
            .as_object()
            .unwrap()
        {
            assert!(
                (number(found) / number(&norms[name]) - 1.0).abs() <= 1e-3,
                "{name}: {found}"
            );
        }
    }
}

#[test]
fn tree() {
    check("tree");
}

#[test]
fn dag() {
    check("dag");
}

#[test]
fn tree_multi() {
    check("tree-multi");
}

#[test]
fn dag_multi() {
    check("dag-multi");
}

#[test]
fn ring_multi() {
    check("ring-multi");
}
