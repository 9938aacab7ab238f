use nhsvm_data::{Classifier, Imported, Kernel, Source as File};
use nhsvm_scene::{Correction, Export, Library, Query, Scene, SceneFits, Source};

use crate::{ALL, fits, node, scene, session_with, trained};

const REQUESTS: &[u8] = include_bytes!("../../../../web/upload/examples/requests.csv");

fn upload() -> (Scene, Library) {
    let (mut scene, mut library) = (scene("upload"), Library::default());
    let imported = Imported::read(File {
        name: "requests.csv",
        bytes: REQUESTS,
    })
    .unwrap();
    library.add_upload("key".into(), imported.to_bytes());
    scene.source = Source::Upload {
        key: "key".into(),
        name: "requests.csv".into(),
    };
    (scene, library)
}

fn typed(fits: &mut SceneFits, text: &str) -> Vec<usize> {
    trained(fits, 2);
    let query = Query::Typed {
        values: vec![text.into()],
    };
    fits.column(2)
        .unwrap()
        .score(&query)
        .unwrap()
        .unwrap()
        .predicted
        .leaves
}

#[test]
fn corrections_relabel_and_add_rows_without_moving_the_split() {
    let (mut scene, library) = upload();
    let mut fits = session_with(&scene, &library);
    let before = fits.dataset().unwrap();
    let leaf = *before.taxonomy.leaves.last().unwrap();
    let (id, text) = (
        before.taxonomy.ids[leaf].clone(),
        "a zebra stole the xylophone",
    );
    let correction = |place, cells| Correction {
        leaves: vec![id.clone()],
        place,
        cells,
        others: Vec::new(),
    };
    scene.corrections = vec![
        correction(Some((false, 1)), None),
        correction(None, Some(vec![text.into()])),
    ];
    fits.set_scene(scene.clone(), &ALL, &library).unwrap();
    let after = fits.dataset().unwrap();
    assert_eq!(
        (after.train_rows, after.test_rows),
        (before.train_rows + 1, before.test_rows)
    );
    assert_eq!(typed(&mut fits, "zebra xylophone"), [leaf]);

    let exported = |fits: &SceneFits| {
        fits.column(0)
            .unwrap()
            .files(Export::CorrectedRows)
            .unwrap()
            .remove(0)
            .text
    };
    let csv = exported(&fits);
    let lines = Vec::from_iter(csv.lines());
    assert_eq!((lines.len(), lines[0]), (42, "text,topic,subtopic"));
    // The last leaf is at the top, so its second level is blank.
    let levels = format!("{id},");
    assert_eq!(
        lines[1],
        format!("I want my money back for this order,{levels}")
    );
    assert_eq!(lines[41], format!("{text},{levels}"));
    let again = Imported::read(File {
        name: "rows.csv",
        bytes: csv.as_bytes(),
    })
    .unwrap();
    assert_eq!(
        again.taxonomy().leaves().len(),
        before.taxonomy.leaves.len()
    );

    // A correction names a row of the file, whichever side of a split that falls on.
    scene.seed += 1;
    fits.set_scene(scene.clone(), &ALL, &library).unwrap();
    assert_eq!(exported(&fits), csv);
    scene.corrections.clear();
    fits.set_scene(scene, &ALL, &library).unwrap();
    assert_eq!(typed(&mut fits, "money back"), [node(&before, "Refund")]);
}

#[test]
fn an_exported_model_is_calibrated_and_can_be_one_of_all_rows() {
    let (mut scene, library) = upload();
    scene.features.class_names = true;
    let mut fits = session_with(&scene, &library);
    trained(&mut fits, 2);
    let column = fits.column_mut(2).unwrap();
    while column.calibrate(u64::MAX).unwrap() < 1.0 {}
    while column.refit(u64::MAX).unwrap() < 1.0 {}
    let [shown, refitted] = [Export::Model, Export::RefittedModel].map(|what| {
        let text = column.files(what).unwrap().remove(0).text;
        Classifier::load(File {
            name: "model",
            bytes: text.as_bytes(),
        })
        .unwrap()
    });
    assert!(shown.is_calibrated() && refitted.is_calibrated());
    assert!(refitted.model().features() > shown.model().features());
}

#[test]
fn the_shade_and_the_curved_regions_agree_with_the_scores_at_a_place() {
    let mut scene = scene("balanced");
    (scene.features.kernel, scene.view.min_accuracy) = (Some(Kernel::Rbf), Some(0.95));
    let mut fits = fits(&scene);
    let (bounds, fit) = (
        fits.dataset().unwrap().bounds,
        trained(&mut fits, 2).fit.unwrap(),
    );
    assert!(fit.certificate.gap <= 1e-3);
    let column = fits.column_mut(2).unwrap();
    while column.calibrate(u64::MAX).unwrap() < 1.0 {}
    let unsure = column.confidence().unwrap().unwrap().unsure;
    let holds = |pieces: &[Vec<[f64; 2]>], [x, y]: [f64; 2]| {
        pieces.iter().any(|piece| {
            let mut edges = piece.iter().zip(piece.iter().cycle().skip(1));
            edges.all(|(a, b)| (b[0] - a[0]) * (y - a[1]) >= (b[1] - a[1]) * (x - a[0]))
        })
    };
    let (mut misdrawn, mut climbed) = (0, 0);
    for step in 0..900 {
        let along =
            |step: usize, low: f64, high: f64| low + (step as f64 + 0.37) / 30.0 * (high - low);
        let [x, y] = [
            along(step % 30, bounds.x_min, bounds.x_max),
            along(step / 30, bounds.y_min, bounds.y_max),
        ];
        let scoring = column.score(&Query::Place { x, y }).unwrap().unwrap();
        let (leaves, answer) = (scoring.predicted.leaves, scoring.trusted.unwrap().node);
        let region = fit
            .regions
            .iter()
            .find(|region| holds(&region.pieces, [x, y]))
            .unwrap();
        let climbs = answer != Some(leaves[0]);
        climbed += usize::from(climbs);
        let drawn = (
            &region.leaves,
            holds(&unsure.no_leaf, [x, y]),
            holds(&unsure.no_answer, [x, y]),
        );
        misdrawn += usize::from(drawn != (&leaves, climbs, answer.is_none()));
    }
    assert!(
        misdrawn <= 9 && (90..810).contains(&climbed),
        "{misdrawn}, {climbed}"
    );
}

#[test]
fn tune_leaves_the_features_of_drawn_rows_plain() {
    let mut tuner = fits(&scene("unbalanced"))
        .tune_features(Default::default())
        .unwrap();
    assert!(tuner.step(1) && tuner.report().trials.is_empty());
}
