use nhsvm::experiment::{self, Size, Study, StudySettings, TrialRun};
use nhsvm::selection::{TuneSettings, Tuner};
use nhsvm::split::holdout;
use nhsvm::{ModelKind, ModelSpec, Status};
use proptest::prelude::*;

use crate::support::{animals, cases, fit, rows};

fn tuner(model: ModelKind) -> Tuner {
    let data = rows(&animals(), (60, 3), false, 0);
    Tuner::new(&data, &ModelSpec::new(model, 1.0), TuneSettings::default()).unwrap()
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn a_holdout_is_even_and_leaves_every_class_a_row(
        classes in prop::collection::vec(0..8_usize, 1..200), seed: u64,
    ) {
        let labels: Vec<_> = classes.iter().map(|&class| vec![class]).collect();
        let split = holdout(&labels, None, 0.25, seed);
        prop_assert_eq!(split.train.len() + split.held_out.len(), labels.len());
        for &class in &classes {
            let count = |rows: &[usize]| rows.iter().filter(|&&row| classes[row] == class).count();
            let (train, held_out) = (count(&split.train), count(&split.held_out));
            prop_assert!(train > 0);
            prop_assert!((held_out as f64 - 0.25 * (train + held_out) as f64).abs() <= 1.5);
        }
    }

    #[test]
    fn a_group_stays_on_one_side(rows in prop::collection::vec((0..3_usize, 0..20_u32), 1..200), seed: u64) {
        let (labels, groups): (Vec<_>, Vec<_>) = rows.iter().map(|&(class, group)| (vec![class], group)).unzip();
        let split = holdout(&labels, Some(&groups), 0.3, seed);
        prop_assert!(split.held_out.iter().all(|&out| split.train.iter().all(|&row| groups[row] != groups[out])));
    }
}

#[test]
fn tuning_walks_every_candidate_and_refits_the_best() {
    let mut tuner = tuner(ModelKind::Nhsvm);
    let mut progress = 0.0;
    while !tuner.step(1_000_000) {
        assert!(tuner.progress() >= progress);
        progress = tuner.progress();
    }
    let (curves, tuned) = (tuner.curves(), tuner.outcome().unwrap());
    let names: Vec<_> = curves
        .iter()
        .map(|curve| format!("{} {}", curve.alpha, curve.margin))
        .collect();
    assert_eq!(
        names,
        [
            "maxmin normalized",
            "maxmin unit",
            "rho:2 normalized",
            "rho:2 unit"
        ]
    );
    assert!(
        curves
            .iter()
            .all(|curve| curve.points[0].lambda == 1e2 && curve.points[10].lambda == 1e-8)
    );
    let best = curves
        .iter()
        .flat_map(|curve| &curve.points)
        .map(|point| point.accuracy)
        .fold(0.0, f64::max);
    assert_eq!(
        (tuned.held_out_accuracy, tuned.status),
        (best, Status::Converged)
    );
    let on_all_rows = fit(&rows(&animals(), (60, 3), false, 0), &tuned.spec, 1e-3);
    assert_eq!(tuned.certificate, on_all_rows.certificate());
}

#[test]
fn tuning_cut_short_anywhere_still_gives_a_certified_model() {
    for steps in [0, 1, 7, 60, 300] {
        let mut tuner = tuner(ModelKind::Ssvm);
        (0..steps).for_each(|_| assert!(!tuner.step(20_000)));
        let tuned = tuner.finish();
        assert!(tuned.certificate.dual <= tuned.certificate.primal);
        assert!((0.0..=1.0).contains(&tuned.held_out_accuracy));
    }
}

#[test]
fn a_study_pairs_models_on_the_same_rows() {
    let settings = StudySettings {
        study: Study::Table3,
        repeats: 2,
        size: Size::Quick,
        seed: 0,
    };
    let trials = experiment::plan(&settings);
    assert_eq!(trials.len(), 2 * 2 * 4);
    let results: Vec<_> = trials
        .iter()
        .filter(|trial| {
            trial.condition == "unbalanced" && ["flat", "nhsvm"].contains(&trial.series.as_str())
        })
        .map(|trial| {
            let mut run = TrialRun::new(trial).unwrap();
            std::iter::repeat_with(|| run.step(u64::MAX))
                .flatten()
                .next()
                .unwrap()
        })
        .collect();
    let leads = [0, 2].map(|flat| results[flat + 1].accuracy - results[flat].accuracy);
    let summary = experiment::summarize(&results);
    let [difference] = &summary.differences[..] else {
        panic!("{summary:?}")
    };
    assert!((difference.mean - (leads[0] + leads[1]) / 2.0).abs() < 1e-12);
    let (low, high) = difference.interval.unwrap();
    assert!((high - low - 12.706 * (leads[0] - leads[1]).abs()).abs() < 1e-9);
    assert!(leads.iter().all(|&lead| lead > 0.0), "{leads:?}");
}
