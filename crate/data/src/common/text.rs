//! Text made plain, so that what looks the same is the same.

use std::borrow::Cow;

use unicase::UniCase;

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

/// Unicode's default ignorable code points, which show nothing.
fn is_unseen(letter: char) -> bool {
    matches!(letter, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}' | '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{ffa0}' | '\u{e0000}'..='\u{e0fff}')
}

/// A name without unseen marks. Those that shape a letter or an emoji next to them stay.
pub(crate) fn visible(name: &str) -> Cow<'_, str> {
    if !name.contains(is_unseen) {
        return name.into();
    }
    let letters = Vec::from_iter(name.chars());
    let is_shaped = |place: Option<usize>| {
        place
            .and_then(|place| letters.get(place))
            .is_some_and(|letter| !letter.is_ascii())
    };
    let is_kept = |&(place, &letter): &(usize, &char)| match letter {
        '\u{200c}' | '\u{200d}' => is_shaped(place.checked_sub(1)) && is_shaped(Some(place + 1)),
        '\u{fe00}'..='\u{fe0f}' | '\u{e0020}'..='\u{e01ef}' => is_shaped(place.checked_sub(1)),
        _ => !is_unseen(letter),
    };
    String::from_iter(
        letters
            .iter()
            .enumerate()
            .filter(is_kept)
            .map(|(_, letter)| letter),
    )
    .trim()
    .to_owned()
    .into()
}

/// Text in Unicode's NFKC with case folding, without unseen marks, and with plain apostrophes.
pub(crate) fn caseless(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let plain = |letter| match letter {
        '’' | '‘' | 'ʼ' | '´' => '\'',
        // NFKC would spell these out, and join their letters to the word before.
        '™' | '℠' => ' ',
        other => other,
    };
    let seen = String::from_iter(text.chars().filter(|&letter| !is_unseen(letter)).map(plain));
    nfkc(&UniCase::unicode(nfkc(&seen)).to_folded_case())
}
