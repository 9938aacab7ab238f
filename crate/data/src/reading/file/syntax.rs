//! The notations that mark themselves, and the marks by which each is known.

use crate::common::text::numbered_lines;
use crate::common::{Error, Result, quoted};
use crate::reading::TaxonomyFormat;
use crate::reading::file::{json, yaml};

/// How many of a file's first lines are looked at.
const SAMPLE_LINES: usize = 200;
pub(crate) const FASTTEXT_MARK: &str = "__label__";

type IsMarked = fn(&str) -> bool;

/// A notation with a grammar of its own, or plain lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Syntax {
    Arff,
    Libsvm,
    FastText,
    /// A label, a space and a text.
    LabelledLines,
    Json,
    Yaml,
    Obo,
    Newick,
    Graphviz,
    Turtle,
    RdfXml,
    MulanXml,
    NcbiDump,
    /// A table, an outline or paths, which only their contents tell apart.
    Lines,
}

impl Syntax {
    /// The notation whose marks the text bears. The strictest marks are tried first.
    pub(crate) fn of(text: &str) -> Result<Self> {
        if let Some(root) = xml_root(text) {
            return of_xml(root, text);
        }
        let marks: [(Self, IsMarked); 11] = [
            (Self::Arff, is_arff),
            (Self::Graphviz, is_graphviz),
            (Self::Turtle, is_turtle),
            (Self::NcbiDump, is_ncbi_dump),
            (Self::FastText, is_fasttext),
            (Self::Obo, is_obo),
            (Self::Json, json::is_json),
            (Self::Libsvm, is_libsvm),
            (Self::Newick, is_newick),
            (Self::Yaml, is_yaml),
            (Self::LabelledLines, is_labelled_lines),
        ];
        let found = marks.into_iter().find(|(_, is_marked)| is_marked(text));
        Ok(found.map_or(Self::Lines, |(syntax, _)| syntax))
    }

    /// The notation of a taxonomy that is said to have `format`, where it was `self` by its marks.
    pub(crate) fn told(self, format: TaxonomyFormat) -> Self {
        match (format, self) {
            (TaxonomyFormat::Obo, _) => Self::Obo,
            (TaxonomyFormat::Newick, _) => Self::Newick,
            (TaxonomyFormat::Yaml, _) => Self::Yaml,
            (TaxonomyFormat::Json, Self::Yaml) => self,
            (TaxonomyFormat::Json, _) => Self::Json,
            (_, Self::Obo | Self::Newick | Self::Yaml) => Self::Lines,
            _ => self,
        }
    }

    pub(crate) fn holds_only_rows(self) -> bool {
        matches!(
            self,
            Self::Arff | Self::Libsvm | Self::FastText | Self::LabelledLines
        )
    }

    /// What to call a notation that cannot hold rows.
    pub(crate) fn as_taxonomy(self) -> Option<&'static str> {
        match self {
            Self::Obo => Some(TaxonomyFormat::Obo.description()),
            Self::Newick => Some(TaxonomyFormat::Newick.description()),
            Self::Graphviz => Some("a Graphviz graph"),
            Self::Turtle => Some("a vocabulary in Turtle"),
            Self::RdfXml => Some("a vocabulary in RDF/XML"),
            Self::MulanXml => Some("Mulan's list of labels"),
            Self::NcbiDump => Some("an NCBI taxonomy dump"),
            _ => None,
        }
    }
}

/// The first lines that hold something other than a comment, trimmed.
fn sample<'a>(text: &'a str, comments: &'a [&str]) -> impl Iterator<Item = &'a str> + Clone {
    let lines = numbered_lines(text).map(|(_, line)| line.trim());
    lines
        .filter(|line| !comments.iter().any(|mark| line.starts_with(mark)))
        .take(SAMPLE_LINES)
}

/// The rest of the line, if it starts with `word` in any case.
pub(crate) fn after<'a>(line: &'a str, word: &str) -> Option<&'a str> {
    let (start, rest) = line.split_at_checked(word.len())?;
    start.eq_ignore_ascii_case(word).then_some(rest.trim())
}

/// The name of the outermost element, if the text is XML or HTML.
fn xml_root(text: &str) -> Option<&str> {
    let mut rest = text.trim_start();
    let is_declared = rest.starts_with("<?xml") || rest.starts_with("<!");
    loop {
        let tag = rest.strip_prefix('<')?;
        if !tag.starts_with(['?', '!']) {
            let name = tag.split([' ', '\t', '\n', '>']).next()?;
            let is_closed = text.trim_end().ends_with(&format!("</{name}>"))
                && text.matches(&format!("</{name}>")).count() == 1;
            let is_known = name.ends_with(":RDF") || name.eq_ignore_ascii_case("html");
            return (is_declared || is_closed || is_known).then_some(name);
        }
        let past = tag
            .strip_prefix("!--")
            .map_or(Some(tag), |comment| Some(comment.split_once("-->")?.1))?;
        rest = &past[past.find('<')?..];
    }
}

fn of_xml(root: &str, text: &str) -> Result<Syntax> {
    match root.rsplit(':').next().unwrap_or_default() {
        "labels" => Ok(Syntax::MulanXml),
        "RDF" => Ok(Syntax::RdfXml),
        "Concept" | "ConceptScheme" if text.contains("22-rdf-syntax-ns#") => Ok(Syntax::RdfXml),
        "html" | "HTML" => Err(Error::new("it is a web page; download the file itself")),
        _ => Err(Error::not_a_taxonomy(&format!(
            "it is XML that starts with {}; save a table as CSV, or a vocabulary as SKOS",
            quoted(&format!("<{root}>"))
        ))),
    }
}

fn is_arff(text: &str) -> bool {
    let first = sample(text, &["%", "#"]).next().unwrap_or_default();
    after(first, "@relation")
        .or(after(first, "@attribute"))
        .is_some()
}

fn is_graphviz(text: &str) -> bool {
    let mut rest = text.trim_start();
    while let Some((_, end)) = [("//", "\n"), ("#", "\n"), ("/*", "*/")]
        .into_iter()
        .find(|(start, _)| rest.starts_with(start))
    {
        rest = rest
            .split_once(end)
            .map_or("", |(_, rest)| rest.trim_start());
    }
    let rest = after(rest, "strict").unwrap_or(rest);
    let head = after(rest, "digraph").or(after(rest, "graph"));
    head.and_then(|head| head.split_once('{'))
        .is_some_and(|(name, _)| {
            let name = name.trim();
            name.starts_with(['"', '/', '<']) || !name.contains([',', ';', ' ', '\t', '\n'])
        })
}

fn is_turtle(text: &str) -> bool {
    let first = sample(text, &["#"]).next().unwrap_or_default();
    let declares = |word| {
        after(first.trim_start_matches('@'), word).is_some_and(|rest| {
            rest.split_once('<').is_some_and(|(name, iri)| {
                (name.is_empty() || name.trim_end().ends_with(':')) && iri.contains('>')
            })
        })
    };
    let names_iri =
        |line: &str| line.starts_with("_:") || (line.starts_with('<') && line.contains("://"));
    declares("prefix ")
        || declares("prefix\t")
        || declares("base ")
        || (names_iri(first)
            && text.contains("<http://www.w3.org/")
            && text.trim_end().ends_with('.'))
}

fn is_ncbi_dump(text: &str) -> bool {
    let is_record = |line: &&str| {
        let line = line.replace('"', "");
        let after_id = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
        after_id.len() < line.len()
            && ["\t|\t", ",|,", ";|;"]
                .iter()
                .any(|bar| after_id.starts_with(bar))
    };
    2 * sample(text, &[]).filter(is_record).count() > sample(text, &[]).count()
}

fn is_fasttext(text: &str) -> bool {
    let is_labelled = |line: &&str| {
        let last = line.rsplit(' ').next().unwrap_or_default();
        line.starts_with(FASTTEXT_MARK) || (last.starts_with(FASTTEXT_MARK) && !line.contains('\t'))
    };
    let lines = sample(text, &[]);
    lines
        .clone()
        .next()
        .is_some_and(|first| is_labelled(&first))
        && 2 * lines.clone().filter(is_labelled).count() >= lines.count()
}

/// Each line starts with one of a few labels that are no plain words, and goes on with a sentence.
fn is_labelled_lines(text: &str) -> bool {
    let Some(lines) =
        Option::<Vec<_>>::from_iter(sample(text, &[]).map(|line| line.split_once(' ')))
    else {
        return false;
    };
    let is_most = |test: &dyn Fn(&str) -> bool| {
        2 * lines.iter().filter(|(_, rest)| test(rest)).count() > lines.len()
    };
    let is_ragged = lines
        .iter()
        .any(|(_, rest)| rest.split(' ').count() != lines[0].1.split(' ').count());
    let is_label = |word: &str| {
        let is_marked =
            word.trim_matches(':').contains(':') && word.starts_with(char::is_alphabetic);
        let is_plain = word
            .chars()
            .all(|letter| letter.is_alphanumeric() || "_-:".contains(letter));
        is_plain
            && (is_marked
                || (is_ragged
                    && (word.parse::<i16>().is_ok() || word.trim_matches('_').contains('_'))))
    };
    let labels = std::collections::HashSet::<_>::from_iter(lines.iter().map(|(label, _)| *label));
    2 * labels.len() <= lines.len()
        && labels.len() > 1
        && labels.iter().all(|label| is_label(label))
        && is_most(&|rest| {
            rest.split(' ')
                .filter(|word| word.contains(char::is_alphabetic))
                .count()
                > 3
        })
        && !is_most(&|rest| rest.contains(['\t', '>', '|', ':']) || rest.starts_with([',', ';']))
}

fn is_obo(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim);
    lines.any(|line| {
        line.strip_prefix("[Term]")
            .is_some_and(|rest| rest.is_empty() || rest.trim_start().starts_with('!'))
    })
}

/// Whether the word is a LIBSVM feature.
pub(crate) fn is_pair(word: &str) -> bool {
    word.split_once(':')
        .is_some_and(|(index, value)| index.parse::<u64>().is_ok() && value.parse::<f64>().is_ok())
}

/// A LIBSVM line without its comment. A `#` within a label, as in `C#`, starts none.
pub(crate) fn libsvm_row(line: &str) -> &str {
    let starts_comment = |&place: &usize| {
        let (before, rest) = (&line[..place], &line[place + 1..]);
        let word = before.rsplit([' ', '\t']).next().unwrap_or_default();
        let is_hashtag = || {
            let mut words = rest
                .split_whitespace()
                .skip(1)
                .take_while(|word| !word.starts_with('#'))
                .peekable();
            rest.starts_with(char::is_alphabetic) && words.peek().is_some() && words.all(is_pair)
        };
        if before.is_empty() {
            !is_hashtag()
        } else {
            word.is_empty() || is_pair(word)
        }
    };
    let end = line
        .match_indices('#')
        .map(|(place, _)| place)
        .take(64)
        .find(starts_comment);
    &line[..end.unwrap_or(line.len())]
}

fn is_libsvm(text: &str) -> bool {
    let rows = numbered_lines(text).map(|(_, line)| libsvm_row(line));
    let sample: Vec<_> = rows.filter(|row| !row.trim().is_empty()).take(20).collect();
    let fits = |line: &&&str| {
        let mut words = line
            .split_whitespace()
            .skip_while(|word| !is_pair(word))
            .peekable();
        let labels = line
            .split_whitespace()
            .take_while(|word| !is_pair(word) && !word.starts_with("qid:"));
        words.peek().is_some()
            && words.all(|word| word.contains(':'))
            && labels.filter(|word| !word.ends_with(',')).count() <= 1
    };
    !sample.is_empty() && 2 * sample.iter().filter(fits).count() >= sample.len()
}

fn is_newick(text: &str) -> bool {
    let mut tree = text.trim();
    while let Some((_, rest)) = tree.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
        tree = rest.trim_start();
    }
    // A table may start with a bracket too, but has delimiters outside it.
    let mut depth = 0;
    let mut parts_fields = |letter| {
        depth += i32::from(matches!(letter, '(' | '[')) - i32::from(matches!(letter, ')' | ']'));
        depth == 0 && matches!(letter, ',' | '\t')
    };
    tree.starts_with('(')
        && (tree.ends_with(';')
            || !tree
                .lines()
                .next()
                .unwrap_or_default()
                .contains(&mut parts_fields))
        && (tree.ends_with([';', ')']) || tree.starts_with("((") || !tree.contains('\n'))
}

/// An outline of bare names and dashes is YAML too, and means the same. So YAML is known by what
/// an outline lacks: values after keys, or an item that comes back as a key.
fn is_yaml(text: &str) -> bool {
    let lines = || {
        numbered_lines(text)
            .map(|(_, line)| line)
            .filter(|line| !line.trim_start().starts_with('#'))
    };
    fn item(line: &str) -> &str {
        line.trim().trim_start_matches("- ").trim_start()
    }
    let is_nested = lines().any(|line| {
        line.starts_with([' ', '-']) || [": [", ": {", ": &"].iter().any(|mark| line.contains(mark))
    });
    let is_marked = || {
        let keys: std::collections::HashSet<_> =
            lines().filter_map(|line| line.strip_suffix(':')).collect();
        lines().any(|line| {
            matches!(line.trim_end(), "---")
                || item(line).contains(": ")
                || item(line).contains(" #")
                || item(line).starts_with(['"', '\''])
                || (line.trim_start().starts_with("- ") && keys.contains(item(line)))
        })
    };
    let starts_well = lines().next().is_some_and(|first| {
        first.starts_with(['-', '%']) || first.trim_end().ends_with(':') || first.contains(": ")
    });
    // No outline has so many dashes on one line, and YAML's reader says if they are too many.
    let has_lists_in_lists =
        || lines().any(|line| line.trim_start().starts_with(&"- ".repeat(300)));
    starts_well && is_nested && (has_lists_in_lists() || (is_marked() && yaml::is_structured(text)))
}
