//! Features, calibration and the answers of `predict`.

use serde_json::{Value, json};

use crate::support::{Desk, number};

fn desk() -> Desk {
    let desk = Desk::with(&[
        "web/upload/examples/requests.csv",
        "web/upload/examples/fruit.csv",
    ]);
    desk.write(
        "new.csv",
        "id,text\nA,please refund my order\nB,\nC,zzqx\nD,my\n",
    );
    desk
}

#[test]
fn a_calibrated_model_gives_confidence_the_top_and_an_answer() {
    let desk = desk();
    desk.text("train requests.csv --calibrate --test-fraction 0 --out m.json");
    let result = desk.json("predict m.json new.csv --top 2 --min-accuracy 0.9 --keep id");
    let [sure, blank, unknown, vague] = &result["predictions"].as_array().unwrap()[..] else {
        panic!("{result}");
    };
    assert_eq!(
        (&sure["answer"], &sure["top"][0]["leaf"]),
        (&json!("Billing > Refund"), &sure["leaves"][0])
    );
    assert_eq!(sure["top"][0]["probability"], sure["confidence"]);
    assert_eq!(sure["top"].as_array().unwrap().len(), 2);
    assert!(number(&vague["confidence"]) < number(&sure["confidence"]));
    for row in [blank, unknown] {
        assert_eq!(
            (row.get("answer"), &row["top"], number(&row["confidence"])),
            (Some(&Value::Null), &json!([]), 0.0)
        );
    }
    assert!(
        number(&result["coverage"]["unanswered"]) >= 0.5
            && result["coverage"]["not_wrong"].is_null()
    );

    let table = desk.text("predict m.json new.csv --top 1 --min-accuracy 0.9 --keep id");
    let lines = Vec::from_iter(table.lines());
    assert_eq!(
        lines[0],
        "row,prediction,score,confidence,answer,answer_probability,top1,top1_probability,flag,id"
    );
    assert_eq!(lines[2], "2,,,0.0000,,,,,blank,B");
    desk.refused(
        "predict m.json new.csv --min-accuracy 0.999",
        "40 held-out rows can vouch",
    );
    desk.refused("predict m.json new.csv --min-accuracy 95", "such as 0.95");
    desk.refused("predict m.json new.csv --top 0", "at least 1");
}

#[test]
fn a_least_accuracy_of_answers_counts_only_the_rows_that_are_answered() {
    let desk = desk();
    desk.text("train requests.csv --calibrate --test-fraction 0 --out m.json");
    desk.write(
        "some.csv",
        "text,topic,subtopic\nplease refund my order,Billing,Refund\nzzqx,Billing,Refund\n",
    );
    let result = desk.json("predict m.json some.csv --min-answer-accuracy 0.9");
    assert!(
        result["predictions"][0]["answer"]
            .as_str()
            .unwrap()
            .starts_with("Billing")
    );
    let coverage = &result["coverage"];
    assert_eq!(
        [&coverage["right_among_answered"], &coverage["unanswered"]].map(number),
        [1.0, 0.5]
    );
    desk.refused(
        "predict m.json some.csv --min-answer-accuracy 0.9 --min-accuracy 0.9",
        "cannot be used with",
    );
}

#[test]
fn a_model_without_calibration_says_how_to_get_it() {
    let desk = desk();
    desk.text("train requests.csv --out m.json");
    assert!(
        desk.json("predict m.json new.csv")["predictions"][0]
            .get("confidence")
            .is_none()
    );
    desk.refused("predict m.json new.csv --top 3", "--calibrate");
    desk.refused(
        "train requests.csv --calibrate --test-fraction 0.7",
        "at least 20 training rows",
    );
}

#[test]
fn tuning_says_what_it_chose_and_saves_a_model_of_all_rows() {
    let desk = desk();
    let result = desk.json("train requests.csv --tune --out m.json");
    assert_eq!(
        (&result["train_rows"], &result["saved"]["rows"]),
        (&json!(30), &json!(40))
    );
    assert_eq!(result["feature_trials"].as_array().unwrap().len(), 2);
    assert_eq!(result["features"]["text_features"], "ngrams");
    assert_eq!(
        desk.json("predict m.json requests.csv --top 1")["test"]["accuracy"],
        1.0
    );
    let given = desk.json("compare requests.csv --text-features ngrams");
    assert_eq!(
        (
            &given["features"]["text_features"],
            &given["feature_trials"]
        ),
        (&json!("ngrams"), &json!([]))
    );
    assert!(desk.text("compare fruit.csv").contains("an RBF kernel"));
}

#[test]
fn a_taxonomy_alone_classifies_by_its_names() {
    let desk = desk();
    desk.write(
        "tree.txt",
        "money > refund\nmoney > invoice\npost > lost parcel\n",
    );
    desk.refused("train tree.txt", "--class-names");
    desk.refused(
        "train tree.txt --class-names --test requests.csv",
        "nhsvm predict",
    );
    desk.refused("train tree.txt --class-names --tune", "at least two rows");
    desk.text("train tree.txt --class-names --out m.json");
    assert_eq!(
        desk.json("predict m.json new.csv")["predictions"][0]["leaves"],
        json!(["money > refund"])
    );
}

#[test]
fn rows_unlike_the_training_rows_are_pointed_out() {
    let desk = desk();
    desk.write(
        "line.csv",
        &(0..60).fold("x,label\n".into(), |text: String, row| {
            text + &format!("{row}.5,{}\n", ["a > low", "b > high"][row / 30])
        }),
    );
    desk.text("train line.csv --calibrate --test-fraction 0 --out m.json");
    desk.write("far.csv", "x\n70\n70000\n");
    let rows = &desk.json("predict m.json far.csv --min-accuracy 0.9")["predictions"];
    assert_eq!(
        (&rows[0]["answer"], &rows[0]["flag"]),
        (&json!("b > high"), &Value::Null)
    );
    assert_eq!(
        (&rows[1]["answer"], &rows[1]["flag"]),
        (&Value::Null, &json!("an extreme number"))
    );

    desk.write(
        "shifted.csv",
        &desk.read("line.csv").replace("a > low", "b > high"),
    );
    for (file, falls_short) in [("line.csv", false), ("shifted.csv", true)] {
        let result = desk.json(&format!("predict m.json {file} --min-accuracy 0.9"));
        assert_eq!(result["coverage"]["falls_short"], falls_short);
    }
}

#[test]
fn a_plot_draws_curved_regions() {
    let desk = desk();
    desk.text("synth balanced --depth 2 --rows 60 --out demo");
    let pieces = |flags: &str| {
        desk.text(&format!(
            "plot demo/train.csv --taxonomy demo/taxonomy.csv --model nhsvm {flags} --out a.svg"
        ));
        desk.read("a.svg").matches('Z').count()
    };
    assert!(pieces("--kernel rbf") > pieces("") + 20);
}

#[test]
fn a_true_ancestor_of_a_class_that_the_model_lacks_is_not_wrong() {
    let desk = desk();
    let class = |text: &str, path: &str| format!("{text},{path}\n").repeat(20);
    let rows = class("pay", "Billing,Refund") + &class("pay", "Billing,Invoice");
    let rows = rows + &class("parcel", "Delivery,Late") + &class("parcel", "Delivery,Lost");
    desk.write("twins.csv", &format!("text,topic,subtopic\n{rows}"));
    desk.text(
        "train twins.csv --label topic --label subtopic --calibrate --test-fraction 0 --out m.json",
    );
    for (topic, not_wrong) in [("Billing", 1.0), ("Delivery", 0.5), ("Sales", 0.5)] {
        let levels = format!("text,topic,subtopic\npay,{topic},Tax\nparcel,Delivery,Late\n");
        let paths = format!("text,class\npay,{topic} > Tax\nparcel,Delivery > Late\n");
        for (rows, flags) in [(levels, ""), (paths, " --label class")] {
            desk.write("new.csv", &rows);
            let result = desk.json(&format!("predict m.json new.csv --min-accuracy 0.9{flags}"));
            assert_eq!(result["predictions"][0]["answer"], "Billing");
            assert_eq!(result["coverage"]["not_wrong"], not_wrong);
        }
    }
}
