//! The declarations above an ARFF file's rows.

use std::collections::HashSet;

use jiff::fmt::strtime;

use super::values::{DIALECTS, Dialect, LENIENT, Values};
use crate::common::{Error, Result, quoted};
use crate::reading::file::syntax::after;
use crate::reading::{Role, headings};

pub(super) enum Type {
    Numeric,
    /// The declared values, and the first of them.
    Nominal(HashSet<String>, String),
    Text,
    /// With its pattern for `strptime`.
    Date(String),
    /// Clus's class attribute, with its list of classes.
    Hierarchical(String),
    Key,
}

pub(super) struct Attribute {
    pub(super) line: usize,
    pub(super) name: String,
    pub(super) kind: Type,
}

pub(super) struct Header {
    relation: String,
    pub(super) attributes: Vec<Attribute>,
}

impl Header {
    /// Takes the lines up to `@DATA`.
    pub(super) fn read<'a>(lines: &mut impl Iterator<Item = (usize, &'a str)>) -> Result<Self> {
        let mut header = Self {
            relation: String::new(),
            attributes: Vec::new(),
        };
        while let Some((number, line)) = lines.next() {
            if after(line, "@data").is_some() {
                return Ok(header);
            } else if let Some(name) = after(line, "@relation") {
                header.relation = name.into();
            } else if let Some(declaration) = after(line, "@attribute") {
                let mut declaration = declaration.to_owned();
                // A list of values may go on over several lines.
                let mut is_open = declaration.contains('{')
                    && !declaration.contains('}')
                    && (declaration.ends_with([',', '{'])
                        || !declaration.contains(['\'', '"', '%']));
                while is_open && let Some((_, more)) = lines.next() {
                    declaration.extend(["\t", more]);
                    is_open = !more.contains('}');
                }
                header
                    .attributes
                    .push(attribute(number, &declaration).map_err(|error| error.at(number))?);
            } else {
                return Err(Error::new(format!(
                    "expected @ATTRIBUTE or @DATA, not {}",
                    quoted(line)
                ))
                .at(number));
            }
        }
        Err(Error::new("the ARFF file has no @DATA line"))
    }

    /// MEKA's label attributes: `-C 3` in the relation's name means the first three, and `-C -3` the last.
    pub(super) fn meka_labels(&self) -> Result<std::ops::Range<usize>> {
        // Weka's filters add their own options, -C among them, to the name. MEKA's follow its colon.
        let options = self
            .relation
            .split_once(':')
            .map(|(_, rest)| rest)
            .filter(|rest| rest.trim_start().starts_with('-') && !rest.starts_with("-weka"));
        let own = options
            .unwrap_or(&self.relation)
            .split("weka.filters")
            .next()
            .unwrap_or_default();
        let mut words = own
            .split([' ', ':', '\'', '"'])
            .filter(|word| !word.is_empty())
            .skip_while(|word| *word != "-C");
        let number = words
            .nth(1)
            .and_then(|word| word.trim_end_matches('-').parse::<isize>().ok())
            .unwrap_or(0);
        let all = self.attributes.len();
        match number.unsigned_abs() {
            0 => Ok(0..0),
            labels if labels >= all => Err(Error::new(format!(
                "the relation's name says -C {number}, but there are only {all} attributes"
            ))),
            labels if number > 0 => Ok(0..labels),
            labels => Ok(all - labels..all),
        }
    }
}

fn attribute(line: usize, declaration: &str) -> Result<Attribute> {
    let mut values = Values {
        rest: declaration,
        dialect: LENIENT,
    };
    let name = values.value(true)?;
    let written = values.rest.trim();
    let kind = if values.take('{') {
        let list = |dialect: Dialect| {
            Values {
                rest: values.rest,
                dialect,
            }
            .list()
        };
        let declared = list(if written.contains(',') {
            LENIENT
        } else {
            DIALECTS[3]
        })?;
        let first = declared.first().cloned().unwrap_or_default();
        Type::Nominal(declared.into_iter().collect(), first)
    } else if let Some(classes) = after(written, "hierarchical") {
        Type::Hierarchical(classes.split(" %").next().unwrap_or_default().into())
    } else if let Some(pattern) = after(written, "date") {
        Type::Date(strptime_pattern(
            &Values {
                rest: pattern,
                dialect: LENIENT,
            }
            .value(false)?,
        ))
    } else {
        let is = |word| after(written, word).is_some();
        match written {
            "" => return Err(Error::new("an attribute needs a name and a type")),
            _ if is("numeric") || is("real") || is("integer") => Type::Numeric,
            _ if is("string") => Type::Text,
            _ if is("key") => Type::Key,
            _ => {
                return Err(Error::new(format!(
                    "the attribute {} has the type {}, which cannot be read",
                    quoted(&name),
                    quoted(written)
                )));
            }
        }
    };
    Ok(Attribute { line, name, kind })
}

impl Attribute {
    pub(super) fn is_binary(&self) -> bool {
        matches!(&self.kind, Type::Nominal(values, first) if values.len() == 2 && first == "0" && values.contains("1"))
    }

    /// None leaves the role to be guessed from the values.
    pub(super) fn role(&self) -> Option<Role> {
        match self.kind {
            Type::Nominal(..) if self.is_binary() && !headings::is_label(&self.name) => {
                Some(Role::Feature)
            }
            Type::Nominal(..) => Some(Role::Category),
            Type::Numeric | Type::Date(_) => Some(Role::Feature),
            Type::Hierarchical(_) => Some(Role::Label),
            Type::Key => Some(Role::Ignore),
            Type::Text => None,
        }
    }

    /// What a sparse row means by leaving it out: the value that Weka stores as 0.
    pub(super) fn default(&self) -> &str {
        match &self.kind {
            Type::Numeric => "0",
            Type::Nominal(_, first) => first,
            Type::Date(_) => "1970-01-01",
            _ => "",
        }
    }

    pub(super) fn admits(&self, value: &str) -> bool {
        match &self.kind {
            _ if value == "?" => true,
            Type::Nominal(values, _) => values.contains(value),
            _ => true,
        }
    }

    pub(super) fn could_be(&self, value: &str) -> bool {
        self.admits(value)
            && (!matches!(self.kind, Type::Numeric) || value == "?" || value.parse::<f64>().is_ok())
    }

    /// The value as a table's cell would have it.
    pub(super) fn cell(&self, value: String) -> Result<String> {
        match &self.kind {
            Type::Text | Type::Date(_) if value == "?" => Ok(String::new()),
            Type::Hierarchical(_) => Ok(value.replace('@', "|")),
            Type::Date(pattern) => date(&value, pattern)
                .or_else(|| crate::reading::cell::date::is_date(&value).then(|| value.clone()))
                .ok_or_else(|| {
                    Error::new(format!(
                        "{} is not a date as the attribute {} declares it",
                        quoted(&value),
                        quoted(&self.name)
                    ))
                }),
            _ => Ok(value),
        }
    }
}

/// Java's `SimpleDateFormat` letters, as `strptime` spells them.
fn strptime_pattern(java: &str) -> String {
    let letters: Vec<_> = if java.is_empty() {
        "yyyy-MM-dd'T'HH:mm:ss"
    } else {
        java
    }
    .chars()
    .collect();
    let (mut pattern, mut is_literal) = (String::new(), false);
    for run in letters.chunk_by(|a, b| a == b && a.is_ascii_alphabetic()) {
        match (run[0], run.len()) {
            ('\'', _) => is_literal = !is_literal,
            ('%', _) => pattern += "%%",
            (letter, _) if is_literal || !letter.is_ascii_alphabetic() => pattern.extend(run),
            run => {
                pattern += match run {
                    ('y', 2) => "%y",
                    ('y' | 'Y', _) => "%Y",
                    ('M', 1 | 2) => "%m",
                    ('M', 3) => "%b",
                    ('M', _) => "%B",
                    ('d', _) => "%d",
                    ('H', _) => "%H",
                    ('h', _) => "%I",
                    ('m', _) => "%M",
                    ('s', _) => "%S",
                    ('S', _) => "%f",
                    ('a', _) => "%p",
                    ('E', 1..=3) => "%a",
                    ('E', _) => "%A",
                    ('X', 3) => "%:z",
                    _ => "%z",
                }
            }
        }
    }
    pattern
}

/// The date in ISO 8601. What the pattern leaves out is taken from the start of 1970, as in Java.
fn date(value: &str, pattern: &str) -> Option<String> {
    let parts = strtime::parse(pattern, value).ok()?;
    let time = parts.to_time().unwrap_or_default();
    let (year, month, day) = (
        parts.year().unwrap_or(1970),
        parts.month().unwrap_or(1),
        parts.day().unwrap_or(1),
    );
    let offset = parts
        .offset()
        .map(|offset| offset.to_string())
        .unwrap_or_default();
    Some(format!("{year:04}-{month:02}-{day:02}T{time}{offset}"))
}
