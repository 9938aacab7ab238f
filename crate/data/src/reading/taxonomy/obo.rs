//! OBO ontologies, by their `is_a` lines.

use std::collections::HashSet;

use super::Draft;
use crate::common::text::numbered_lines;
use crate::common::{Error, Result};
use crate::reading::context::Context;

#[derive(Default)]
struct Term {
    line: usize,
    id: String,
    name: String,
    other_ids: Vec<String>,
    parents: Vec<String>,
    is_obsolete: bool,
}

/// A tag's value, without its trailing modifiers and comment, and with its escapes undone.
fn value(text: &str) -> String {
    let (mut value, mut modifiers, mut is_quoted) = (String::new(), None, false);
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => value.extend(letters.next().map(|escaped| {
                if matches!(escaped, 'n' | 't' | 'W') {
                    ' '
                } else {
                    escaped
                }
            })),
            // "Yahoo!" is written unescaped often enough, so a comment needs a space on one side.
            '!' if !is_quoted
                && (value.ends_with([' ', '\t', '}']) || letters.peek() == Some(&' ')) =>
            {
                break;
            }
            _ => {
                if letter == '{' && !is_quoted {
                    modifiers = Some(value.len());
                }
                is_quoted ^= letter == '"' && modifiers.is_some();
                value.push(letter);
            }
        }
    }
    // Chemical names have braces too, but no name=value in them.
    let modifiers =
        modifiers.filter(|&start| value.trim_end().ends_with('}') && value[start..].contains('='));
    value[..modifiers.unwrap_or(value.len())].trim().into()
}

pub(super) fn read(text: &str, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
    let mut terms: Vec<Term> = Vec::new();
    let (mut is_in_term, mut relations) = (false, 0);
    for (line, content) in numbered_lines(text).map(|(line, content)| (line, content.trim())) {
        if content.starts_with('[') {
            is_in_term = content.starts_with("[Term]");
            terms.extend(is_in_term.then(|| Term {
                line,
                ..Term::default()
            }));
        } else if let (true, Some(term), Some((tag, text))) =
            (is_in_term, terms.last_mut(), content.split_once(':'))
        {
            let word = || {
                value(text)
                    .split([' ', '\t', '!'])
                    .next()
                    .unwrap_or_default()
                    .to_owned()
            };
            match tag.trim_end() {
                "id" => term.id = word(),
                "name" => term.name = value(text),
                "alt_id" => term.other_ids.push(word()),
                "is_a" => term.parents.push(word()),
                "is_obsolete" => term.is_obsolete = word() == "true",
                "relationship" => relations += 1,
                _ => {}
            }
        }
    }
    // A term may be spread over several stanzas.
    let obsolete: HashSet<_> = terms
        .iter()
        .filter(|term| term.is_obsolete)
        .map(|term| term.id.clone())
        .collect();
    terms.retain(|term| !obsolete.contains(&term.id));
    let defined: HashSet<_> = terms.iter().map(|term| &term.id).collect();
    let mut undefined = HashSet::<&String>::new();
    for term in &terms {
        if term.id.is_empty() {
            return Err(Error::new("this term has no id").at(term.line));
        }
        let node = draft.node(&term.id)?;
        draft.rename(node, &term.name);
        term.other_ids.iter().for_each(|id| draft.code(id, node));
        for parent in &term.parents {
            draft
                .link(parent, &term.id)
                .map_err(|error| error.at(term.line))?;
            undefined.extend((!defined.contains(parent)).then_some(parent));
        }
    }
    context
        .notes
        .count("Skipped", obsolete.len(), "obsolete term", "");
    context.notes.count(
        "Followed is_a only, and not",
        relations,
        "other relationship",
        "",
    );
    context.notes.count(
        "Added",
        undefined.len(),
        "parent",
        " that the file names but does not define",
    );
    Ok(())
}
