//! What tuning gains or loses against the default settings, on test rows, over many seeds.

use std::time::Instant;

use nhsvm::{ModelKind, experiment};
use nhsvm_data::{Estimator, Limits, Preprocessor, Source, Sources, Start, import};
use nhsvm_scene::{Library, Scene, SceneFits};

use crate::timing::print_heading;
use crate::{Result, disk};

const SEEDS: u32 = 20;
/// Table 3's set is large, and varies little.
const TABLE_3_SEEDS: u32 = 3;
const SCENES: [&str; 8] = [
    "chain",
    "balanced",
    "unbalanced",
    "airports",
    "dag",
    "multi_label",
    "emoji",
    "animals",
];
/// The rows, then the taxonomy if it is apart.
const FILES: [(&str, &[&str]); 2] = [
    ("glass", &["glass/glass.data", "glass/class_paths.csv"]),
    ("anuran", &["anuran/Frogs_MFCCs.csv"]),
];

/// Each model's tuned test accuracy less its default one.
type Gains = Vec<f64>;

/// Prints the rows that are `named`, or all if none is.
pub fn table(named: &[&str]) -> Result<()> {
    let is_wanted = |name: &str| named.is_empty() || named.contains(&name);
    println!("Points of test accuracy gained by tuning: the mean, and the worst seed's.\n");
    print_heading(&["Data", "Flat", "HSVM", "NHSVM", "SSVM", "Seconds a seed"]);
    for kind in SCENES.into_iter().filter(|kind| is_wanted(kind)) {
        let mut library = Library::default();
        if let Ok(table) = std::fs::read(format!("generated/tables/{kind}.json")) {
            library.add_table(kind.into(), serde_json::from_slice(&table)?);
        }
        row(kind, SEEDS, |seed| in_scene(kind, seed, &library))?;
    }
    for (name, files) in FILES.into_iter().filter(|(name, _)| is_wanted(name)) {
        let contents = files.iter().map(|file| std::fs::read(disk::path(file)));
        let Ok(contents) = contents.collect::<std::io::Result<Vec<_>>>() else {
            eprintln!(
                "{name} is skipped: its files are not in {}",
                disk::path("").display()
            );
            continue;
        };
        let mut files = (files.iter().zip(&contents)).map(|(name, bytes)| Source { name, bytes });
        let sources = Sources {
            data: files.next(),
            taxonomy: files.next(),
            test: None,
        };
        let (options, settings) = Default::default();
        let imported = import(&sources, &options, &settings, &Limits::NATIVE).1?;
        row(name, SEEDS, |seed| {
            let data = imported.prepare(seed.into())?;
            on_rows(&data.train, &data.test, &data.preprocessor, seed)
        })?;
    }
    if is_wanted("table3") {
        row("table3", TABLE_3_SEEDS, on_table_3)?;
    }
    Ok(())
}

fn row(name: &str, seeds: u32, gains: impl Fn(u32) -> Result<Gains>) -> Result<()> {
    let started = Instant::now();
    let by_seed = (1..=seeds).map(gains).collect::<Result<Vec<_>>>()?;
    print!("| {name} |");
    for model in 0..ModelKind::ALL.len() {
        let points = || by_seed.iter().map(|gains| 100.0 * gains[model]);
        let mean = points().sum::<f64>() / f64::from(seeds);
        print!(" {mean:+.2} ({:+.1}) |", points().fold(f64::MAX, f64::min));
    }
    println!(
        " {:.1} |",
        started.elapsed().as_secs_f64() / f64::from(seeds)
    );
    Ok(())
}

fn in_scene(kind: &str, seed: u32, library: &Library) -> Result<Gains> {
    let mut scene = Scene::default_for(kind)?;
    scene.seed = seed;
    let (columns, mut fits) = (Vec::from_iter(0..scene.columns.len()), SceneFits::default());
    fits.set_scene(scene.clone(), &columns, library)?;
    for &index in &columns {
        let mut tuner = fits.tune(index)?;
        while !tuner.step(u64::MAX) {}
        let (choice, own) = (
            tuner.report().choice.ok_or("nothing was chosen")?,
            &mut scene.columns[index],
        );
        (own.lambda, own.alpha, own.margin) = (Some(choice.lambda), choice.alpha, choice.margin);
    }
    let mut tuned = SceneFits::default();
    tuned.set_scene(scene, &columns, library)?;
    let accuracy = |fits: &mut SceneFits, index| -> Result<f64> {
        let column = fits.column_mut(index).ok_or("a column is missing")?;
        column.step(u64::MAX);
        let test = column.snapshot().fit.and_then(|fit| fit.test);
        Ok(test.ok_or("there are no test rows")?.accuracy)
    };
    let gain = |&index| Ok(accuracy(&mut tuned, index)? - accuracy(&mut fits, index)?);
    columns.iter().map(gain).collect()
}

/// The unbalanced tree, with the paper's numbers of rows and features.
fn on_table_3(seed: u32) -> Result<Gains> {
    let data = experiment::unbalanced(10, 17_000, 1000, 0.0, seed.into())?;
    let [test, train] = [0..7000, 7000..data.len()].map(|rows| data.select(&Vec::from_iter(rows)));
    let as_given = (1..=1000).map(|feature| (format!("x{feature}"), 0.0, 1.0));
    on_rows(&train, &test, &Preprocessor::affine(as_given, None), seed)
}

fn on_rows(
    train: &nhsvm::Dataset,
    test: &nhsvm::Dataset,
    preprocessor: &Preprocessor,
    seed: u32,
) -> Result<Gains> {
    let accuracy = |model, tune| -> Result<f64> {
        let mut estimator = Estimator::default();
        (estimator.model, estimator.tune, estimator.seed) = (model, tune, seed.into());
        let mut fit = estimator.start_from(Start {
            train,
            preprocessor: preprocessor.clone().into(),
            alpha: None,
            warm_start: None,
        })?;
        while !fit.step(u64::MAX) {}
        let metrics = fit.finish().measure(test);
        Ok(metrics.ok_or("there are no test rows")?.accuracy)
    };
    let gain = |&model| Ok(accuracy(model, true)? - accuracy(model, false)?);
    ModelKind::ALL.iter().map(gain).collect()
}
