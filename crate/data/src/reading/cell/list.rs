//! Several values in one cell: lists as programs print them, vectors, URIs and truth values.

use super::number::without_zero_fraction;

/// Label Studio's lists of paths within an object within a list are the deepest that are needed.
const MOST_NESTING: usize = 5;
/// The keys whose values are labels, when a list holds objects.
const LABEL_KEYS: [&str; 6] = ["taxonomy", "choices", "labels", "label", "name", "path"];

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
    /// The values of an object's [`LABEL_KEYS`].
    Labels(Vec<Item>),
}

struct Cursor<'a> {
    rest: &'a str,
    has_quotes: bool,
}

impl List {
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
            Self::Labels(values) => values
                .into_iter()
                .for_each(|value| value.gather(true, labels)),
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
        let (mut items, mut is_object) = (Vec::new(), false);
        while !self.take(close) {
            match (depth < MOST_NESTING).then(|| self.item(depth + 1))?? {
                Item::Name(key) if close == '}' && self.take(':') => {
                    is_object = true;
                    items.extend(
                        Some(self.item(depth + 1)?).filter(|_| LABEL_KEYS.contains(&key.as_str())),
                    );
                }
                item => items.push(item),
            }
            self.take(',');
        }
        if is_object {
            (!items.is_empty()).then_some(Item::Labels(items))
        } else {
            Some(Item::List(items))
        }
    }

    fn name(&mut self) -> Option<String> {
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
            let are_numbers = rest[..end]
                .split_whitespace()
                .all(|word| word.parse::<i64>().is_ok());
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
