//! JSON as programs and people write it, parsed within a bounded depth.

use std::collections::HashSet;

use serde::Deserialize;
use serde_json::Value;

use crate::common::text::tidy;
use crate::common::{Error, ErrorKind, Result, excerpt};

/// The parser recurses, so nesting is bounded first. A taxonomy takes two brackets a level.
pub(crate) const MOST_NESTING: usize = 600;

pub(crate) fn too_deep(notation: &str) -> Error {
    ErrorKind::TooLarge.because(format!(
        "the {notation} is nested more than {MOST_NESTING} deep, the limit"
    ))
}

pub(crate) fn is_json(text: &str) -> bool {
    let mut lines = text
        .lines()
        .map(str::trim)
        .skip_while(|line| line.is_empty() || line.starts_with("//"));
    let mut marks = lines
        .by_ref()
        .flat_map(str::chars)
        .filter(|letter| !letter.is_whitespace());
    // A column may be called "[mm]", so the second mark must fit too.
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), _) | (Some('['), None | Some('{' | '[' | '"' | ']'))
    )
}

pub(crate) fn invalid(error: &serde_json::Error, first_line: usize) -> Error {
    let text = error.to_string();
    let cause = text.split(" at line ").next().unwrap_or_default();
    Error::new(format!(
        "this is not valid JSON: {cause} (column {})",
        error.column()
    ))
    .at(first_line + error.line().saturating_sub(1))
}

/// Turns the bare NaN and Infinity that Python writes into strings, blanks `//` comments,
/// and refuses nesting that could exhaust the stack.
pub(crate) fn mend(text: &str) -> Result<String> {
    let mut mended = String::with_capacity(text.len());
    let (mut rest, mut depth) = (text, 0_usize);
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        match first {
            '"' => length = string_length(rest),
            '[' | '{' if depth == MOST_NESTING => {
                return Err(too_deep("JSON").at(mended.lines().count()));
            }
            '[' | '{' => depth += 1,
            ']' | '}' => depth = depth.saturating_sub(1),
            '/' if rest.starts_with("//") => {
                rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
                continue;
            }
            'N' | 'I' | '-' => {
                if let Some(word) = ["NaN", "Infinity", "-Infinity"]
                    .into_iter()
                    .find(|word| rest.starts_with(word))
                {
                    mended.extend(["\"", word, "\""]);
                    rest = &rest[word.len()..];
                    continue;
                }
            }
            _ => {}
        }
        mended.push_str(&rest[..length]);
        rest = &rest[length..];
    }
    Ok(mended)
}

pub(crate) fn parse_mended(text: &str, first_line: usize) -> Result<Value> {
    let mut parser = serde_json::Deserializer::from_str(text);
    parser.disable_recursion_limit();
    let value = Value::deserialize(&mut parser).and_then(|value| parser.end().map(|()| value));
    value.map_err(|error| invalid(&error, first_line))
}

/// The one value that `text` holds.
pub(crate) fn parse(text: &str) -> Result<Value> {
    parse_mended(&mend(text)?, 1)
}

/// A string, number or truth value as a cell.
pub(crate) fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(tidy(text.trim()).into_owned()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

/// Refuses an object that has a key twice, since a parser would keep only the last.
pub(crate) fn check_keys(text: &str) -> Result<()> {
    let text = mend(text)?;
    let (mut open, mut rest) = (Vec::<HashSet<&str>>::new(), text.as_str());
    while let Some(start) = rest.find(['{', '}', '"']) {
        rest = &rest[start..];
        let (token, after) = rest.split_at(if rest.starts_with('"') {
            string_length(rest)
        } else {
            1
        });
        if token == "{" {
            open.push(HashSet::new());
        } else if token == "}" {
            open.pop();
        } else if after.trim_start().starts_with(':')
            && open.last_mut().is_some_and(|keys| !keys.insert(token))
        {
            let line = text[..text.len() - rest.len()].matches('\n').count() + 1;
            let key = excerpt(token, 120);
            return Err(Error::new(format!(
                "the key {key} comes twice in one object; join the two"
            ))
            .at(line));
        }
        rest = after;
    }
    Ok(())
}

/// The length of the string that `text` starts with, quotes included.
fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    let closes = |letter| {
        let closes = letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        closes
    };
    text[1..].find(closes).map_or(text.len(), |end| end + 2)
}
