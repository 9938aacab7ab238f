//! Cutting text into words, in any language.

use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

use super::text::{caseless, fold};

/// How a model's words were made. A model keeps the way that it was trained with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Tokenizer {
    /// In lower case, as in model files 1 to 3.
    Lowercase,
    /// In NFKC with case folding. Elided words and emoji are words.
    Caseless,
}

impl Tokenizer {
    pub fn plain(self, text: &str) -> String {
        match self {
            Self::Lowercase => fold(text),
            Self::Caseless => caseless(text),
        }
    }

    /// Hands over each word. They are cut at Unicode's word boundaries, so each ideograph is one.
    pub fn cut(self, text: &str, take: &mut dyn FnMut(&str)) {
        let text = self.plain(text);
        if self == Self::Lowercase {
            return text.unicode_words().for_each(take);
        }
        let mut take = |word| without_elision(word, take);
        if text.is_ascii() {
            return text.unicode_words().for_each(take);
        }
        for part in text.split_word_bounds() {
            if part.contains(|letter: char| letter.is_alphanumeric() || is_emoji(letter)) {
                take(part);
            }
        }
    }
}

/// Cuts between an apostrophe and a vowel, as UAX 29 advises for French and Italian.
fn without_elision(word: &str, take: &mut dyn FnMut(&str)) {
    let mut start = 0;
    for (end, _) in word.match_indices('\'') {
        if word[end + 1..].starts_with(|letter| "aeiouyhàâäæèéêëìíîïòóôöœùúûü".contains(letter))
        {
            take(&word[start..=end]);
            start = end + 1;
        }
    }
    take(&word[start..]);
}

/// The blocks of pictographs, flags and dingbats.
fn is_emoji(letter: char) -> bool {
    matches!(letter, '\u{231a}'..='\u{23ff}' | '\u{2600}'..='\u{27bf}' | '\u{2b00}'..='\u{2bff}' | '\u{1f000}'..='\u{1faff}')
}

#[cfg(test)]
mod tests {
    use super::Tokenizer;

    fn words(tokenizer: Tokenizer, text: &str) -> String {
        let mut words = Vec::new();
        tokenizer.cut(text, &mut |word| words.push(word.to_owned()));
        words.join("|")
    }

    #[test]
    fn what_reads_the_same_is_one_word() {
        for (text, right) in [
            ("Straße STRASSE", "strasse|strasse"),
            ("ΟΔΟΣ οδος", "οδοσ|οδοσ"),
            ("ＵＳＢ ﬁne Brand™", "usb|fine|brand"),
            ("co\u{ad}operate\u{200f}", "cooperate"),
            ("L’écran dell'acqua qu'il", "l'|écran|dell'|acqua|qu'|il"),
            ("don't it's we'll", "don't|it's|we'll"),
            ("good👍❤\u{fe0f} 🇫🇷", "good|👍|❤|🇫🇷"),
        ] {
            assert_eq!(words(Tokenizer::Caseless, text), right);
        }
    }

    #[test]
    fn released_models_keep_their_words() {
        assert_eq!(
            words(Tokenizer::Lowercase, "Straße l'écran 👍"),
            "straße|l'écran"
        );
    }
}
