//! The models against each other, and the default solver against the paper's.

use nhsvm::{Method, ModelKind, ModelSpec};
use nhsvm_bench::{BENCHMARKS, LAMBDA};

use crate::timing::{ROUNDS, fit, fit_to, median, print_heading, settings};
use crate::{Result, disk};

/// Pegasos is given up on after this long.
const SGD_SECONDS: f64 = 15.0;

pub fn table() -> Result<()> {
    print_heading(&[
        "Problem",
        "Flat, s",
        "NHSVM, s",
        "SSVM, s",
        "NHSVM / flat",
        "SSVM / NHSVM",
    ]);
    for (problem, data) in disk::problems(&BENCHMARKS)? {
        let time = |model| fit_to(&data, &ModelSpec::new(model, LAMBDA), 1e-3).map(|fit| fit.0);
        let mut rounds = Vec::new();
        for _ in 0..ROUNDS {
            let (flat, nhsvm, ssvm) = (
                time(ModelKind::Flat)?,
                time(ModelKind::Nhsvm)?,
                time(ModelKind::Ssvm)?,
            );
            rounds.push([flat, nhsvm, ssvm, nhsvm / flat, ssvm / nhsvm]);
        }
        let medians: [String; 5] = std::array::from_fn(|column| {
            format!("{:.2}", median(rounds.iter().map(|round| round[column])))
        });
        println!("| {} | {} |", problem.name, medians.join(" | "));
    }
    Ok(())
}

pub fn sgd_table() -> Result<()> {
    print_heading(&[
        "Problem",
        "Default, s",
        "Its passes",
        "Pegasos, s",
        "Its passes",
        "Its excess",
        "Times faster",
    ]);
    for (problem, data) in disk::problems(&BENCHMARKS)? {
        let spec = ModelSpec::new(ModelKind::Nhsvm, LAMBDA);
        let optimum = fit_to(&data, &spec, 1e-4)?.1.primal;
        let time = |method| {
            fit(&data, &spec, settings(method, 1e-4), |found, seconds| {
                found.primal <= 1.01 * optimum || seconds > SGD_SECONDS
            })
        };
        let ((ours, certificate), (sgd, reached)) = (time(Method::Auto)?, time(Method::Sgd)?);
        let excess = reached.primal / optimum - 1.0;
        let over = if excess > 0.01 { "over " } else { "" };
        println!(
            "| {} | {ours:.2} | {:.0} | {sgd:.1} | {:.0} | {:.1}% | {over}{:.0} |",
            problem.name,
            certificate.passes,
            reached.passes,
            100.0 * excess,
            sgd / ours
        );
    }
    Ok(())
}
