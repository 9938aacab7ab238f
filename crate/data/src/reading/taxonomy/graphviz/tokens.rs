//! The words and marks of the DOT language.

use crate::common::{Error, Result};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    /// A name or number without quotes, which may be a keyword.
    Bare(String),
    Quoted(String),
    /// `->` or `--`.
    Edge,
    Mark(char),
}

pub(super) fn invalid(cause: impl std::fmt::Display, line: usize) -> Error {
    Error::new(format!("this is not valid Graphviz: {cause}")).at(line)
}

pub(super) fn tokens(text: &str) -> Result<Vec<(usize, Token)>> {
    let (mut tokens, mut rest, mut line) = (Vec::new(), text, 1);
    let is_letter = |letter: char| {
        letter.is_alphanumeric() || matches!(letter, '_' | '.') || !letter.is_ascii()
    };
    while let Some(first) = rest.chars().next() {
        let unclosed = |what: &str| invalid(format_args!("{what} is never closed"), line);
        let (length, token) = match first {
            _ if first.is_whitespace() => (first.len_utf8(), None),
            _ if first == '#' || rest.starts_with("//") => {
                (rest.find('\n').unwrap_or(rest.len()), None)
            }
            _ if rest.starts_with("/*") => (
                rest[2..].find("*/").ok_or_else(|| unclosed("a comment"))? + 4,
                None,
            ),
            _ if rest.starts_with("->") || rest.starts_with("--") => (2, Some(Token::Edge)),
            '"' => {
                let mut is_escaped = false;
                let closes = |letter| {
                    let closes = letter == '"' && !is_escaped;
                    is_escaped = letter == '\\' && !is_escaped;
                    closes
                };
                let end = 1 + rest[1..]
                    .find(closes)
                    .ok_or_else(|| unclosed("a quotation mark"))?;
                (
                    end + 1,
                    Some(Token::Quoted(
                        rest[1..end].replace("\\\"", "\"").replace("\\\n", ""),
                    )),
                )
            }
            '<' => {
                let mut depth = 0;
                let closes = |letter| {
                    depth += i32::from(letter == '<') - i32::from(letter == '>');
                    depth == 0
                };
                let end = rest
                    .find(closes)
                    .ok_or_else(|| unclosed("an HTML string"))?;
                (end + 1, Some(Token::Quoted(without_tags(&rest[1..end]))))
            }
            _ if is_letter(first) || first == '-' => {
                let start = first.len_utf8();
                let end = rest[start..]
                    .find(|letter| !is_letter(letter))
                    .map_or(rest.len(), |end| start + end);
                (end, Some(Token::Bare(rest[..end].into())))
            }
            _ => (first.len_utf8(), Some(Token::Mark(first))),
        };
        tokens.extend(token.map(|token| (line, token)));
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    Ok(tokens)
}

fn without_tags(html: &str) -> String {
    let pieces = html
        .split('<')
        .enumerate()
        .map(|(place, piece)| match piece.split_once('>') {
            Some((_, text)) if place > 0 => text,
            _ => piece,
        });
    let text = pieces
        .flat_map(str::split_whitespace)
        .collect::<Vec<_>>()
        .join(" ");
    quick_xml::escape::unescape(&text).map_or(text.clone(), String::from)
}
