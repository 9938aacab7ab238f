//! YAML, rewritten line for line as JSON, whose readers then serve both.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::json::{MOST_NESTING, too_deep};

use saphyr_parser::{Event, Parser, ScalarStyle};
use serde_json::Value;

use crate::common::{Error, Result};
use crate::reading::Limits;

/// Whether the text is meant as YAML: lists and maps within each other, and not an outline whose
/// indented lines YAML would run together. A file with the usual keys is YAML even with a slip in it.
pub(crate) fn is_structured(text: &str) -> bool {
    let (mut depth, mut deepest, mut scalars, mut run_together) = (0, 0, 0, 0);
    let mut words = HashSet::new();
    for event in Parser::new_from_str(text).take(5000) {
        match event {
            Ok((Event::SequenceStart(..) | Event::MappingStart(..), _)) => depth += 1,
            Ok((Event::SequenceEnd | Event::MappingEnd, _)) => depth -= 1,
            Ok((Event::Scalar(value, style, ..), span)) => {
                scalars += 1;
                let is_folded = style == ScalarStyle::Plain
                    && !value.is_empty()
                    && span.end.line() > span.start.line();
                run_together += usize::from(is_folded) * (span.end.line() - span.start.line());
                words.insert(value);
            }
            Ok(_) => {}
            Err(error) => {
                return error.info().contains("recursion limit")
                    || text.starts_with("---\n")
                    || text.contains("- name: ")
                    || text.contains("children:\n");
            }
        }
        deepest = deepest.max(depth);
    }
    // Records repeat their keys, and the lines of an outline hardly repeat.
    let has_records = text.contains("name: ") || 3 * words.len() < 2 * scalars;
    (deepest > 1 || text.starts_with("---\n"))
        && (run_together == 0 || (deepest > 1 && run_together * 3 < scalars && has_records))
}

/// A list or a map that is being written.
struct Open {
    is_map: bool,
    items: usize,
    anchor: usize,
    start: usize,
}

/// One JSON value for all the documents, with every item on the line that it had.
pub(crate) fn to_json(text: &str, limits: &Limits) -> Result<String> {
    let (mut json, mut line) = (String::new(), 1);
    let mut open = Vec::<Open>::new();
    let mut documents = Documents::default();
    let mut anchors = HashMap::<usize, Range<usize>>::new();
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| {
            let cause = if error.info().contains("recursion limit") {
                too_deep("YAML")
            } else {
                Error::new(format!("this is not valid YAML: {}", error.info()))
            };
            cause.at(error.marker().line())
        })?;
        let fault = |cause: &str| Err(Error::new(cause).at(span.start.line()));
        let is_item = matches!(
            event,
            Event::Scalar(..)
                | Event::Alias(_)
                | Event::SequenceStart(..)
                | Event::MappingStart(..)
        );
        let mut is_key = false;
        if let Some(outer) = open.last_mut().filter(|_| is_item) {
            is_key = outer.is_map && outer.items % 2 == 0;
            json.extend((outer.items > 0).then_some(if outer.is_map && !is_key {
                ':'
            } else {
                ','
            }));
            outer.items += 1;
        }
        if is_item {
            json.extend((line..span.start.line()).map(|_| '\n'));
            line = line.max(span.start.line());
        }
        let start = json.len();
        if is_item && open.is_empty() {
            documents.places.push(start..start);
        }
        if let (Event::Scalar(key, ..), true) = (&event, is_key && open.len() == 1) {
            documents.add_key(key);
        }
        match event {
            Event::SequenceStart(..) | Event::MappingStart(..) if open.len() == MOST_NESTING => {
                return Err(too_deep("YAML").at(span.start.line()));
            }
            Event::Scalar(value, ScalarStyle::Plain, ..) if is_key && value == "<<" => {
                return fault("YAML's merge key << is not read; write the merged keys out");
            }
            Event::Scalar(value, style, anchor, _) => {
                json += &scalar(&value, style == ScalarStyle::Plain && !is_key);
                anchors.insert(anchor, start..json.len());
            }
            Event::Alias(anchor) => {
                let Some(place) = anchors.get(&anchor) else {
                    return fault("an alias stands within the value that it names");
                };
                let most = limits
                    .unpacked_bytes
                    .min(1_000_000 + 100 * text.len() as u64);
                limits.check_bytes(
                    "with its aliases written out, the file is at least",
                    (start + place.len()) as u64,
                    most,
                )?;
                json += &json[place.clone()].replace('\n', "");
            }
            Event::SequenceStart(..) | Event::MappingStart(..) if is_key => {
                return fault("a key must be a name, not a list or a map");
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                let is_map = matches!(event, Event::MappingStart(..));
                json.push(if is_map { '{' } else { '[' });
                open.push(Open {
                    is_map,
                    items: 0,
                    anchor,
                    start,
                });
            }
            Event::SequenceEnd | Event::MappingEnd => {
                if let Some(closed) = open.pop() {
                    json.push(if closed.is_map { '}' } else { ']' });
                    anchors.insert(closed.anchor, closed.start..json.len());
                }
            }
            Event::DocumentEnd => {
                if let Some(last) = documents.places.last_mut() {
                    last.end = json.len();
                }
            }
            _ => {}
        }
    }
    Ok(documents.joined(json))
}

/// Where each document stands in the JSON.
#[derive(Default)]
struct Documents {
    places: Vec<Range<usize>>,
    /// Each outermost key, with the first document that has it.
    keys: HashMap<String, usize>,
    share_keys: bool,
}

impl Documents {
    fn add_key(&mut self, key: &str) {
        self.share_keys |=
            *self.keys.entry(key.into()).or_insert(self.places.len()) != self.places.len();
    }

    /// Lists make one list, and maps with keys of their own one map. Anything else is a list's items.
    fn joined(self, json: String) -> String {
        if self.places.len() < 2 {
            return json;
        }
        let is_blank = |place: &Range<usize>| matches!(&json[place.clone()], "null" | "[]" | "{}");
        let are_all = |bracket| {
            self.places
                .iter()
                .all(|place| is_blank(place) || json[place.clone()].starts_with(bracket))
        };
        let is_lone = self.places.iter().filter(|place| !is_blank(place)).count() == 1;
        let (open, close, shell) = match () {
            () if is_lone => ("", "", 0),
            () if are_all('[') => ("[", "]", 1),
            () if are_all('{') && !self.share_keys => ("{", "}", 1),
            () => ("[", "]", 0),
        };
        let (mut whole, mut end, mut comma) = (String::from(open), 0, "");
        for place in &self.places {
            whole += &json[end..place.start];
            end = place.end;
            if !is_blank(place) {
                whole.extend([
                    std::mem::replace(&mut comma, ","),
                    &json[place.start + shell..end - shell],
                ]);
            }
        }
        whole + close
    }
}

/// A bare scalar is a number only if it comes back as written: `1.10` and `007` are codes.
fn scalar(text: &str, is_bare: bool) -> String {
    let is_literal = |value: Value| {
        (value.is_number() || value.is_boolean())
            && serde_json::to_string(&value).is_ok_and(|written| written == text)
    };
    match text {
        ".inf" | ".Inf" | ".INF" | "+.inf" if is_bare => "Infinity".into(),
        "-.inf" | "-.Inf" | "-.INF" if is_bare => "-Infinity".into(),
        "" | "~" | "null" | "Null" | "NULL" | ".nan" | ".NaN" | ".NAN" if is_bare => "null".into(),
        _ if is_bare && serde_json::from_str(text).is_ok_and(is_literal) => text.into(),
        _ => Value::from(text).to_string(),
    }
}
