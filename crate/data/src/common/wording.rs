//! The wording that messages share.

/// "1 leaf", "1,024 leaves".
pub fn count(number: usize, noun: &str) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    match noun {
        _ if number == 1 => format!("1 {noun}"),
        _ if noun.ends_with("leaf") => format!("{text} {}ves", &noun[..noun.len() - 1]),
        _ if noun.ends_with("ss") => format!("{text} {noun}es"),
        _ => format!("{text} {noun}s"),
    }
}

/// The user's text, cut to `most` characters and with nothing that a terminal would obey.
pub fn excerpt(text: &str, most: usize) -> String {
    let mut letters = text
        .chars()
        .map(|letter| if letter.is_control() { ' ' } else { letter });
    let mut short: String = letters.by_ref().take(most).collect();
    if letters.next().is_some() {
        short.push('…');
    }
    short
}

/// The user's text as a message quotes it.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", excerpt(text, 120))
}

/// The first few of `items`, quoted.
pub(crate) fn listed(items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut items = items.into_iter();
    let shown: Vec<_> = items
        .by_ref()
        .take(5)
        .map(|item| quoted(item.as_ref()))
        .collect();
    match items.count() {
        0 => shown.join(", "),
        rest => format!("{} and {rest} more", shown.join(", ")),
    }
}
