//! Copies stay on one side of every split, unless they are only natural.

use nhsvm::random::seeded;
use nhsvm_data::evaluation::Verdict;
use rand::Rng;
use serde_json::json;

use crate::evaluating::{Evaluated, assert_says, texts, texts_from};
use crate::support::data;

/// 80 texts of noise in four classes, each written four times by `copy`.
fn repeated(header: &str, copy: impl Fn(&str, usize) -> String) -> Verdict {
    let mut random = seeded(5);
    let mut file = format!("{header},label\n");
    for row in 0..80 {
        let words = [(); 7]
            .map(|_| format!("w{}", random.random_range(0..400)))
            .join(" ");
        file.extend((0..4).map(|turn| format!("{},k{}\n", copy(&words, 4 * row + turn), row % 4)));
    }
    Evaluated::of(&data(file)).verdict()
}

#[test]
fn noise_scores_as_noise_however_it_is_repeated() {
    let endings = ["red", "blue", "green", "black"];
    for verdict in [
        repeated("text", |words, _| words.into()),
        repeated("text", |words, row| {
            [words.into(), words.to_uppercase() + "!"][row % 2].clone()
        }),
        repeated("text", |words, row| format!("{words} {}", endings[row % 4])),
        repeated("text,price", |words, row| {
            format!("{words},{}.5", row * 7 % 31)
        }),
    ] {
        assert_eq!((verdict.copies, verdict.recommended.len()), (240, 0));
        assert!(
            verdict.accuracies.iter().all(|own| own.mean < 0.4),
            "{verdict:?}"
        );
        assert_says(
            &verdict.cautions[0],
            "If new rows repeat these as often, that adds about",
        );
    }
}

#[test]
fn texts_that_only_open_alike_are_no_copies() {
    let mut random = seeded(6);
    let row = |row| {
        let [a, b] = [(); 2].map(|_| random.random_range(0..5000));
        format!("could you please tell me about w{a} w{b},k{}\n", row % 3)
    };
    let file = format!("text,label\n{}", String::from_iter((0..200).map(row)));
    assert_eq!(Evaluated::begun(&data(file)).verdict().copies, 0);
}

#[test]
fn copies_among_a_few_categories_are_natural_and_not_kept_together() {
    let (colours, shapes) = (["red", "green", "blue"], ["round", "long"]);
    let row = |row: usize| format!("{},{},k{}\n", colours[row % 3], shapes[row % 2], row % 3);
    let file = format!(
        "colour,shape,label\n{}",
        String::from_iter((0..120).map(row))
    );
    let verdict = Evaluated::of(&data(file)).verdict();
    assert_eq!((verdict.copies, verdict.accuracies[2].mean), (114, 1.0));
    assert_says(&verdict.cautions[0], "this is natural");
}

#[test]
fn a_test_file_is_checked_for_training_rows() {
    let train = texts(120, |row| row);
    let verdict = Evaluated::of(&data(&train).test(&train)).verdict();
    assert_eq!((verdict.copies, verdict.recommended.len()), (120, 0));
    assert_says(
        &verdict.sentence,
        "Most of the test rows are training rows too",
    );

    let some = String::from_iter(train.split_inclusive('\n').skip(1).take(10));
    let verdict = Evaluated::of(&data(&train).test(texts_from(2, 60, |row| row) + &some)).verdict();
    assert_eq!((verdict.copies, verdict.recommended.len()), (10, 4));
    assert_says(&verdict.cautions[0], "On the other 60 rows");
}

#[test]
fn a_copy_in_another_group_ties_the_two_together() {
    let row = |row: usize| {
        format!(
            "s{},{}.25,{},k{}\n",
            row / 3,
            row / 2 * 7 % 61,
            row / 2,
            row / 6 % 2
        )
    };
    let file = format!("site,x,y,label\n{}", String::from_iter((0..120).map(row)));
    let options = json!({ "group": ["site"], "feature": ["x", "y"] });
    let prepared = data(file).with(options).read().prepared();
    let block = |number: &usize| (number - 1) / 6;
    let trained = Vec::from_iter(prepared.train_numbers.iter().map(block));
    assert!(!prepared.test.is_empty());
    assert!(
        prepared
            .test_numbers
            .iter()
            .all(|number| !trained.contains(&block(number)))
    );
}
