//! Tells names from prose, numbers and the syntax of other formats.

use crate::reading::cell::number::is_number;

/// No name of a class has more words than this, except in a few legal codes.
const MOST_WORDS: usize = 14;

/// Words that join a phrase, and name no class.
const FUNCTION_WORDS: [&str; 9] = ["and", "or", "of", "the", "with", "for", "in", "to", "&"];

fn is_syntax(line: &str) -> bool {
    line.ends_with(['{', '}', ';', '[', '\\'])
        || line.ends_with(" .")
        || line.starts_with(['{', '}', '@', ']'])
        || (line.starts_with('<') && line.ends_with('>'))
        || line.contains("</")
        || line.contains("\": ")
        || line
            .split_once('=')
            .is_some_and(|(key, _)| !key.is_empty() && !key.trim().contains([' ', '<', '>']))
        || (["def ", "import ", "return ", "if ", "for ", "class "]
            .iter()
            .any(|word| line.starts_with(word))
            && (line.ends_with(':') || line.contains('(') || line.starts_with("import ")))
}

fn is_prose(line: &str) -> bool {
    line.split('>')
        .any(|name| name.split(' ').nth(MOST_WORDS).is_some())
}

fn is_numbers(line: &str) -> bool {
    let words = || {
        line.split([' ', '\t', ',', ';'])
            .filter(|word| !word.is_empty())
            .take(20)
    };
    let numbers = words().filter(|word| is_number(word)).count();
    numbers > 1 && 2 * numbers > words().count()
}

/// What the lines look like, if not like names.
pub(super) fn unlike_names<'a>(lines: impl Iterator<Item = &'a str>) -> Option<&'static str> {
    let lines: Vec<_> = lines
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .take(2000)
        .collect();
    let share = |test: fn(&str) -> bool| {
        lines.iter().filter(|line| test(line)).count() as f64 / lines.len() as f64
    };
    [
        (
            share(is_syntax) >= 0.3,
            "the lines look like program code, settings or markup",
        ),
        (share(is_prose) >= 0.5, "the lines look like prose"),
        (
            share(is_numbers) >= 0.3,
            "the lines look like rows of numbers",
        ),
    ]
    .into_iter()
    .find_map(|(is_so, looks)| is_so.then_some(looks))
}

/// Whether the spaces in the lines part the words of phrases or statements, and not names.
pub(super) fn is_syntax_or_prose<'a>(lines: impl Iterator<Item = &'a str> + Clone) -> bool {
    let lines = lines.take(2000);
    let is_sentence = |line: &str| {
        line.ends_with(['.', '?', '!'])
            || line.split(' ').any(|word| FUNCTION_WORDS.contains(&word))
    };
    lines
        .clone()
        .filter(|line| is_syntax(line) || is_sentence(line))
        .count()
        * 10
        >= lines.count() * 3
}
