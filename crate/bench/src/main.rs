//! Prints one of the native benchmark tables as Markdown. `npm run bench` runs them all.

mod corpus;
mod models;
mod peer;
mod problems;
mod scale;
mod timing;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["peer", python, script] => peer::table(python, script),
        ["models"] => models::table(),
        ["sgd"] => models::sgd_table(),
        ["scale", size] => scale::table(size),
        _ => Err("usage: nhsvm-bench peer PYTHON SCRIPT | models | sgd | scale ipc|dmoz".into()),
    }
}
