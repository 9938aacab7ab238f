//! Model files, scene files and CSV results.

use nhsvm::{ModelKind, ModelSpec, Problem, Solver, SolverSettings};
use nhsvm_data::write::{self, NodeWeights};
use nhsvm_data::{Imported, Limits, ModelFile, Predictions, Prepared, SceneFile};
use serde_json::json;

use crate::support::{data, labels, source, values};

pub const MODEL_V1: &str = include_str!("../../../../tests/fixtures/model-v1.json");
pub const SCENE_V1: &str = include_str!("../../../../tests/fixtures/scene-v1.json");
const ROWS: &str = include_str!("../../../../tests/fixtures/parcels.csv");

fn trained(prepared: &Prepared) -> ModelFile {
    let problem = Problem::new(&prepared.train, &ModelSpec::new(ModelKind::Ssvm, 0.01)).unwrap();
    let mut solver = Solver::new(problem, SolverSettings::default()).unwrap();
    solver.run();
    ModelFile::new(prepared.preprocessor.clone(), solver.model())
}

fn predict(model: &ModelFile, text: &str) -> Predictions {
    model
        .predict(source(text.as_bytes()), &Default::default(), &Limits::PAGE)
        .unwrap()
}

#[test]
fn a_saved_model_predicts_from_raw_rows_exactly_as_it_did_from_features() {
    let prepared = data(ROWS).test(ROWS).read().prepared();
    let model = trained(&prepared);
    let reopened = predict(
        &ModelFile::read(source(model.to_json().as_bytes())).unwrap(),
        ROWS,
    );
    assert_eq!(
        reopened.predicted,
        model.model().predict_all(prepared.test.features())
    );
    assert_eq!(
        reopened.labels.into_iter().flatten().collect::<Vec<_>>(),
        prepared.test.labels()
    );
}

#[test]
fn rows_to_predict_need_no_label_and_text_needs_no_header() {
    let numbers = trained(&data("x,y,label\n0,1.5,a\n9,1,b\n").read().prepared());
    for text in ["Y,X\n1,9\n", "9,1\n", "{\"y\":1,\"x\":9}"] {
        let rows = predict(&numbers, text);
        assert_eq!(
            (
                numbers.model().taxonomy().id(rows.predicted[0].leaves[0]),
                rows.metrics
            ),
            ("b", None),
            "{text}"
        );
    }
    let words = trained(
        &data("text,label\nred apple,a\nblue sky,b\n")
            .read()
            .prepared(),
    );
    for text in [
        "text\nthe sky, so blue\nred\n",
        "the sky, so blue\nred\n",
        "sky\nred\n",
        "blue sky\nred apple\n",
    ] {
        let leaves: Vec<_> = predict(&words, text)
            .predicted
            .iter()
            .map(|row| words.model().taxonomy().id(row.leaves[0]))
            .collect();
        assert_eq!(leaves, ["b", "a"], "{text}");
    }
}

#[test]
fn the_first_model_format_still_opens() {
    let rows = predict(&ModelFile::read(source(MODEL_V1.as_bytes())).unwrap(), ROWS);
    assert_eq!(
        (rows.predicted.len(), rows.metrics.unwrap().accuracy),
        (12, 1.0)
    );
}

#[test]
fn the_first_scene_format_still_opens() {
    let file = SceneFile::read(source(SCENE_V1.as_bytes()), &Limits::PAGE).unwrap();
    let stored = Imported::from_bytes(file.data.as_ref().unwrap())
        .unwrap()
        .prepare(0)
        .unwrap()
        .train;
    let fresh = data(ROWS).read().prepared().train;
    assert_eq!(
        (values(&stored), labels(&stored)),
        (values(&fresh), labels(&fresh))
    );
    assert_eq!(
        SceneFile::read(source(file.to_json().as_bytes()), &Limits::PAGE).unwrap(),
        file
    );
}

#[test]
fn the_second_versions_of_models_and_uploads_keep_their_schema() {
    let upload = include_bytes!("../../../../tests/fixtures/upload-v2.bin");
    let imported = nhsvm_data::Imported::from_bytes(upload).unwrap();
    let stored = ModelFile::read(source(include_bytes!(
        "../../../../tests/fixtures/model-v2.json"
    )))
    .unwrap();
    let trained = nhsvm_data::Estimator::default()
        .fit(&imported.prepare(0).unwrap())
        .unwrap();
    let [today, released] = [trained.preprocessor(), stored.preprocessor()].map(|one| {
        let row = one.typed_row(&["1,5", "13/02/2024"]).unwrap();
        (
            json!(one)["schema"].take(),
            Vec::from_iter(one.feature_names()),
            row,
        )
    });
    assert_eq!(today, released);
    // The model knows its decimal comma, its order of days and the ids of its classes.
    let rows = source(b"price;sold;label\n1.900;01/02/2024;12\n");
    let predicted = stored
        .predict(rows, &Default::default(), &Limits::PAGE)
        .unwrap();
    assert_eq!(predicted.metrics.unwrap().accuracy, 1.0);
}

#[test]
fn the_third_version_of_models_keeps_its_ngrams_kernel_and_calibration() {
    let stored = include_bytes!("../../../../tests/fixtures/model-v3.json");
    let classifier = nhsvm_data::Classifier::load(source(stored)).unwrap();
    let rows = source(b"size,text\n2.5,a bax of boks\n");
    let rows = classifier
        .predict_file(rows, &Default::default(), &Limits::PAGE)
        .unwrap();
    let answers = classifier.answer_file(&rows, &Default::default()).unwrap();
    assert!((rows.predicted[0].score - 0.935962).abs() < 1e-5);
    assert!((answers.rows[0].confidence - 0.878597).abs() < 1e-5);
}

#[test]
fn newer_and_damaged_files_are_refused() {
    let newer = |text: &str| text.replacen("\"version\":1", "\"version\":5", 1);
    let model = |text: &str| {
        ModelFile::read(source(text.as_bytes()))
            .unwrap_err()
            .to_string()
    };
    let scene = |text: &str| {
        SceneFile::read(source(text.as_bytes()), &Limits::PAGE)
            .unwrap_err()
            .to_string()
    };
    assert!(
        model(&newer(MODEL_V1))
            .contains("format version 5, and this release reads up to version 4")
    );
    assert!(scene(&newer(SCENE_V1)).contains("format version 5"));
    assert!(
        model(&MODEL_V1[..200]).contains("damaged") && scene(&SCENE_V1[..200]).contains("damaged")
    );
    assert!(model(&MODEL_V1.replacen("\"factors\":[", "\"factors\":[1,", 1)).contains("damaged"));
    assert!(model(SCENE_V1).contains("not a model file"));
}

#[test]
fn names_never_become_spreadsheet_formulas() {
    let prepared = data("x,label\n1,=1+1\n2,@SUM(A1)\n3,-2\n4,\"+a,b\"\n")
        .read()
        .raw();
    let model = trained(&prepared);
    let taxonomy = model.model().taxonomy();
    let nodes = write::nodes(
        taxonomy,
        &[NodeWeights {
            model: "",
            alpha: model.model().alpha(),
            weight_norms: &[],
        }],
    );
    let ids: Vec<_> = nodes.lines().skip(1).map(|line| &line[..4]).collect();
    assert_eq!(ids, ["'=1+", "'@SU", "-2,-", "\"'+a"]);
    let rows = predict(&model, "x,label\n1,=1+1\n");
    assert!(write::predictions(taxonomy, 1.., &rows.predicted, &rows.labels).ends_with(",'=1+1\n"));
}

#[test]
fn written_rows_read_back_exactly() {
    let sparse: String = (0..30)
        .map(|row| format!("a{}/b{} {}:2\n", row % 2, row % 3, 1 + row))
        .collect();
    for text in [ROWS, &sparse, "x,label\n1.5,a > b|c\n2,c\n3,a > d\n"] {
        let prepared = data(text)
            .with(json!({ "test_fraction": 0 }))
            .read()
            .prepared();
        let files = write::data_files(&prepared.train, &prepared.test);
        let again = data(&files[1].1).taxonomy(&files[0].1).read();
        assert_eq!(again.values(), values(&prepared.train));
        assert_eq!(again.raw().train.labels(), prepared.train.labels());
    }
}

#[test]
fn labels_that_the_model_cannot_match_are_pointed_out() {
    let model = trained(&data("x,label\n0.5,a\n9,b\n").read().prepared());
    let rows = predict(&model, "x,label\n0.5,17\n9,18\n");
    assert!(rows.metrics.is_none() && rows.notes[0].text.contains("not scored"));
}
