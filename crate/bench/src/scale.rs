//! NHSVM to a gap of 1% on data of the sizes in the paper's Table 2, on all cores.

use nhsvm::{ModelKind, ModelSpec};

use crate::Result;
use crate::corpus::{self, Shape};
use crate::timing::{fit_on, print_heading};

pub const IPC: Shape = Shape {
    nodes: 553,
    leaves: 451,
    features: 228_000,
    rows: 75_000,
    second_parents: 0.0,
    labels: 1.0,
};
const DMOZ: Shape = Shape {
    nodes: 17_221,
    leaves: 12_294,
    features: 165_000,
    rows: 163_000,
    ..IPC
};
const WIKI_D5: Shape = Shape {
    nodes: 1512,
    leaves: 1218,
    features: 1000,
    rows: 41_000,
    second_parents: 0.3,
    labels: 1.1,
};
const WIKI: Shape = Shape {
    nodes: 50_312,
    leaves: 36_504,
    features: 346_000,
    rows: 456_000,
    second_parents: 0.3,
    labels: 1.8,
};
const LAMBDA: f64 = 0.3;

/// Peak memory is the process's, so a table's sizes must only grow.
pub fn table(size: &str) -> Result<()> {
    let shapes = match size {
        "ipc" => vec![
            Shape {
                rows: IPC.rows / 10,
                ..IPC
            },
            IPC,
        ],
        "dmoz" => vec![DMOZ],
        "wiki-d5" => vec![WIKI_D5],
        "wiki" => vec![WIKI],
        _ => return Err(format!("the size is ipc, dmoz, wiki-d5 or wiki, not {size}").into()),
    };
    print_heading(&[
        "Nodes",
        "Features",
        "Rows",
        "Seconds",
        "Passes",
        "Gap",
        "Peak memory",
    ]);
    for shape in shapes {
        let (seconds, certificate) = fit_on(
            0,
            &corpus::generate(shape)?,
            &ModelSpec::new(ModelKind::Nhsvm, LAMBDA),
            0.01,
        )?;
        let memory = peak_gigabytes().map_or("unknown".into(), |peak| format!("{peak:.2} GB"));
        println!(
            "| {} | {} | {} | {seconds:.1} | {:.0} | {:.1e} | {memory} |",
            shape.nodes, shape.features, shape.rows, certificate.passes, certificate.gap
        );
    }
    Ok(())
}

/// Known on Linux only.
fn peak_gigabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes: f64 = status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()?;
    Some(kibibytes * 1024.0 / 1e9)
}
