//! One fit of NHSVM on one thread and on two.

use nhsvm::{ModelKind, ModelSpec};
use nhsvm_bench::{Benchmark, FeatureKind, LAMBDA, NGRAMS};

use crate::corpus::{self, Shape};
use crate::scale::IPC;
use crate::timing::{ROUNDS, fit_on, median, print_heading};
use crate::{Result, disk};

pub fn table() -> Result<()> {
    let curved = Benchmark {
        name: "imclef07a, RBF",
        features: FeatureKind::Rbf,
        ..Benchmark::named("imclef07a")?
    };
    let sets = Benchmark {
        name: "yeast-go",
        files: &["yeast-go/cellcycle_GO.train.arff"],
        features: FeatureKind::Plain,
    };
    let real = disk::problems(&[NGRAMS, Benchmark::named("wikivitals")?, curved, sets])?;
    let generated = (
        "IPC, a tenth of the rows",
        corpus::generate(Shape {
            rows: IPC.rows / 10,
            ..IPC
        })?,
    );
    let (real, spec) = (
        real.into_iter().map(|(own, data)| (own.name, data)),
        ModelSpec::new(ModelKind::Nhsvm, LAMBDA),
    );
    print_heading(&[
        "Problem",
        "To a gap of",
        "One thread, s",
        "Two, s",
        "Times faster",
    ]);
    for (name, data) in [generated].into_iter().chain(real) {
        let tolerance = if data.is_multi_label() { 0.05 } else { 1e-3 };
        let mut rounds = Vec::new();
        for _ in 0..ROUNDS {
            let (one, two) = (
                fit_on(1, &data, &spec, tolerance)?,
                fit_on(2, &data, &spec, tolerance)?,
            );
            if one.1 != two.1 {
                return Err(format!("{name} ended differently on two threads").into());
            }
            rounds.push([one.0, two.0, one.0 / two.0]);
        }
        let [one, two, ratio] =
            [0, 1, 2].map(|column| median(rounds.iter().map(|round| round[column])));
        println!("| {name} | {tolerance} | {one:.1} | {two:.1} | {ratio:.2} |");
    }
    Ok(())
}
