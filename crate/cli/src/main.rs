//! `nhsvm`: parses arguments and prints. The libraries decide everything else.

mod command;
mod console;
mod describing;
mod evaluating;
mod failure;
mod features;
mod files;
mod fitting;
mod flags;
mod input;
mod watch;

use std::process::ExitCode;

use clap::Parser;

/// Flat, hierarchical, normalized and shared SVMs, each fit with a duality gap
#[derive(Parser)]
#[command(
    args_override_self = true,
    name = "nhsvm",
    version,
    max_term_width = 100
)]
struct Arguments {
    #[command(subcommand)]
    command: command::Command,
    /// Print the result as one JSON object
    #[arg(long, global = true, help_heading = "Output")]
    json: bool,
}

fn main() -> ExitCode {
    let Arguments { command, json } = Arguments::parse();
    match command.run().and_then(|output| output.print(json)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            console::tell(format_args!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}
