//! Results go to standard output, and everything else to standard error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use crate::failure::typed;
use comfy_table::{Table, presets};
use nhsvm_data::{Note, ReadingSummary};
use serde_json::Value;

use crate::failure::{Failure, Result, flag};

/// A command's result, for people and for programs.
pub struct Output {
    pub text: String,
    pub json: Value,
}

impl Output {
    pub fn print(self, as_json: bool) -> Result<()> {
        let text = if as_json {
            format!("{:#}", self.json)
        } else {
            self.text
        };
        let mut stdout = io::stdout().lock();
        match writeln!(stdout, "{}", text.trim_end_matches('\n')).and_then(|()| stdout.flush()) {
            // A reader such as `head` has seen all that it wants.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(Failure::new(format!("cannot write the result: {error}")))
            }
            _ => Ok(()),
        }
    }
}

/// A line on standard error, whose loss is no reason to stop.
pub fn tell(message: impl Display) {
    _ = writeln!(io::stderr(), "{message}");
}

/// The note, with the flag that overrides it.
pub fn worded(note: &Note) -> String {
    match &note.option {
        Some(option) => format!("{} (see {})", note.text, flag(option)),
        None => note.text.clone(),
    }
}

/// How the files were read, for the user to check before anything else.
pub fn tell_summary(summary: &ReadingSummary) {
    tell(&summary.sentence);
    for [inputs, label] in &summary.examples {
        tell(format_args!("  {inputs}  →  {label}"));
    }
    tell(format_args!("To pin this reading: {}", pinned(summary)));
    for choice in &summary.alternatives {
        tell(format_args!(
            "Or, with {}: {}.",
            typed(choice.option, &choice.value),
            choice.meaning
        ));
    }
}

pub fn pinned(summary: &ReadingSummary) -> String {
    Vec::from_iter(
        summary
            .settled
            .iter()
            .map(|(option, value)| typed(option, value)),
    )
    .join(" ")
}

pub fn tell_notes(notes: &[Note]) {
    notes
        .iter()
        .for_each(|note| tell(format_args!("note: {}", worded(note))));
}

/// Rows in aligned columns, one line each.
pub fn table<R: IntoIterator<Item = impl Display>>(rows: impl IntoIterator<Item = R>) -> String {
    let mut table = Table::new();
    table.load_style(presets::NOTHING);
    for row in rows {
        table.add_row(
            row.into_iter()
                .map(|cell| nhsvm_data::excerpt(&cell.to_string(), 300)),
        );
    }
    table
        .column_iter_mut()
        .for_each(|column| _ = column.set_padding((0, 2)));
    table.trim_fmt() + "\n"
}

/// What a taxonomy's shape says, a line for each finding.
pub fn findings(balance: &nhsvm::balance::Balance) -> String {
    let findings = balance.findings.iter();
    table(findings.map(|finding| [&finding.topic, &finding.text]))
}

pub fn percent(share: f64) -> String {
    // Halves round up, as they do in the page.
    format!("{:.1}%", (1000.0 * share).round() / 10.0)
}
