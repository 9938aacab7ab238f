//! What each command prints and writes.

use serde_json::json;

use crate::support::{Desk, number};

const FRUIT: &str = "web/upload/examples/fruit.csv";

#[test]
fn inspect_tells_data_from_a_taxonomy() {
    let desk = Desk::with(&[FRUIT, "web/upload/examples/vehicle-taxonomy.csv"]);
    let data = desk.json("inspect fruit.csv");
    assert_eq!(
        json!([
            data["leaves"],
            data["dag"],
            data["rows"],
            data["features"],
            data["multi_label"]
        ]),
        json!([7, false, 112, 2, false])
    );
    assert_eq!(data["notes"], json!(["Joined 3 top nodes under one root."]));
    let taxonomy = desk.json("inspect vehicle-taxonomy.csv");
    assert_eq!(
        json!([taxonomy["leaves"], taxonomy["dag"], taxonomy["rows"]]),
        json!([7, true, null])
    );
    assert!(
        desk.text("inspect fruit.csv")
            .contains("112 rows in 7 classes")
    );
}

#[test]
fn alpha_lists_nodes_by_path_and_can_merge_duplicates() {
    let desk = Desk::with(&[]);
    desk.write("tree.txt", "a > b > c\na > b > d\ne\n");
    let weights = |flags: &str| {
        let result = desk.json(&format!("alpha tree.txt {flags}"));
        result["nodes"]
            .as_array()
            .unwrap()
            .iter()
            .map(|node| {
                format!(
                    "{} {:.2}",
                    node["id"].as_str().unwrap(),
                    number(&node["alpha"])
                )
            })
            .collect::<Vec<_>>()
    };
    assert_eq!(
        weights(""),
        [
            "a 0.33",
            "a > b 0.33",
            "a > b > c 0.33",
            "a > b > d 0.33",
            "e 1.00"
        ]
    );
    assert_eq!(
        weights("--merge-duplicates"),
        [
            "a 0.25",
            "a > b 0.25",
            "a > b > c 0.50",
            "a > b > d 0.50",
            "e 1.00"
        ]
    );
}

#[test]
fn a_saved_model_predicts_what_training_reported() {
    let desk = Desk::with(&[FRUIT]);
    let trained = desk.json("train fruit.csv --test fruit.csv --model ssvm --out model.json --predictions tested.csv --nodes nodes.csv");
    assert!(
        number(&trained["gap"]) <= 1e-3
            && number(&trained["test"]["accuracy"]) > 0.7
            && number(&trained["train_seconds"]) > 0.0
    );
    assert_eq!(
        trained["nodes"][0]
            .as_object()
            .unwrap()
            .keys()
            .collect::<Vec<_>>(),
        ["id", "alpha", "weight_norm"]
    );
    assert_eq!(
        desk.text("predict model.json fruit.csv"),
        desk.read("tested.csv")
    );
    assert_eq!(
        desk.json("predict model.json fruit.csv")["test"],
        trained["test"]
    );
    assert!(
        desk.read("nodes.csv")
            .starts_with("id,name,parent,depth,alpha,weight_norm\n")
    );
    let norms = desk.json("norms model.json");
    assert!(
        0.0 < number(&norms["shared"]) && number(&norms["shared"]) <= number(&norms["frobenius"])
    );
}

#[test]
fn a_tuned_model_is_saved_and_is_the_one_that_compare_reports() {
    let desk = Desk::with(&[FRUIT]);
    let trained = desk.json("train fruit.csv --test fruit.csv --tune --out model.json");
    let compared = &desk.json("compare fruit.csv --test fruit.csv")["models"][2];
    for key in [
        "model",
        "lambda",
        "alpha",
        "margin",
        "objective",
        "held_out_accuracy",
        "test",
    ] {
        assert!(
            !trained[key].is_null() && trained[key] == compared[key],
            "{key}"
        );
    }
    assert_eq!(
        desk.json("predict model.json fruit.csv")["test"],
        trained["test"]
    );
}

#[test]
fn tuning_starts_from_a_given_lambda_and_notes_a_choice_at_the_edge() {
    let desk = Desk::with(&[]);
    let rows = "0.9,1,common\n".repeat(150) + &"1.1,1,rare\n".repeat(50);
    desk.write("line.csv", &format!("x,one,label\n{rows}"));
    let words =
        "train line.csv --raw --model flat --test-fraction 0 --tune --kernel linear --lambda";
    for (start, at_edge) in [("30", false), ("3e6", true)] {
        let words = format!("{words} {start}");
        let trained = desk.json(&words);
        assert!(
            trained["lambda"] == 0.3 && trained["at_edge"] == at_edge,
            "{trained}"
        );
        let notes = desk.command(&words).output().unwrap().stderr;
        assert_eq!(
            String::from_utf8_lossy(&notes).contains("at the edge"),
            at_edge
        );
    }
}

#[test]
fn the_seed_fixes_the_result() {
    let desk = Desk::with(&[FRUIT]);
    let objective =
        |seed| desk.json(&format!("train fruit.csv --seed {seed}"))["objective"].clone();
    assert_eq!(objective(3), objective(3));
    assert_ne!(objective(3), objective(4));
}

#[test]
fn compare_tunes_four_models_without_looking_at_the_test_rows() {
    let desk = Desk::with(&["tests/fixtures/parcels.csv"]);
    desk.write(
        "wrong.csv",
        "size,colour,text,label\n900,pink,thin letter,Post > Parcel\n",
    );
    let [right, wrong] = ["parcels.csv", "wrong.csv"]
        .map(|test| desk.json(&format!("compare parcels.csv --test {test}")));
    for (index, name) in ["flat", "hsvm", "nhsvm", "ssvm"].into_iter().enumerate() {
        let (one, other) = (&right["models"][index], &wrong["models"][index]);
        assert!(
            one["model"] == name
                && one["tuning_complete"] == true
                && number(&one["test"]["accuracy"]) > 0.9
        );
        assert_eq!(
            (&one["lambda"], &one["objective"]),
            (&other["lambda"], &other["objective"])
        );
    }
}

#[test]
fn compare_gives_a_verdict_with_all_six_differences_and_the_figures_of_train() {
    let desk = Desk::with(&[FRUIT]);
    let result =
        desk.json("compare fruit.csv --learning-curve --rows rows.csv --classes classes.csv");
    assert!(result["verdict"].as_str().unwrap().starts_with("Tuned, "));
    assert_eq!(result["basis"], "cross_validation");
    let models = result["models"].as_array().unwrap();
    let accuracy = |name: &serde_json::Value| {
        number(&models.iter().find(|model| model["model"] == *name).unwrap()["test"]["accuracy"])
    };
    let differences = result["differences"].as_array().unwrap();
    assert_eq!(differences.len(), 6);
    for pair in differences {
        let [mean, low, high] = ["mean", "low", "high"].map(|key| number(&pair[key]));
        assert!((mean - (accuracy(&pair["a"]) - accuracy(&pair["b"]))).abs() < 1e-12);
        assert!(low < mean && mean < high);
    }
    assert_eq!(
        models[0]["learning_curve"]
            .as_array()
            .unwrap()
            .last()
            .unwrap()["rows"],
        result["train_rows"]
    );
    assert!(
        models[2]["classes"][1]["recall"].is_number()
            && models[2]["classes"][1]["precision"].is_number()
    );
    assert_eq!(desk.read("rows.csv").lines().count(), 113);
    assert!(
        desk.read("classes.csv")
            .contains("NHSVM precision,NHSVM recall,NHSVM strongest")
    );
    assert!(!result["recommended"].as_array().unwrap().is_empty());

    let trained = desk.json("train fruit.csv --tune --model hsvm");
    for key in ["test", "accuracy_interval", "classes"] {
        assert_eq!(trained[key], models[1][key], "{key}");
    }
    for key in ["baseline", "copies", "basis"] {
        assert_eq!(trained[key], result[key], "{key}");
    }
}

#[test]
fn train_counts_classes_of_one_row_as_misses() {
    let desk = Desk::with(&[]);
    let common = (0..40).map(|row| format!("{},{}\n", 100 * (row % 2) + row, ["a", "b"][row % 2]));
    let rare = (0..10).map(|row| format!("{}.5,rare {row}\n", 1000 + row));
    desk.write(
        "rows.csv",
        &format!("x,label\n{}", common.chain(rare).collect::<String>()),
    );
    let result = desk.json("train rows.csv --lambda 1e-4");
    assert_eq!(
        json!([result["rare_share"], result["test"]["accuracy"]]),
        json!([0.2, 0.8])
    );
}

#[test]
fn every_synthetic_shape_can_be_trained_on() {
    let desk = Desk::with(&["web/upload/examples/instruments.txt"]);
    for shape in [
        "balanced",
        "unbalanced --depth 4",
        "chain",
        "dag",
        "multi-label",
        "clusters --taxonomy instruments.txt",
    ] {
        desk.text(&format!(
            "synth {shape} --rows 200 --test-rows 100 --dimension 5 --out made"
        ));
        let result = desk.json(
            "train made/train.csv --taxonomy made/taxonomy.csv --test made/test.csv --tol 0.01",
        );
        assert!(
            result["train_rows"] == 200 && number(&result["test"]["accuracy"]) > 0.5,
            "{shape}: {}",
            result["test"]
        );
    }
}

#[test]
fn plot_draws_rows_taxonomies_and_models_and_keeps_names_as_text() {
    let desk = Desk::with(&[]);
    desk.write(
        "rows.csv",
        "x,y,label\n0,0.5,a::<b>&\n1,0,a::<b>&\n5,5,a::c\n6,5,a::c\n0,9,d\n1,9,d\n",
    );
    desk.write("tree.txt", "a\n  <b>&\n  c\nd\n");
    desk.text("train rows.csv --path-separator :: --out model.json");
    for words in [
        "rows.csv --path-separator ::",
        "tree.txt --model nhsvm",
        "tree.txt --figure budget --model hsvm,nhsvm",
        "model.json",
    ] {
        desk.text(&format!("plot {words} --out figure.svg"));
        let svg = desk.read("figure.svg");
        assert!(
            svg.contains("&lt;b&gt;&amp;")
                && svg.contains("NHSVM")
                && !svg.contains("<b>")
                && !svg.contains("NaN"),
            "{words}"
        );
    }
    desk.text("plot tree.txt --out figure.svg");
    let svg = desk.read("figure.svg");
    assert!(
        ["All ones", "Max-min", "ρ = 2"]
            .iter()
            .all(|rule| svg.contains(rule))
    );
    assert!(!svg.contains("Directional"));
    desk.text("plot rows.csv --figure convergence --model nhsvm --out figure.png");
    assert!(desk.read("figure.png").starts_with("\u{fffd}PNG"));
}

#[test]
fn every_command_in_the_manual_runs() {
    let manual = include_str!("../../../../docs/command-line.md");
    let commands: Vec<_> = manual
        .lines()
        .filter_map(|line| line.strip_prefix("nhsvm "))
        .collect();
    assert!(commands.len() > 5);
    let desk = Desk::with(&[]);
    for words in commands {
        assert!(!desk.text(words).is_empty(), "{words}");
    }
}

#[test]
fn a_comparison_that_runs_out_of_time_recommends_nothing() {
    let desk = Desk::with(&[FRUIT]);
    let hurried = desk.json("compare fruit.csv --max-seconds 0.000001");
    assert_eq!(hurried["recommended"], json!([]));
    assert!(hurried["verdict"].as_str().unwrap().contains("unfinished"));
}
