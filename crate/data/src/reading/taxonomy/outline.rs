//! Outlines: one name a line, indented under its parent.

use super::{Draft, looks};
use crate::common::Result;
use crate::common::text::numbered_lines;
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;

/// A line's indent, in columns, and its name. Bullets, dashes and drawn branches are indent.
fn parts(line: &str) -> (usize, &str) {
    let is_indent = |letter: char| letter.is_whitespace() || "-*+•·#|`│├└─┬".contains(letter);
    let mut name = line.trim_start_matches(is_indent);
    let mut indent = &line[..line.len() - name.len()];
    // A lone mark that touches the name belongs to it, as in "-1" or "#2 pencils".
    if indent.trim_start().len() == 1 && !indent.ends_with(char::is_whitespace) {
        name = line.trim_start();
        indent = &line[..line.len() - name.len()];
    }
    (
        indent
            .chars()
            .map(|letter| if letter == '\t' { 8 } else { 1 })
            .sum(),
        name.trim_end().trim_end_matches(':'),
    )
}

/// Many lines are indented, and they look like names.
pub(super) fn evidence(text: &str) -> Option<Evidence> {
    let lines: Vec<_> = numbered_lines(text).map(|(_, line)| parts(line)).collect();
    let share = |test: &dyn Fn(&(usize, &str)) -> bool| {
        lines.iter().filter(|line| test(line)).count() as f64 / lines.len() as f64
    };
    let least = lines.iter().map(|line| line.0).min().unwrap_or(0);
    let is_indented =
        share(&|line| line.0 > least) >= 0.3 && share(&|line| line.1.contains(['>', '\t'])) < 0.3;
    let is_sentence =
        |line: &(usize, &str)| line.1.ends_with(['.', '!']) && line.1.split(' ').nth(3).is_some();
    let is_names = || {
        share(&is_sentence) < 0.3 && looks::unlike_names(lines.iter().map(|line| line.1)).is_none()
    };
    is_indented.then(|| {
        if is_names() {
            Evidence::Shown
        } else {
            Evidence::Doubtful
        }
    })
}

pub(super) fn read(text: &str, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
    let mut open: Vec<(usize, usize)> = Vec::new();
    let (mut newest, mut repeats, mut uneven) = (None, 0, 0);
    for (number, line) in numbered_lines(text) {
        let (indent, name) = parts(line);
        if name.is_empty() {
            continue;
        }
        let outer = open.partition_point(|&(other, _)| other < indent);
        uneven += usize::from(open.get(outer).is_some_and(|&(other, _)| other != indent));
        open.truncate(outer);
        let node = draft
            .step(open.last().map(|&(_, parent)| parent), name)
            .map_err(|error| error.at(number))?;
        repeats += usize::from(Some(node) <= newest);
        newest = newest.max(Some(node));
        open.push((indent, node));
    }
    context.notes.count(
        "Merged",
        repeats,
        "line",
        " with a sibling of the same name",
    );
    context.notes.count(
        "Placed",
        uneven,
        "unevenly indented line",
        " under the nearest line above that is indented less",
    );
    Ok(())
}
