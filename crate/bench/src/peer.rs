//! The flat model against LIBLINEAR, on the same matrix.

use std::io::{BufRead, BufReader, BufWriter, Write};
use std::process::{Command, Stdio};

use nhsvm::selection::CautiousSearch;
use nhsvm::{AlphaRule, Dataset, ModelKind, ModelSpec, Solver};
use nhsvm_bench::{BENCHMARKS, LAMBDA, NGRAMS};

use crate::timing::{ROUNDS, fit_to, median, print_heading};
use crate::{Result, disk};

pub fn table(python: &str, script: &str) -> Result<()> {
    print_heading(&[
        "Problem",
        "Rows",
        "Tuned λ",
        "LIBLINEAR, s",
        "Its objective",
        "Its excess",
        "Ours, s",
        "Our objective",
        "Our gap",
        "Times faster",
    ]);
    let mut ratios = Vec::new();
    for (problem, data) in disk::problems(&[&[NGRAMS], &BENCHMARKS[..]].concat())? {
        let spec = ModelSpec::new(ModelKind::Flat, tuned_lambda(&data)?);
        let matrix = data.features();
        let kind = if 2 * matrix.non_zeros() < matrix.rows() * matrix.columns() {
            "sparse"
        } else {
            "dense"
        };
        let optimum = fit_to(&data, &spec, 1e-4)?.1.primal;
        let mut peer = Command::new(python)
            .args([script, &spec.lambda.to_string()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let mut requests = BufWriter::new(peer.stdin.take().ok_or("no pipe to the peer")?);
        let mut answers =
            BufReader::new(peer.stdout.take().ok_or("no pipe from the peer")?).lines();
        send(&data, &mut requests)?;
        let mut rounds = Vec::new();
        for _ in 0..ROUNDS {
            requests.write_all(b"\n").and_then(|()| requests.flush())?;
            let answer = answers.next().ok_or("LIBLINEAR gave no answer")??;
            let (seconds, objective) = answer
                .split_once(' ')
                .ok_or("LIBLINEAR gave half an answer")?;
            let (seconds, objective): (f64, f64) = (seconds.parse()?, objective.parse()?);
            // A gap within the peer's true excess proves that ours is at least as good.
            let excess = 1.0 - optimum / objective;
            let (ours, certificate) = fit_to(&data, &spec, excess)?;
            rounds.push([
                seconds,
                objective,
                excess,
                ours,
                certificate.primal,
                certificate.gap,
                seconds / ours,
            ]);
        }
        drop(requests);
        peer.wait()?;
        let [theirs, objective, excess, ours, primal, gap, ratio] =
            std::array::from_fn(|column| median(rounds.iter().map(|round| round[column])));
        println!(
            "| {} | {kind} | {} | {theirs:.2} | {objective:.1} | {excess:.1e} | {ours:.3} | {primal:.1} | {gap:.1e} | {ratio:.1} |",
            problem.name, spec.lambda
        );
        ratios.push((kind, ratio));
    }
    println!();
    for kinds in [&["sparse"][..], &["dense"], &["sparse", "dense"]] {
        let own = ratios.iter().filter(|ratio| kinds.contains(&ratio.0));
        let logarithms: Vec<f64> = own.map(|ratio| ratio.1.ln()).collect();
        let mean = (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp();
        println!(
            "Geometric mean, {}: {mean:.1} times faster.",
            kinds.join(" and ")
        );
    }
    Ok(())
}

/// The flat model's, as `train --tune` chooses it.
fn tuned_lambda(data: &Dataset) -> Result<f64> {
    let spec = ModelSpec::new(ModelKind::Flat, LAMBDA);
    let mut search = CautiousSearch::new(data, &spec, AlphaRule::Leaves, Default::default())?;
    while !search.step(u64::MAX) {}
    Ok(Solver::new(search.choose().problem, Default::default())?
        .model()
        .spec()
        .lambda)
}

/// Writes the rows as the script reads them: little-endian counts, labels, row lengths, indices and values.
fn send(data: &Dataset, pipe: &mut impl Write) -> std::io::Result<()> {
    let matrix = data.features();
    let rows = || (0..matrix.rows()).map(|row| matrix.row(row));
    let counts = [matrix.rows(), matrix.columns()]
        .into_iter()
        .chain(data.labels().iter().map(|label| label[0]))
        .chain(rows().map(|row| row.values.len()));
    let indices = rows().flat_map(|row| row.indices).copied();
    let values = rows()
        .flat_map(|row| row.values)
        .map(|value| value.to_bits());
    counts
        .map(|count| count as u32)
        .chain(indices)
        .chain(values)
        .try_for_each(|word| pipe.write_all(&word.to_le_bytes()))
}
