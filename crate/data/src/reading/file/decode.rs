//! From bytes as they were saved to one kind of text.

use std::borrow::Cow;

use encoding_rs::Encoding;

use crate::common::text::{is_noise, tidy};
use crate::common::{Error, Result};
use crate::reading::context::Context;
use crate::reading::file::encoding::{NOT_TEXT, line_after, unmarked_encoding};

/// Decodes a file into composed Unicode with `\n` line ends.
pub(crate) fn text(bytes: &[u8], context: &mut Context<'_>) -> Result<String> {
    let (encoding, body) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => (unmarked_encoding(bytes, context)?, bytes),
    };
    let (text, is_damaged) = encoding.decode_without_bom_handling(body);
    if is_damaged {
        let before = text.split('\u{fffd}').next().unwrap_or_default();
        let cause = format!(
            "the bytes here are not {} text; save the file as UTF-8",
            encoding.name()
        );
        return Err(Error::new(cause).at(line_after(before.as_bytes())));
    }
    let text = if text.contains('\r') {
        // Python's csv module on Windows ends each line with two carriage returns.
        text.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
    } else {
        text.into_owned()
    };
    let noise = text.chars().filter(|&letter| is_noise(letter)).count();
    if noise > 8 && noise > text.len() / 12 {
        return Err(Error::not_rows(NOT_TEXT));
    }
    context
        .notes
        .count("Removed", noise, "control character", "");
    Ok(without_fence(match tidy(&text) {
        Cow::Owned(tidied) => tidied,
        Cow::Borrowed(_) => text,
    }))
}

/// Blanks the ``` lines around text copied from Markdown, keeping the line numbers.
fn without_fence(text: String) -> String {
    let fenced = text
        .trim_start()
        .strip_prefix("```")
        .and_then(|rest| rest.find('\n').map(|end| &rest[end..]));
    match fenced {
        Some(inside) => inside.trim_end().trim_end_matches("```").into(),
        None => text,
    }
}
