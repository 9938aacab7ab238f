//! From columns to features.

use serde_json::json;

use crate::support::{data, values};

fn assert_near(found: &[f32], expected: &[f64]) {
    assert!(
        found.len() == expected.len()
            && found
                .iter()
                .zip(expected)
                .all(|(&a, b)| (f64::from(a) - b).abs() < 1e-6),
        "{found:?} is not {expected:?}"
    );
}

fn unit(row: [f64; 3]) -> [f64; 3] {
    row.map(|value| value / row.iter().map(|value| value * value).sum::<f64>().sqrt())
}

const WORDS: &str = "text,label\nb a a,x\nb,y\nb c,y\n";

#[test]
fn numbers_are_standardized_with_a_constant_to_mean_squared_length_one() {
    let rows = values(
        &data("x,y,label\n1,100,a\n3,300,b\n")
            .with(json!({ "test_fraction": 0 }))
            .read()
            .prepared()
            .train,
    );
    assert_near(
        &rows.concat(),
        &[-1.0, -1.0, 1.0, 1.0, 1.0, 1.0].map(|value| value / 3_f64.sqrt()),
    );
}

#[test]
fn a_mix_of_numbers_categories_and_text_has_mean_squared_length_one() {
    let text = "x,colour,text,label\n1,red,a b,p\n,blue,b c,q\n9,red,c,p\n4,,a a,q\n";
    let rows = values(
        &data(text)
            .with(json!({ "test_fraction": 0 }))
            .read()
            .prepared()
            .train,
    );
    assert_near(
        &[rows.concat().iter().map(|value| value * value).sum::<f32>() / 4.0],
        &[1.0],
    );
}

#[test]
fn tf_idf_follows_its_formula() {
    let rows = values(
        &data(WORDS)
            .with(json!({ "test_fraction": 0 }))
            .read()
            .prepared()
            .train,
    );
    assert_near(
        &rows[0],
        &unit([(1.0 + 2_f64.ln()) * (1.0 + 2_f64.ln()), 1.0, 0.0]),
    );
}

#[test]
fn bm25_follows_its_formula() {
    let rows = values(
        &data(WORDS)
            .with(json!({ "test_fraction": 0, "weighting": "bm25" }))
            .read()
            .prepared()
            .train,
    );
    let saturation = 1.2 * (0.25 + 0.75 * 3.0 / 2.0);
    let weight = |count: f64, holding: f64| {
        count * 2.2 / (count + saturation) * (1.0 + (3.5 - holding) / (holding + 0.5)).ln()
    };
    assert_near(&rows[0], &unit([weight(2.0, 1.0), weight(1.0, 3.0), 0.0]));
}

#[test]
fn words_follow_unicode() {
    let prepared = data("text,label\nDon’t STOP: Éte\u{301}!,a\nПривет हिन्दी 東京 3.5,b\n")
        .read()
        .raw();
    let words: Vec<_> = prepared
        .preprocessor
        .feature_names()
        .map(|name| name.replace("text: ", ""))
        .collect();
    assert_eq!(
        words,
        ["3.5", "don't", "stop", "été", "привет", "हिन्दी", "京", "東"]
    );
    assert_eq!(
        prepared
            .preprocessor
            .typed_row(&["E\u{301}TÉ don't unknown"])
            .unwrap()
            .row(0)
            .indices,
        [1, 3]
    );
}

#[test]
fn test_rows_have_no_say_in_scaling_or_vocabulary() {
    let train = "x,text,label\n1,a b,p\n2,b c,q\n4,c,p\n";
    let [one, other] = ["x,text,label\n1,a,p\n", "x,text,label\n900,new words,r\n"]
        .map(|test| data(train).test(test).read().prepared());
    assert_eq!(one.preprocessor, other.preprocessor);
    assert_eq!(one.train.taxonomy(), other.train.taxonomy());

    let text = (0..20).fold("text,label\n".into(), |text: String, row| {
        format!("{text}only{row} said,{}\n", row % 2)
    });
    let split = data(text).read().prepared();
    assert_eq!((split.train.len(), split.preprocessor.features()), (15, 16));
}

#[test]
fn sparse_counts_are_weighted_and_stay_sparse() {
    let text: String = (0..30)
        .map(|row| format!("{} {}:2 {}:1\n", row % 2, 1 + row, 1_000_000 + row / 2))
        .collect();
    let read = data(text).read();
    assert_eq!(
        read.report.data.as_ref().unwrap().preparation,
        "counts weighted by tf-idf"
    );
    let train = read.prepared().train;
    assert_eq!(train.features().non_zeros(), 2 * train.len());
}

#[test]
fn a_typed_row_gets_the_features_of_the_same_row_in_a_file() {
    let prepared = data("x,colour,label\n1.5,red,a\n2,blue,b\n7,red,b\n")
        .with(json!({ "test_fraction": 0 }))
        .read()
        .prepared();
    let typed = prepared.preprocessor.typed_row(&[" 1,5 ", "RED"]).unwrap();
    assert_eq!(typed, prepared.train.features().select(&[0]));
    assert_eq!(
        prepared
            .preprocessor
            .typed_row(&["many", "red"])
            .unwrap_err()
            .to_string(),
        "\"x\" needs a number, not \"many\""
    );
}
