//! SKOS vocabularies and OWL class trees, in Turtle or RDF/XML.

use std::collections::{HashMap, HashSet};

use oxrdf::{Term, Triple};

use super::Draft;
use super::rdf::{self, BASE};
use crate::common::text::tidy;
use crate::common::{Error, Result};
use crate::reading::context::Context;
use crate::reading::file::syntax::Syntax;

const SKOS: &str = "http://www.w3.org/2004/02/skos/core#";
/// The ways to name a parent, best first: only the first that a file uses is followed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Relation {
    Broader,
    Subclass,
}

#[derive(Default)]
pub(super) struct Vocabulary {
    concepts: Vec<String>,
    /// Each with its parent and its child.
    edges: Vec<(Relation, String, String)>,
    /// The best label so far, with its rank.
    labels: HashMap<String, ((u8, u8, String), String)>,
    /// SKOS-XL gives a label as a resource of its own.
    label_resources: Vec<(String, String)>,
    notations: Vec<(String, String)>,
    deprecated: HashSet<String>,
}

fn name(iri: &str) -> String {
    tidy(iri.strip_prefix(BASE).unwrap_or(iri)).into_owned()
}

impl Vocabulary {
    pub(super) fn of(syntax: Syntax, text: &str) -> Result<Self> {
        let mut vocabulary = Self::default();
        let parse = if syntax == Syntax::Turtle {
            rdf::turtle
        } else {
            rdf::xml
        };
        parse(text, &mut |triple| vocabulary.add(triple))?;
        Ok(vocabulary)
    }

    fn add(
        &mut self,
        Triple {
            subject,
            predicate,
            object,
        }: Triple,
    ) {
        let is_named = subject.is_named_node();
        let subject = match Term::from(subject) {
            Term::NamedNode(node) => name(node.as_str()),
            other => other.to_string(),
        };
        let Some((space, property)) = predicate
            .as_str()
            .strip_prefix("http://www.w3.org/")
            .and_then(|rest| rest.split_once('#'))
        else {
            return;
        };
        match (property, object) {
            ("prefLabel" | "literalForm" | "label", Term::Literal(text)) => {
                let language = text.language().unwrap_or_default().to_ascii_lowercase();
                let nearness = match language.split('-').next() {
                    Some("en") => 0,
                    Some("") => 1,
                    _ => 2,
                };
                let rank = (u8::from(property == "label"), nearness, language);
                if self
                    .labels
                    .get(&subject)
                    .is_none_or(|(best, _)| rank < *best)
                {
                    let words: Vec<_> = text.value().split_whitespace().collect();
                    self.labels
                        .insert(subject, (rank, tidy(&words.join(" ")).into_owned()));
                }
            }
            ("prefLabel", Term::NamedNode(label)) => {
                self.label_resources.push((subject, name(label.as_str())))
            }
            ("prefLabel", label) => self.label_resources.push((subject, label.to_string())),
            ("notation", Term::Literal(code)) => {
                self.notations.push((subject, code.value().trim().into()))
            }
            ("deprecated", Term::Literal(truth)) if truth.value() == "true" => {
                _ = self.deprecated.insert(subject)
            }
            (_, Term::NamedNode(object)) if is_named => {
                let object = name(object.as_str());
                match (space, property) {
                    (_, "type") if object.strip_prefix(SKOS) == Some("Concept") => {
                        self.concepts.push(subject)
                    }
                    ("2004/02/skos/core", "broader") => {
                        self.edges.push((Relation::Broader, object, subject))
                    }
                    ("2004/02/skos/core", "narrower") => {
                        self.edges.push((Relation::Broader, subject, object))
                    }
                    (_, "subClassOf") if !object.starts_with("http://www.w3.org/") => {
                        self.edges.push((Relation::Subclass, object, subject));
                    }
                    _ => {}
                }
            }
            _ => {}
        }
    }

    pub(super) fn read(mut self, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
        // A vocabulary may also define a few classes for its own use, and those are not its concepts.
        let relation = self.edges.iter().map(|edge| edge.0).min();
        let relation =
            relation.filter(|&relation| relation == Relation::Broader || self.concepts.is_empty());
        if relation.is_none() && self.concepts.is_empty() {
            return Err(Error::new(
                "this is RDF, but it has no skos:Concept, skos:broader, skos:narrower or rdfs:subClassOf",
            ));
        }
        // Most files give each edge from both of its ends.
        let mut seen = HashSet::new();
        for (_, parent, child) in self
            .edges
            .iter()
            .filter(|edge| Some(edge.0) == relation && seen.insert(*edge))
        {
            draft.link(parent, child)?;
        }
        let mut retired = HashSet::new();
        for concept in &self.concepts {
            if self.deprecated.contains(concept) && draft.find(concept).is_none() {
                retired.insert(concept);
            } else {
                draft.node(concept)?;
            }
        }
        for (concept, resource) in std::mem::take(&mut self.label_resources) {
            if let Some(label) = self.labels.get(&resource).cloned()
                && self
                    .labels
                    .get(&concept)
                    .is_none_or(|best| label.0 < best.0)
            {
                self.labels.insert(concept, label);
            }
        }
        for node in 0..draft.len() {
            let iri = draft.id(node).to_owned();
            let local = iri
                .trim_end_matches('/')
                .rsplit(['/', '#', ':'])
                .next()
                .unwrap_or_default();
            draft.rename(
                node,
                self.labels.get(&iri).map_or(local, |(_, label)| label),
            );
            draft.code(local, node);
        }
        for (concept, notation) in &self.notations {
            if let Some(node) = draft.find(concept) {
                draft.code(notation, node);
            }
        }
        context
            .notes
            .count("Skipped", retired.len(), "deprecated concept", "");
        if relation.is_none() {
            context.notes.add(
                "No concept has a skos:broader or skos:narrower, so the vocabulary is flat.".into(),
            );
        }
        Ok(())
    }
}
