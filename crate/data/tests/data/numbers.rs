//! Numbers as people write them, and columns that give the label away.

use nhsvm_data::Role::{Category, Feature, Ignore, Label, Text};
use serde_json::json;

use crate::support::{Files, file};

fn column(cells: &[&str]) -> Files {
    file(
        cells
            .iter()
            .enumerate()
            .fold("x\tlabel\n".to_owned(), |text, (row, cell)| {
                format!("{text}{cell}\tk{}\n", row % 2)
            }),
    )
}

#[test]
fn each_spelling_gives_its_values() {
    for (cells, right) in [
        (["Rs. 1,23,456.5", "Rs.20", "₹ 3"], [123_456.5, 20.0, 3.0]),
        (["$109K", "$1.1M", "$950"], [109_000.0, 1_100_000.0, 950.0]),
        (["-$5.5", "$-2", "($3)"], [-5.5, -2.0, -3.0]),
        (["12,- €", "3,5 EUR", "€4,25-"], [12.0, 3.5, -4.25]),
        (["5.5m²", "2m²", "1e2m²"], [5.5, 2.0, 100.0]),
        (["-3 °C", "2 °C", "0"], [-3.0, 2.0, 0.0]),
        (["45%", "0.5 %", "0.25"], [0.45, 0.005, 0.25]),
        (["1.234.567", "1.038", "608"], [1_234_567.0, 1038.0, 608.0]),
        (["1.125", "2", "3.375"], [1.125, 2.0, 3.375]),
        (["1.5", "Not available", "2.5"], [1.5, 2.0, 2.5]),
        (
            [
                "1900-03-01",
                "1 March 1900 06:00",
                "1900-03-01T13:00:00+01:00",
            ],
            [61.0, 61.25, 61.5],
        ),
        (
            ["13/01/2024", "01/02/2024", "Feb 2nd, 2024"],
            [45304.0, 45323.0, 45324.0],
        ),
        (
            ["1/13/2024", "1/2/2024 6:00 PM", "2024/01/03"],
            [45304.0, 45293.75, 45294.0],
        ),
    ] {
        assert_eq!(column(&cells).read().values().concat(), right, "{cells:?}");
    }
}

#[test]
fn two_units_at_once_get_a_note() {
    for cells in [["1h 6m", "0h 5m"], ["5'1\"", "6'0\""], ["2:45", "3:10"]] {
        column(&[cells, cells].concat())
            .read()
            .noted("two units at once");
    }
}

#[test]
fn a_barcode_is_no_measurement() {
    let text = "ean,x,label\n4006381332561,1.5,a\n4006381068090,2.5,b\n";
    assert_eq!(file(text).read().roles(), [Ignore, Feature, Label]);
}

#[test]
fn what_could_be_two_things_gets_the_likelier_reading_and_a_note() {
    let dates = || column(&["01/02/2024", "01/03/2024"]);
    assert_eq!(
        dates().read().noted("the month first").values().concat(),
        [45293.0, 45294.0]
    );
    assert_eq!(
        dates()
            .with(json!({ "dates": "day-first" }))
            .read()
            .values()
            .concat(),
        [45323.0, 45352.0]
    );
    let grouped = column(&["608", "1.038", "750"])
        .read()
        .noted("parting thousands");
    assert_eq!(grouped.values().concat(), [608.0, 1038.0, 750.0]);
}

#[test]
fn numbers_that_cannot_be_compared_are_text_unless_they_were_asked_for() {
    for (cells, cause) in [
        (["1.5 kg", "300 g", "2.5 kg"], "mixes units"),
        (["$1.5", "€2.5", "$3.5"], "mixes units"),
        (["45%", "50", "55%"], "% sign"),
    ] {
        assert_eq!(column(&cells).read().noted(cause).roles(), [Text, Label]);
        column(&cells)
            .with(json!({ "feature": ["x"] }))
            .refused(cause);
    }
}

#[test]
fn a_word_among_numbers_is_a_gap_in_training_and_in_new_rows() {
    column(&["800", "1.2k", "950", "700"])
        .read()
        .noted("\"1.2k\" as a missing number in 1 cell");
    let gaps = || column(&["1.5", "unbekannt", "2.5", "unbekannt", "3.5", "unbekannt"]);
    assert_eq!(
        gaps()
            .with(json!({ "missing": ["unbekannt"] }))
            .read()
            .values()[1],
        [2.5]
    );
    let read = gaps()
        .read()
        .noted("in 3 cells of \"x\", the first on line 3");
    assert_eq!(read.values()[1], [2.5]);
    let classifier = nhsvm_data::Estimator::default()
        .fit(&read.prepared())
        .unwrap();
    let predict = |text: &str| {
        classifier.predict_file(
            crate::support::source(text.as_bytes()),
            &Default::default(),
            &nhsvm_data::Limits::PAGE,
        )
    };
    assert!(predict("x\nunbekannt\n").is_ok() && predict("x\nviel\n").is_err());
}

#[test]
fn names_with_digits_stay_categories() {
    for cells in [
        ["Level 1", "Level 2"],
        ["4G", "5G"],
        ["1st", "2nd"],
        ["1.2.10", "1.2.11"],
        ["10-19", "20-29"],
    ] {
        assert_eq!(
            column(&cells.repeat(3)).read().roles(),
            [Category, Label],
            "{cells:?}"
        );
    }
}

#[test]
fn a_vector_is_a_feature_for_each_of_its_numbers() {
    for cells in [
        ["[1.5 2. 3]", "[4 5 6.5]"],
        ["1.5;2;3", "4;5;6.5"],
        ["{1.5,2,3}", "{4,5,6.5}"],
        ["array([1.5, 2, 3], dtype=float32)", "tensor([4, 5, 6.5])"],
    ] {
        assert_eq!(
            column(&cells)
                .with(json!({ "label": ["2"] }))
                .read()
                .values(),
            [[1.5, 2.0, 3.0], [4.0, 5.0, 6.5]],
            "{cells:?}"
        );
    }
    for (cells, cause) in [
        (
            ["[1.5 2]", "[1 2 3]"],
            "line 3: this vector in \"x\" has 3 numbers",
        ),
        (["[1.5 ... 2]", "[1 ... 3]"], "cut short"),
    ] {
        let text = format!("x,y,label\n{},1.5,a\n{},2.5,b\n", cells[0], cells[1]);
        assert_eq!(
            file(text).read().noted(cause).roles(),
            [Ignore, Feature, Label]
        );
    }
}

#[test]
fn case_tells_common_categories_apart_but_not_slips() {
    let features = |cells: &[&str]| column(cells).read().report.data.unwrap().features;
    assert_eq!(features(&["AA", "Aa", "aa"].repeat(2)), 3);
    assert_eq!(features(&["red", "red", "Red", "blue", "blue"]), 2);
}

#[test]
fn a_column_that_restates_the_label_is_left_out_at_any_size() {
    let classes = [
        ("tool", "saw"),
        ("tool", "drill"),
        ("plant", "rose"),
        ("plant", "fern"),
    ];
    let spellings: [fn(usize, &str, &str) -> String; 5] = [
        |_, top, leaf| format!("{top}_{leaf}"),
        |_, top, leaf| format!("{top}{leaf}").to_uppercase(),
        |_, top, _| top.into(),
        |_, _, leaf| format!("kind-{leaf}"),
        |class, _, _| class.to_string(),
    ];
    for (spell, rows) in spellings
        .into_iter()
        .flat_map(|spell| [5, 12, 400].map(|rows| (spell, rows)))
    {
        let text = (0..rows).fold("x,other,label\n".to_owned(), |text, row| {
            let (top, leaf) = classes[row % 4];
            format!(
                "{text}{row}.5,{},{top} > {leaf}\n",
                spell(row % 4, top, leaf)
            )
        });
        assert_eq!(
            file(&text).read().noted("give the label away").roles(),
            [Feature, Ignore, Label],
            "{text}"
        );
    }
}

#[test]
fn dates_are_counted_as_a_date_library_counts_them() {
    use jiff::ToSpan;
    use jiff::civil::date;
    let days: Vec<_> = date(1896, 1, 1).series(37.days()).take(2100).collect();
    let cells: Vec<_> = days.iter().map(ToString::to_string).collect();
    let right: Vec<_> = days
        .iter()
        .map(|&day| (day - date(1899, 12, 30)).get_days() as f32)
        .collect();
    assert_eq!(
        column(&Vec::from_iter(cells.iter().map(String::as_str)))
            .read()
            .values()
            .concat(),
        right
    );
    let leap_days = [["2024-02-29", "2000-02-29"].repeat(5), vec!["2100-02-29"]].concat();
    column(&leap_days)
        .read()
        .noted("\"2100-02-29\" as a missing number");
}
