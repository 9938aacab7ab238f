//! ARFF's values: quoted, escaped, and parted by commas or white space.

use crate::common::text::tidy;
use crate::common::{Error, Result};

/// How a line is cut. Files that bend the specification are tried in the later ways.
#[derive(Clone, Copy)]
pub(super) struct Dialect {
    /// Whether a space ends a value without quotes.
    pub(super) parts_at_spaces: bool,
    /// Whether `%` starts a comment even within a value without quotes, unlike in 50%.
    pub(super) comments_anywhere: bool,
}

pub(super) const LENIENT: Dialect = Dialect {
    parts_at_spaces: false,
    comments_anywhere: false,
};
pub(super) const DIALECTS: [Dialect; 4] = [
    Dialect {
        comments_anywhere: true,
        ..LENIENT
    },
    LENIENT,
    Dialect {
        parts_at_spaces: true,
        comments_anywhere: true,
    },
    Dialect {
        parts_at_spaces: true,
        ..LENIENT
    },
];

/// A cursor over one line.
pub(super) struct Values<'a> {
    pub(super) rest: &'a str,
    pub(super) dialect: Dialect,
}

impl Values<'_> {
    /// Takes the mark, if it comes next.
    pub(super) fn take(&mut self, mark: char) -> bool {
        let rest = self.rest.trim_start().strip_prefix(mark);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    /// Whether only a comment is left.
    pub(super) fn is_done(&self) -> bool {
        self.rest
            .trim_start()
            .chars()
            .next()
            .is_none_or(|next| next == '%')
    }

    /// The next value, up to the first space if `is_word`.
    pub(super) fn value(&mut self, is_word: bool) -> Result<String> {
        let rest = self.rest.trim_start();
        let Some(quote) = rest
            .chars()
            .next()
            .filter(|first| matches!(first, '\'' | '"'))
        else {
            let mut previous = ' ';
            let ends = |letter: char| {
                let starts_comment =
                    letter == '%' && (previous == ' ' || self.dialect.comments_anywhere);
                previous = letter;
                starts_comment
                    || matches!(letter, ',' | '\t' | '{' | '}')
                    || (letter == ' ' && (is_word || self.dialect.parts_at_spaces))
            };
            let value;
            (value, self.rest) = rest.split_at(rest.find(ends).unwrap_or(rest.len()));
            return Ok(value.trim_end().into());
        };
        let (mut value, mut letters) = (String::new(), rest[1..].chars());
        loop {
            match letters.next() {
                None => {
                    return Err(Error::new(
                        "a quotation mark opens a value here and is never closed",
                    ));
                }
                Some('\\') => match letters.next() {
                    Some('n' | 'r' | 't' | 'f') => value.push(' '),
                    Some('u') => match unicode(letters.as_str()) {
                        Some(letter) => value.extend(letters.nth(3).map(|_| letter)),
                        None => value.push('u'),
                    },
                    escaped => value.extend(escaped),
                },
                Some(letter) if letter != quote => value.push(letter),
                // Some programs double a quote, as CSV does.
                Some(_) if letters.as_str().starts_with(quote) => value.extend(letters.next()),
                Some(_) if letters.as_str().starts_with(char::is_alphanumeric) && !is_word => {
                    value.push(quote)
                }
                Some(_) => break,
            }
        }
        self.rest = letters.as_str();
        Ok(tidy(&value).into_owned())
    }

    /// The values up to a brace, a comment or the end of the line.
    pub(super) fn list(&mut self) -> Result<Vec<String>> {
        let mut values = Vec::new();
        while !self.is_done() && !self.rest.trim_start().starts_with(['{', '}']) {
            values.push(self.value(false)?);
            self.take(',');
        }
        Ok(values)
    }
}

fn unicode(digits: &str) -> Option<char> {
    char::from_u32(u32::from_str_radix(digits.get(..4)?, 16).ok()?)
}
