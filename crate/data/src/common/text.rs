//! Text made plain, so that what looks the same is the same.

use std::borrow::Cow;

use super::normal_form::nfc;
pub(crate) use super::normal_form::nfkc;

pub(crate) fn is_noise(letter: char) -> bool {
    letter.is_control() && !matches!(letter, '\n' | '\t')
}

/// The text without control characters, or the colour codes of a terminal that they start.
fn without_noise(text: &str) -> String {
    let mut parts = text.split("\u{1b}[");
    let first = parts.next();
    let rest = parts.map(|part| {
        let after_numbers = part.trim_start_matches(|letter| matches!(letter, '0'..='9' | ';'));
        after_numbers.strip_prefix('m').unwrap_or(part)
    });
    first
        .into_iter()
        .chain(rest)
        .flat_map(|part| part.split(is_noise))
        .collect()
}

/// What names share that differ only as a slip of the hand would make them.
pub(crate) fn spelling(name: &str) -> String {
    nfkc(name.trim_end_matches('.'))
        .chars()
        .filter(|letter| !letter.is_whitespace())
        .flat_map(char::to_lowercase)
        .collect()
}

/// Text that looks the same made the same: accents composed, odd spaces plain, and nothing unseen.
pub(crate) fn tidy(text: &str) -> Cow<'_, str> {
    if text.contains(is_noise) {
        return Cow::Owned(tidy(&without_noise(text)).into_owned());
    }
    let is_odd_space = |letter| matches!(letter, '\u{a0}' | '\u{202f}' | '\u{2009}');
    let is_invisible = |letter| matches!(letter, '\u{feff}' | '\u{200b}');
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let letters = text.chars().filter(|&letter| !is_invisible(letter));
    let plain: String = letters
        .map(|letter| if is_odd_space(letter) { ' ' } else { letter })
        .collect();
    Some(nfc(&plain))
        .filter(|composed| composed != text)
        .map_or(Cow::Borrowed(text), Cow::Owned)
}

/// The lines that hold something, each with its number.
pub(crate) fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.trim().is_empty())
}

/// A cell given in memory, as it would be after a file's decoding.
pub(crate) fn cell(text: &str) -> String {
    tidy(&text.replace("\r\n", "\n").replace('\r', "\n"))
        .trim()
        .into()
}

/// Text in lower case and composed form, with typographic apostrophes made plain.
pub(crate) fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    nfc(&text.to_lowercase().replace(['’', '‘'], "'"))
}
