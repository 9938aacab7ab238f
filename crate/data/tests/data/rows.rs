//! Every form of data, and the roles of its columns.

use nhsvm_data::Role::{Category, Feature, Group, Ignore, Label, Text};
use nhsvm_data::{FileKind, Limits, classify};
use serde_json::json;

use crate::support::{data, labels, sheet, source, values, workbook};

/// The same three rows in many spellings.
pub const FORMS: &[&str] = &[
    "x,y,label\n1.5,0,a > b\n2,-3,a > c\n0,4.25,d\n",
    "label\tx\ty\na/b\t1.5\t0\na/c\t2\t-3\nd\t0\t4.25\n",
    "1.5,0,a > b\n2,-3,a > c\n0,4.25,d\n",
    "x y class\n1.5  0 a::b\n2 -3 a::c\n0 4.25 d\n",
    "x,y,level 1,level 2\n1.5,0,a,b\n2,-3,a,c\n0,4.25,d,\n",
    "x,y,level 1,level 2\n1.5,0,a,b\n2,-3,a,c\n0,4.25,d\n",
    "Genus,Family,x,y\nb,a,1.5,0\nc,a,2,-3\nNA,d,0,4.25\n",
    ",0,1,label\n0,1.5,0,a > b\n1,2,-3,a > c\n2,0,4.25,d\n",
    r#"[{"x":1.5,"y":0,"label":"a > b"},{"y":-3,"x":"2","label":"a > c"},{"x":0,"y":4.25,"label":"d"}]"#,
    r#"{"about":"three","data":[{"at":{"x":1.5,"y":0},"path":["a","b"]},{"at":{"x":2,"y":-3},"path":["a","c"]},{"at":{"x":0,"y":4.25},"path":["d"]}]}"#,
    "{\"v\":[1.5,0],\"labels\":[\"a\",\"b\"]}\n{\"v\":[2,-3],\"labels\":[\"a\",\"c\"]}\n\n{\"v\":[0,4.25],\"labels\":[\"d\"]}\n",
    r#"[["x","y","label"],[1.5,0,"a > b"],[2,-3,"a > c"],[0,4.25,"d"]]"#,
    "x,y,label\n1.5,0,['a > b']\n2,-3,\"[\"\"a > c\"\"]\"\n0,4.25,['d']\n",
    "x,y,label\n1.5,0,a:b\n2,-3,a:c\n0,4.25,d\n",
    "x,y,Product,Sub-product\n1.5,0,a,b\n2,-3,a,c\n0,4.25,d,\n",
    "@relation r\n@attribute x numeric\n@attribute y numeric\n@attribute class hierarchical\n@data\n1.5,0,a/b,\n2,-3,a/c % odd\n0,4.25,d\n",
    "@relation r\n@attribute x numeric\n@attribute y numeric\n@attribute class hierarchical a,a.b,a.c,d\n@data\n{1 1.5, 3 a.b}\n{1 2,2 -3,3 a.c}\n{2 4.25,3 d}\n",
    "a/b 1:1.5\na/c 2:-3 1:2 # unsorted\nd 2:4.25\n",
    "% about\n@relation r\n@attribute 'the x' numeric\n@attribute y REAL\n@ATTRIBUTE class hierarchical a,a/b,a/c,d\n@data\n1.5,0,a@a/b\n2, -3, a/c\n0,4.25,d\n",
    "@relation r\n@attribute x numeric\n@attribute y numeric\n@attribute class hierarchical a,a/b,a/c,d\n@data\n{0 1.5, 2 a/b}\n{0 2,1 -3,2 a/c}\n{1 4.25,2 d}\n",
    "@relation r\n@attribute x numeric\n@attribute y numeric\n@attribute kind {'a > b','a > c',d}\n@data\n1.5,0,'a > b'\n2,-3,'a > c'\n0,4.25,d\n",
];

const LABELS: [&str; 3] = ["a > b", "a > c", "d"];
const VALUES: [[f32; 2]; 3] = [[1.5, 0.0], [2.0, -3.0], [0.0, 4.25]];

#[test]
fn every_form_gives_the_same_rows_and_is_known_for_data() {
    let mut wrong = Vec::new();
    for form in FORMS {
        let rows = data(form)
            .outcome()
            .1
            .map(|_| (data(form).read().labels(), data(form).read().values()));
        let kind = classify(source(form.as_bytes()), &Default::default(), &Limits::PAGE);
        if !rows
            .as_ref()
            .is_ok_and(|rows| rows.0 == LABELS && rows.1 == VALUES)
            || kind != FileKind::Data
        {
            wrong.push(format!("{form:?} gave {rows:?} as {kind:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_workbook_reads_from_its_only_table_and_asks_among_several() {
    let (table, note) = (
        || sheet(&format!("Survey\n\n{}", FORMS[4])),
        sheet("Read me first"),
    );
    let read = data(workbook(&[("About", note), ("Rows", table())]))
        .read()
        .noted("\"Rows\"")
        .noted("1 title row");
    assert_eq!(
        (read.labels(), read.values()),
        (
            LABELS.map(String::from).into(),
            VALUES.map(Vec::from).into()
        )
    );
    let two = workbook(&[("One", table()), ("Two", table())]);
    assert_eq!(
        data(&two).refused("several sheets"),
        ["sheet=One", "sheet=Two"]
    );
    assert_eq!(
        data(&two).with(json!({ "sheet": "two" })).read().labels(),
        LABELS
    );
}

/// Forty rows under `header`, each made from its number.
fn table(header: &str, row: impl Fn(usize) -> String) -> String {
    (0..40).fold(format!("{header}\n"), |text, number| {
        text + &row(number) + "\n"
    })
}

#[test]
fn roles_are_guessed_and_ids_are_not_features() {
    let text = table(
        "n,user_id,serial,RecordID,size,colour,remark,empty,site,label",
        |n| {
            format!(
                "{},{},K{n}x,{},{}.5,{},the {n} things said,,here,a > {}",
                n + 1,
                977 * n % 1009,
                n / 4,
                n % 7,
                ["red", "blue", "green"][n % 3],
                n % 2
            )
        },
    );
    let read = data(&text)
        .read()
        .noted("3 columns of ids or row numbers")
        .noted("10 groups");
    assert_eq!(
        read.roles(),
        [
            Ignore, Ignore, Ignore, Group, Feature, Category, Text, Ignore, Ignore, Label
        ]
    );
    let told = json!({ "feature": ["N"], "ignore": ["remark,6"], "category": ["RecordID"] });
    assert_eq!(
        data(&text).with(told).read().roles(),
        [
            Feature, Ignore, Ignore, Category, Feature, Ignore, Ignore, Ignore, Ignore, Label
        ]
    );
    data(&text)
        .with(json!({ "label": ["lable"] }))
        .refused("there is no column \"lable\"");
}

#[test]
fn a_column_that_restates_the_label_is_left_out_or_pointed_out() {
    let text = table("shelf,x,label_text,label", |n| {
        format!("s{0},{n}.5,t{0},a > {0}", n % 3)
    });
    assert_eq!(
        data(text)
            .read()
            .noted("\"shelf\" has one value for each label")
            .roles(),
        [Category, Feature, Ignore, Label]
    );
}

#[test]
fn a_group_stays_on_one_side_of_the_split() {
    let prepared = data(table("x,session,label", |n| {
        format!("{n}.5,s{},{}", n / 4, n / 20)
    }))
    .read()
    .prepared();
    let [train, test] = [&prepared.train, &prepared.test].map(|data| data.groups().unwrap());
    assert!(!test.is_empty() && test.iter().all(|group| !train.contains(group)));
}

#[test]
fn columns_that_only_nest_are_offered_as_levels() {
    let files = data(table("x,Staat,Region,Farbe", |n| {
        format!("{n}.5,s{},r{},{}", n % 6, n % 2, n % 5)
    }));
    assert_eq!(files.refused("could be in any")[0], "label=Region,Staat");
    assert_eq!(
        files
            .with(json!({ "label": ["Region,Staat"] }))
            .read()
            .labels()[3],
        "r1 > s3"
    );
}

#[test]
fn rival_label_columns_are_a_question() {
    let text = table("x,colour,animal", |n| {
        format!("{n}.5,c{},a{}", n % 3, n % 4)
    });
    assert_eq!(
        data(&text).refused("could be in any"),
        ["label=animal", "label=colour", "label=colour,animal"]
    );
    assert_eq!(
        data(&text)
            .with(json!({ "label": ["animal"] }))
            .read()
            .roles(),
        [Feature, Category, Label]
    );
}

#[test]
fn a_taxonomy_points_out_the_label_column() {
    let text = table("x,colour,animal", |n| {
        format!("{n}.5,c{},a{}", n % 3, n % 2)
    });
    assert_eq!(
        data(text).taxonomy("p > a0\np > a1\n").read().roles(),
        [Feature, Category, Label]
    );
}

#[test]
fn missing_and_infinite_values_take_the_mean() {
    let read = data("x,label\n1,a\nNaN,a\n?,b\n,b\ninf,a\n-1e999,b\n3,b\n")
        .read()
        .noted("3 missing values")
        .noted("2 infinite values");
    assert_eq!(read.values().concat(), [1.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.0]);
    data("{\"x\":NaN,\"label\":\"a\"}\n{\"x\":1,\"label\":\"a\"}\n{\"x\":-Infinity,\"label\":\"b\"}\n{\"x\":2,\"label\":\"b\"}").read().noted("1 missing").noted("1 infinite");
}

#[test]
fn constant_columns_and_all_zero_rows_are_harmless() {
    let read = data("x,y,label\n0,0,a\n1.5,0,a\n2,0,b\n3,0,b\n")
        .read()
        .noted("1 constant column")
        .noted("1 all-zero row");
    assert!(
        values(&read.prepared().train)
            .iter()
            .all(|row| row.iter().all(|value| value.is_finite()) && row[1] == 0.0)
    );
}

#[test]
fn a_unit_that_every_cell_has_is_dropped() {
    assert_eq!(
        data("mass,label\n640 g,a\n5.5 g,a\n12 g,b\n")
            .read()
            .noted("\"g\"")
            .values()
            .concat(),
        [640.0, 5.5, 12.0]
    );
}

#[test]
fn libsvm_indices_may_start_anywhere_and_be_huge() {
    let read = data("1 0:1 18000000000000:2\n2 7:1 0:3 7:1\n1 7:nan\n")
        .read()
        .noted("1 missing or infinite value")
        .noted("Added 1 value");
    assert_eq!(
        read.values(),
        [[1.0, 0.0, 2.0], [3.0, 2.0, 0.0], [0.0, 0.0, 0.0]]
    );
}

#[test]
fn libsvm_label_lists_are_sets() {
    assert_eq!(
        data("3 2 2\n1, 2 1:1\n+1 2:1\n2,1 1:2\n").read().labels(),
        ["1|2", "1", "1|2"]
    );
}

#[test]
fn a_libsvm_row_number_is_left_out_unless_asked_for() {
    let text: String = (0..12)
        .map(|n| format!("{} 0:{} {}:1\n", n % 2, 500 - 7 * n, 1 + n % 2))
        .collect();
    assert_eq!(
        data(&text).read().noted("Feature 0").values()[0],
        [1.0, 0.0]
    );
    assert_eq!(
        data(&text)
            .with(json!({ "feature": ["0"] }))
            .read()
            .values()[0],
        [500.0, 1.0, 0.0]
    );
}

#[test]
fn arff_has_a_dag_spelling() {
    let read = data("@relation r\n@attribute x numeric\n@attribute class hierarchical root/a,root/b,a/c,b/c,a/d\n@data\n1,c\n?,d@c\n3,d\n").read();
    assert!(read.taxonomy().is_dag());
    assert_eq!(read.labels(), ["c", "d|c", "d"]);
}

#[test]
fn a_test_file_is_matched_by_column_name() {
    let prepared = data(FORMS[0])
        .test("LABEL;extra;Y;x\nd;q;1,5;7\n")
        .read()
        .raw();
    assert_eq!(
        (values(&prepared.test), labels(&prepared.test)),
        (vec![vec![7.0, 1.5]], vec!["d".into()])
    );
    data(FORMS[0])
        .test("x,label\n1,d\n")
        .refused("test: there is no column \"y\"");
}

#[test]
fn faults_name_their_line() {
    data("x,y,label\n1,2,a\n3,b\n5,6,a\n").refused("data, line 3: this row has 2 fields");
    data("x,y,label\n1,2,a\n3,4,b,c\n5,6,a\n").refused("line 3: this row has 4 fields");
    data("x,label\n1,a\n2,a\nlots,b\n4,b\n")
        .read()
        .noted("the first on line 4");
    data("text,label\n\"one\ntwo\",a\n\"open,b\nmore,a\n").refused("line 4: a quotation mark");
    data("1 1:2\n2 1:3\n1 one:2\n").refused("line 3: \"one:2\"");
    data("{\"x\":1,\"label\":\"a\"}\n{\"x\":2,\"label\"}\n")
        .refused("line 2: this is not valid JSON");
    data("@relation r\n@attribute x numeric\n@attribute c {a,b}\n@data\n1,a\n2\n")
        .refused("line 6: this row has 1 value");
    data("x,label\n").refused("no rows");
}

#[test]
fn row_numbers_stay_out_when_rows_are_added_at_the_end() {
    let rows = (1..=60).map(|row| format!("{row},{}.5,a > {}\n", row % 7, row / 31));
    let text = format!("{}12,1.5,a > 0\n,2.5,a > 1\n", rows.collect::<String>());
    assert_eq!(data(text).read().roles(), [Ignore, Feature, Label]);
}

#[test]
fn key_and_group_are_plain_words_in_a_bag_of_words() {
    let words = ["key".into(), "group".into()]
        .into_iter()
        .chain((2..120).map(|word| format!("w{word}")));
    let mut text = Vec::from_iter(words).join(",") + ",label\n";
    for row in 0..40 {
        let counts = (0..120).map(|word| if (row + word) % 9 == 0 { "1," } else { "0," });
        text += &format!("{}a > {}\n", counts.collect::<String>(), row % 2);
    }
    assert_eq!(data(text).read().roles()[..120], [Feature; 120]);
}
