use nhsvm::{AlphaRule, Margin, Status};
use nhsvm_scene::{Library, NodeWeight, Scene, SolverChoice, Source};

use crate::{ALL, fits, node, scene, trained};

#[test]
fn the_chain_moves_only_hsvm() {
    let [mut short, mut long] = [0, 6].map(|length| {
        fits(&Scene {
            source: Source::Chain { length },
            ..scene("chain")
        })
    });
    let moved = ALL.map(|column| {
        let [before, after] = [&mut short, &mut long].map(|fits| {
            let cat = node(&fits.dataset().unwrap(), "cat");
            let regions = trained(fits, column).fit.unwrap().regions;
            let outline = &regions
                .iter()
                .find(|region| region.leaves == [cat])
                .unwrap()
                .polygon;
            outline
                .iter()
                .map(|corner| corner[1])
                .fold(f64::MAX, f64::min)
        });
        (after - before).abs()
    });
    assert!(
        moved[1] > 0.5 && [0, 2, 3].iter().all(|&column| moved[column] < 0.05),
        "{moved:?}"
    );
}

#[test]
fn only_what_a_scene_changes_is_done_again() {
    let mut scene = scene("chain");
    let mut fits = fits(&scene);
    ALL.into_iter()
        .for_each(|column| drop(trained(&mut fits, column)));
    scene.view.tab = "confusion".into();
    scene.columns[1].lambda = Some(1.0);
    assert!(!fits.set_scene(scene, &ALL, &Library::default()).unwrap());
    assert_eq!(
        ALL.map(|column| fits.column(column).unwrap().has_news()),
        [false, true, false, false]
    );
}

#[test]
fn a_refused_scene_changes_nothing() {
    let mut fits = fits(&scene("chain"));
    trained(&mut fits, 0);
    assert!(
        fits.set_scene(scene("airports"), &ALL, &Library::default())
            .is_err()
    );
    assert!(!fits.column(0).unwrap().has_news());
    assert_eq!(fits.dataset().unwrap().train_rows, 160);
}

#[test]
fn a_column_that_cannot_train_says_why_and_leaves_the_others() {
    let mut scene = scene("multi_label");
    scene.columns[0].margin = Some(Margin::Unit);
    let mut fits = fits(&scene);
    assert!(trained(&mut fits, 0).error.unwrap().contains("unit"));
    assert!(trained(&mut fits, 1).fit.is_some());
}

#[test]
fn weights_set_by_hand_keep_path_sums_and_can_make_twins() {
    let mut scene = scene("blank");
    scene.columns[2].weights = vec![NodeWeight {
        node: "B".into(),
        alpha: 1.0,
    }];
    let snapshot = trained(&mut fits(&scene), 2);
    assert_eq!(snapshot.alpha, [0.0, 1.0, 1.0, 0.0, 0.0]);
    assert!(snapshot.warnings[0].starts_with("B1 and B2 cannot be told apart"));
}

#[test]
fn sgd_runs_beside_the_default_solver_and_never_beats_its_bound() {
    let mut scene = scene("chain");
    scene.settings.solver = SolverChoice::Both;
    let fit = trained(&mut fits(&scene), 2).fit.unwrap();
    assert!(fit.sgd_history.len() > 1);
    assert!(
        fit.sgd_history
            .iter()
            .all(|sgd| sgd.primal >= fit.certificate.dual)
    );
}

#[test]
fn reset_forgets_the_fit() {
    let mut fits = fits(&scene("chain"));
    let first = trained(&mut fits, 3).fit.unwrap().certificate;
    fits.reset();
    assert!(!fits.column(3).unwrap().has_model());
    assert_eq!(trained(&mut fits, 3).fit.unwrap().certificate, first);
}

#[test]
fn tuning_chooses_a_point_of_its_curves() {
    let mut tuner = fits(&scene("chain")).tune(0).unwrap();
    while !tuner.step(u64::from(u32::MAX)) {}
    let tuning = tuner.report();
    let choice = tuning.choice.unwrap();
    assert!(
        tuning.curves[0].points.iter().any(
            |point| (point.lambda, point.accuracy) == (choice.lambda, choice.held_out_accuracy)
        )
    );
    assert_eq!(tuning.progress, 1.0);
    let mut tuned = scene("chain");
    tuned.columns[0].lambda = Some(choice.lambda);
    let fit = trained(&mut fits(&tuned), 0).fit.unwrap();
    assert!(fit.test.unwrap().accuracy > 0.7);
}

#[test]
fn tuning_starts_from_the_shared_settings_and_not_from_a_columns_own() {
    let mut scene = scene("chain");
    scene.settings.alpha = AlphaRule::Rho(3.0);
    (scene.columns[2].lambda, scene.columns[2].alpha) = (Some(7.0), Some(AlphaRule::Ones));
    let mut tuner = fits(&scene).tune(2).unwrap();
    while !tuner.step(u64::MAX) {}
    let tuning = tuner.report();
    let rules = Vec::from_iter(tuning.curves.iter().map(|curve| curve.alpha));
    assert_eq!(rules[..2], [AlphaRule::Rho(3.0), AlphaRule::MaxMin]);
    assert!(
        tuning.curves[0]
            .points
            .iter()
            .any(|point| point.lambda == scene.settings.lambda)
    );
    assert!(!tuning.choice.unwrap().at_edge);
}

#[test]
fn every_column_converges_while_lambda_slides() {
    for kind in ["chain", "balanced", "unbalanced", "dag", "multi_label"] {
        let mut scene = scene(kind);
        let mut fits = fits(&scene);
        for notch in -30..=30_i32 {
            let lambda = 10_f64.powf(f64::from(notch.abs()) / 5.0 - 4.0);
            scene.settings.lambda = format!("{lambda:.1e}").parse().unwrap();
            fits.set_scene(scene.clone(), &ALL, &Library::default())
                .unwrap();
            for column in ALL {
                let status = trained(&mut fits, column).fit.unwrap().status;
                assert_eq!(status, Status::Converged, "{kind} {lambda} {column}");
            }
        }
    }
}

#[test]
fn a_row_lies_in_the_sector_of_the_branch_that_the_model_predicts() {
    let mut fits = fits(&scene("balanced"));
    trained(&mut fits, 1);
    let column = fits.column(1).unwrap();
    let model = column.model().unwrap();
    let taxonomy = model.taxonomy();
    let &[first, second] = taxonomy.children(0) else {
        panic!("the tree is binary")
    };
    let branches = [
        first,
        taxonomy.children(second)[0],
        taxonomy.children(second)[1],
    ];
    let request = nhsvm_scene::MapRequest::ThreeWay { branches };
    let (map, predicted) = (
        column.branch_map(&request).unwrap().unwrap(),
        column.predictions().test,
    );
    assert!(map.rows.len() == predicted.len() && map.mistakes.contains(&true));
    for (index, leaves) in predicted.iter().enumerate() {
        let degrees = map.y[index].atan2(map.x[index]).to_degrees();
        let sector = ((degrees + 30.0).rem_euclid(360.0) / 120.0) as usize;
        assert!(taxonomy.closure(leaves).contains(&branches[sector]));
        assert_eq!(map.mistakes[index], branches[sector] != map.nodes[index]);
    }
}

#[test]
fn a_look_at_unfinished_fits_recommends_nothing_and_gives_way_to_the_finished_ones() {
    let mut fits = fits(&scene("unbalanced"));
    let verdict = |fits: &mut nhsvm_scene::SceneFits| {
        fits.begin_evaluation(None).unwrap();
        let outcomes = ALL.map(|column| {
            let (evaluation, model) = fits.evaluation(column).unwrap();
            while !evaluation.step(u64::MAX) {}
            (column.to_string(), evaluation.outcomes(model))
        });
        fits.compare(outcomes.into()).unwrap().assessment().verdict
    };
    for column in ALL {
        fits.column_mut(column).unwrap().advance();
    }
    assert!(
        ALL.iter()
            .any(|&column| fits.column(column).unwrap().is_running())
    );
    let early = verdict(&mut fits);
    assert!(early.is_provisional && early.recommended.is_empty());
    let finished = ALL.map(|column| {
        trained(&mut fits, column)
            .fit
            .unwrap()
            .test
            .unwrap()
            .accuracy
    });
    let last = verdict(&mut fits);
    assert!(!last.is_provisional);
    for (estimate, accuracy) in last.accuracies.iter().zip(finished) {
        assert!((estimate.mean - accuracy).abs() < 1e-6);
    }
}
