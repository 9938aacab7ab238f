//! Several values in one cell: lists as programs print them, vectors, URIs and truth values.

use super::number::without_zero_fraction;

/// Label Studio's lists of paths within an object within a list are the deepest that are needed.
const MOST_NESTING: usize = 5;
/// The keys whose value is the label, when a list holds objects; the best first.
const LABEL_KEYS: [&str; 12] = [
    "taxonomy", "choices", "labels", "path", "label", "name", "uri", "term", "title", "code", "id",
    "value",
];

/// A list that a cell spells, as JSON, Python, R or PostgreSQL writes it.
pub(crate) struct List {
    /// Each item's names: one, or those along its path.
    pub(crate) items: Vec<Vec<String>>,
    /// Whether no name has quotes, so that the brackets could be part of one name.
    pub(crate) is_bare: bool,
}

enum Item {
    Name(String),
    List(Vec<Item>),
    /// The value of an object's only key, or of the best of its [`LABEL_KEYS`].
    Labels(Box<Item>),
}

struct Cursor<'a> {
    rest: &'a str,
    has_quotes: bool,
}

impl List {
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.items.iter().flatten().map(String::as_str)
    }

    pub(crate) fn of(cell: &str) -> Option<Self> {
        let rest = cell
            .strip_prefix('c')
            .filter(|rest| rest.starts_with("(\""))
            .unwrap_or(cell);
        let mut cursor = Cursor {
            rest,
            has_quotes: false,
        };
        let whole = rest
            .starts_with(['[', '(', '{'])
            .then(|| cursor.item(0))?
            .filter(|_| cursor.rest.is_empty())?;
        let mut items = Vec::new();
        whole.gather(true, &mut items);
        (cursor.has_quotes || !rest.starts_with('(')).then_some(Self {
            items,
            is_bare: !cursor.has_quotes && rest.len() > 2,
        })
    }
}

impl Item {
    /// The names in an outermost list are labels, and those in a list within it are a path.
    fn gather(self, is_outermost: bool, labels: &mut Vec<Vec<String>>) {
        match self {
            Self::Name(name) => labels.push(vec![name]),
            Self::Labels(value) => value.gather(true, labels),
            Self::List(items)
                if is_outermost || !items.iter().all(|item| matches!(item, Self::Name(_))) =>
            {
                items
                    .into_iter()
                    .for_each(|item| item.gather(false, labels));
            }
            Self::List(items) => {
                let mut names = Vec::new();
                items
                    .into_iter()
                    .for_each(|item| item.gather(false, &mut names));
                labels.push(names.concat());
            }
        }
    }
}

impl Cursor<'_> {
    fn take(&mut self, mark: char) -> bool {
        let rest = self.rest.trim_start().strip_prefix(mark);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn item(&mut self, depth: usize) -> Option<Item> {
        let brackets = [('[', ']'), ('(', ')'), ('{', '}')];
        let Some((_, close)) = brackets.into_iter().find(|&(open, _)| self.take(open)) else {
            return self.name().map(Item::Name);
        };
        let (mut items, mut fields) = (Vec::new(), Vec::new());
        while !self.take(close) {
            match (depth < MOST_NESTING).then(|| self.item(depth + 1))?? {
                Item::Name(key) if close == '}' && self.take(':') => {
                    fields.push((
                        LABEL_KEYS
                            .iter()
                            .position(|known| key.eq_ignore_ascii_case(known)),
                        self.item(depth + 1)?,
                    ));
                }
                item => items.push(item),
            }
            self.take(',');
        }
        if fields.is_empty() {
            return Some(Item::List(items));
        }
        let is_only = fields.len() == 1;
        let (_, value) = fields
            .into_iter()
            .filter(|(rank, _)| is_only || rank.is_some())
            .min_by_key(|(rank, _)| *rank)?;
        Some(Item::Labels(value.into()))
    }

    fn name(&mut self) -> Option<String> {
        let Some(rest) = within_numpy_type(self.rest.trim_start()) else {
            return self.plain_name();
        };
        self.rest = rest;
        self.plain_name().filter(|_| self.take(')'))
    }

    fn plain_name(&mut self) -> Option<String> {
        let rest = self.rest.trim_start();
        let rest = rest
            .strip_prefix('u')
            .filter(|rest| rest.starts_with(['\'', '"']))
            .unwrap_or(rest);
        let Some(quote) = rest
            .chars()
            .next()
            .filter(|first| matches!(first, '\'' | '"'))
        else {
            let end = rest.find([',', ']', ')', '}']).filter(|&end| end > 0)?;
            // NumPy prints whole numbers with only spaces between them.
            let are_numbers = rest[..end].split_whitespace().all(|word| {
                without_zero_fraction(word).parse::<i64>().is_ok()
                    || matches!(word, "True" | "False")
            });
            let end = rest[..end]
                .trim_end()
                .find(char::is_whitespace)
                .filter(|_| are_numbers)
                .unwrap_or(end);
            self.rest = &rest[end..];
            return Some(rest[..end].trim().into());
        };
        let mut is_escaped = false;
        let closes = |letter| {
            let closes = letter == quote && !is_escaped;
            is_escaped = letter == '\\' && !is_escaped;
            closes
        };
        let end = 1 + rest[1..].find(closes)?;
        (self.rest, self.has_quotes) = (&rest[end + 1..], true);
        let inside = rest[1..end].replace("\\'", "'");
        let name: String = serde_json::from_str(&format!("\"{inside}\"")).unwrap_or(inside);
        Some(crate::common::text::tidy(name.trim()).into_owned())
    }
}

/// What follows `np.float32(` or the like, which NumPy 2 prints around each value.
fn within_numpy_type(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("np.").or(text.strip_prefix("numpy."))?;
    rest.trim_start_matches(|letter: char| letter.is_ascii_alphanumeric() || letter == '_')
        .strip_prefix('(')
}

/// Whether the lists mark labels by their places, with a 0 or a 1 for each. A set of the labels
/// 0 and 1 would have each once, and in order.
pub(crate) fn are_multi_hot<'a>(lists: impl Iterator<Item = Vec<&'a str>>) -> bool {
    let (mut length, mut is_no_set) = (None, false);
    let is_flag = |item: &&str| {
        ["0", "1", "true", "false"]
            .iter()
            .any(|flag| without_zero_fraction(item).eq_ignore_ascii_case(flag))
    };
    for list in lists {
        if *length.get_or_insert(list.len()) != list.len() || !list.iter().all(is_flag) {
            return false;
        }
        is_no_set |= !list.is_sorted_by(|a, b| truth(a) < truth(b));
    }
    is_no_set
}

/// The URIs of a cell such as `<http://a/1> <http://a/2>`, without their brackets.
pub(crate) fn uris(cell: &str) -> Option<Vec<&str>> {
    let words = cell.strip_prefix('<')?.strip_suffix('>')?.split('>');
    let uris: Vec<_> = words
        .map(|word| word.trim_start_matches([' ', ',', ';', '|', '<']))
        .collect();
    uris.iter()
        .all(|uri| uri.contains(':') && !uri.contains([' ', '<']))
        .then_some(uris)
}

/// The numbers of a vector, and whether brackets mark it as one. NumPy's "..." is kept among them.
pub(crate) fn vector(cell: &str) -> Option<(Vec<&str>, bool)> {
    let called = ["array(", "np.array(", "tensor("]
        .iter()
        .find_map(|name| cell.strip_prefix(name));
    let cell = called.map_or(Some(cell), |rest| rest.rfind(']').map(|end| &rest[..=end]))?;
    let inside = cell
        .trim_start_matches(['[', '(', '{'])
        .trim_end_matches([']', ')', '}']);
    let is_bracketed = inside.len() + 2 <= cell.len();
    let parts = || {
        inside
            .split([',', ';', ' ', '\n', '\t', '|'])
            .filter(|part| !part.is_empty())
            .map(|part| within_numpy_type(part).map_or(part, |rest| rest.trim_end_matches(')')))
    };
    let is_numbers =
        parts().all(|part| part.parse::<f64>().is_ok() || matches!(part, "..." | "None" | "null"));
    (is_numbers && parts().count() >= if is_bracketed { 2 } else { 3 })
        .then(|| (parts().collect(), is_bracketed))
}

/// Whether a cell of a 0/1 column says yes. A blank says no.
pub(crate) fn truth(cell: &str) -> Option<bool> {
    let is_among = |words: &[&str]| {
        words
            .iter()
            .any(|word| without_zero_fraction(cell).eq_ignore_ascii_case(word))
    };
    if is_among(&["1", "true", "yes", "y", "t", "x"]) {
        Some(true)
    } else {
        is_among(&["0", "", "false", "no", "n", "f", "-1"]).then_some(false)
    }
}
