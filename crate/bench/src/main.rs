//! Prints one of the native benchmark tables as Markdown. `npm run bench` runs them all.

mod corpus;
mod disk;
mod models;
mod peer;
mod scale;
mod threads;
mod timing;
mod tuning;

use std::time::Instant;

use nhsvm_bench::{BENCHMARKS, Benchmark, Contender, Result};

const USAGE: &str = "usage: nhsvm-bench peer PYTHON SCRIPT | models | threads | sgd | scale ipc|dmoz|wiki-d5|wiki | tuning [NAME…] | list | once NAME";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["peer", python, script] => peer::table(python, script),
        ["models"] => models::table(),
        ["threads"] => threads::table(),
        ["sgd"] => models::sgd_table(),
        ["scale", size] => scale::table(size),
        ["tuning", ref names @ ..] => tuning::table(names),
        ["list"] => {
            disk::available(&BENCHMARKS).for_each(|benchmark| list(&benchmark));
            Ok(())
        }
        ["once", name] => once(name),
        _ => Err(USAGE.into()),
    }
}

/// Prints the name and the files, with tabs between.
fn list(benchmark: &Benchmark) {
    print!("{}", benchmark.name);
    disk::paths(benchmark)
        .iter()
        .for_each(|path| print!("\t{}", path.display()));
    println!();
}

/// Prints the seconds and the objective of the fit that the browser is timed on.
fn once(name: &str) -> Result<()> {
    let mut files = disk::contents(&Benchmark::named(name)?)?.into_iter();
    let mut next_file = || files.next().unwrap_or_default();
    let contender = Contender::new(name, next_file(), next_file())?;
    let started = Instant::now();
    let objective = contender.fit()?;
    println!("{} {objective}", started.elapsed().as_secs_f64());
    Ok(())
}
