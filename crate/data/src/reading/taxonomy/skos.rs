//! SKOS vocabularies and OWL class trees, in Turtle or RDF/XML.

use std::collections::{HashMap, HashSet};

use oxrdf::{Literal, Term, Triple};

use super::Draft;
use super::rdf::{self, BASE};
use crate::common::text::tidy;
use crate::common::{Error, Result};
use crate::reading::context::Context;
use crate::reading::file::syntax::Syntax;

const W3: &str = "http://www.w3.org/";

/// The ways to name a parent. Only one is followed in a file.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Relation {
    Broader,
    Subclass,
}

/// What a resource is called. The least is the best.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Label {
    /// A preferred label, then a plain one, then an alternative.
    kind: u8,
    /// English, then no language, then any other.
    nearness: u8,
    language: String,
}

const ALTERNATIVE: u8 = 2;

#[derive(Default)]
pub(super) struct Vocabulary {
    concepts: Vec<String>,
    classes: Vec<String>,
    /// Each with its subject, its property and its object.
    links: Vec<[String; 3]>,
    /// The properties that the file declares to be a kind of another.
    kinds: HashMap<String, String>,
    labels: HashMap<String, Vec<(Label, String)>>,
    /// SKOS-XL gives a label as a resource of its own.
    label_resources: Vec<(String, String)>,
    notations: Vec<(String, String)>,
    deprecated: HashSet<String>,
}

fn name(iri: &str) -> String {
    tidy(iri.strip_prefix(BASE).unwrap_or(iri)).into_owned()
}

fn local(iri: &str) -> &str {
    iri.trim_end_matches('/')
        .rsplit(['/', '#', ':'])
        .next()
        .unwrap_or_default()
}

fn label(property: &str, text: &Literal) -> (Label, String) {
    let language = text.language().unwrap_or_default().to_ascii_lowercase();
    let nearness = match language.split('-').next() {
        Some("en") => 0,
        Some("") => 1,
        _ => 2,
    };
    let kind = match property {
        "label" => 1,
        "altLabel" | "hiddenLabel" => ALTERNATIVE,
        _ => 0,
    };
    (
        Label {
            kind,
            nearness,
            language,
        },
        tidy(&Vec::from_iter(text.value().split_whitespace()).join(" ")).into_owned(),
    )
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
        for (concept, resource) in std::mem::take(&mut vocabulary.label_resources) {
            let labels = vocabulary
                .labels
                .get(&resource)
                .cloned()
                .unwrap_or_default();
            vocabulary.labels.entry(concept).or_default().extend(labels);
        }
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
        let id = |term| match term {
            Term::NamedNode(node) => name(node.as_str()),
            other => other.to_string(),
        };
        let (subject, predicate) = (id(subject.into()), predicate.as_str());
        match (
            if predicate.starts_with(W3) {
                local(predicate)
            } else {
                ""
            },
            object,
        ) {
            (
                property @ ("prefLabel" | "literalForm" | "label" | "altLabel" | "hiddenLabel"),
                Term::Literal(text),
            ) => self
                .labels
                .entry(subject)
                .or_default()
                .push(label(property, &text)),
            ("prefLabel", resource) => self.label_resources.push((subject, id(resource))),
            ("notation", Term::Literal(code)) => {
                self.notations.push((subject, code.value().trim().into()))
            }
            ("deprecated", Term::Literal(truth)) if matches!(truth.value(), "true" | "1") => {
                _ = self.deprecated.insert(subject)
            }
            ("hasTopConcept", top @ Term::NamedNode(_)) => self.concepts.push(id(top)),
            ("topConceptOf", _) if is_named => self.concepts.push(subject),
            ("subPropertyOf", Term::NamedNode(kind)) => {
                _ = self.kinds.insert(subject, name(kind.as_str()))
            }
            ("type", Term::NamedNode(kind)) => match local(kind.as_str()) {
                _ if !is_named || subject.starts_with(W3) || !kind.as_str().starts_with(W3) => {}
                "Concept" => self.concepts.push(subject),
                "Class" => self.classes.push(subject),
                _ => {}
            },
            ("subClassOf", Term::NamedNode(above))
                if is_named && above.as_str().starts_with(W3) =>
            {
                self.classes.push(subject)
            }
            (_, Term::NamedNode(object)) if is_named => {
                self.links
                    .push([subject, name(predicate), name(object.as_str())])
            }
            _ => {}
        }
    }

    /// The relation that a link states, its parent and its child.
    fn edge<'a>(
        &self,
        [subject, property, object]: &'a [String; 3],
    ) -> Option<(Relation, &'a str, &'a str)> {
        // ISO 25964 and the Getty name kinds of "broader" that files use without declaring them.
        let is = |property: &str, stem| {
            local(property).strip_prefix(stem).is_some_and(|kind| {
                ["", "Generic", "Partitive", "Instantial", "Preferred"].contains(&kind)
            })
        };
        let mut kinds =
            std::iter::successors(Some(property), |property| self.kinds.get(*property)).take(8);
        kinds.find_map(|property| match () {
            () if is(property, "broader") => Some((Relation::Broader, &**object, &**subject)),
            () if is(property, "narrower") => Some((Relation::Broader, subject, object)),
            () => {
                (local(property) == "subClassOf").then_some((Relation::Subclass, object, subject))
            }
        })
    }

    fn name<'a>(&'a self, iri: &'a str) -> &'a str {
        let labels = self
            .labels
            .get(iri)
            .into_iter()
            .flatten()
            .filter(|(label, _)| label.kind != ALTERNATIVE);
        labels
            .min_by_key(|(label, _)| label)
            .map_or(local(iri), |(_, text)| text)
    }

    /// A vocabulary may define a few classes for its own use, and an ontology a few concepts.
    fn relation(&self, edges: &[(Relation, &str, &str)]) -> Option<Relation> {
        let broader = edges
            .iter()
            .filter(|edge| edge.0 == Relation::Broader)
            .count();
        let concepts = HashSet::<_>::from_iter(&self.concepts).len().max(broader);
        if edges.len() - broader > 2 * concepts {
            Some(Relation::Subclass)
        } else {
            (broader > 0).then_some(Relation::Broader)
        }
    }

    pub(super) fn read(self, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
        let mut edges = Vec::from_iter(self.links.iter().filter_map(|link| self.edge(link)));
        // Most files give each edge from both of its ends.
        let mut seen = HashSet::new();
        edges.retain(|edge| seen.insert(*edge));
        let relation = self.relation(&edges);
        let members = if relation == Some(Relation::Subclass) {
            &self.classes
        } else {
            &self.concepts
        };
        if relation.is_none() && members.is_empty() {
            return Err(Error::not_a_taxonomy(
                "this is RDF, but it has no skos:Concept, skos:broader, skos:narrower or rdfs:subClassOf",
            ));
        }
        let unused = edges
            .extract_if(.., |edge| Some(edge.0) != relation)
            .count();
        let others = match relation {
            Some(Relation::Subclass) => {
                " by skos:broader, since the taxonomy is that of rdfs:subClassOf"
            }
            _ => " by rdfs:subClassOf, since the taxonomy is that of the SKOS concepts",
        };
        context.notes.count("Skipped", unused, "link", others);
        let heirs = self.heirs(&edges);
        for (_, parent, child) in edges.into_iter().filter(|edge| !heirs.contains_key(edge.2)) {
            draft.link(parent, child)?;
        }
        for member in members
            .iter()
            .filter(|member| !self.deprecated.contains(*member))
        {
            draft.node(member)?;
        }
        self.name_nodes(draft, &heirs);
        let retired = self
            .deprecated
            .iter()
            .filter(|iri| draft.find(iri).is_none());
        let known = HashSet::<&str>::from_iter(
            members
                .iter()
                .map(String::as_str)
                .chain(heirs.keys().copied()),
        );
        context.notes.count(
            "Skipped",
            retired.filter(|iri| known.contains(iri.as_str())).count(),
            "deprecated concept",
            "",
        );
        if relation.is_none() {
            context.notes.add(
                "No concept has a skos:broader or skos:narrower, so the vocabulary is flat.".into(),
            );
        }
        Ok(())
    }

    /// The live concept that stands for each deprecated leaf: the one that replaces it, or has its name.
    fn heirs<'a>(&'a self, edges: &[(Relation, &'a str, &'a str)]) -> HashMap<&'a str, &'a str> {
        let parents = HashSet::<_>::from_iter(edges.iter().map(|edge| edge.1));
        let live = edges
            .iter()
            .flat_map(|edge| [edge.1, edge.2])
            .filter(|iri| !self.deprecated.contains(*iri));
        let by_name = HashMap::<_, _>::from_iter(live.map(|iri| (self.name(iri), iri)));
        let namesakes = self
            .deprecated
            .iter()
            .filter_map(|iri| Some((iri.as_str(), *by_name.get(self.name(iri))?)));
        let replaced = self.links.iter().filter(|[old, property, new]| {
            local(property) == "isReplacedBy"
                && self.deprecated.contains(old)
                && !self.deprecated.contains(new)
        });
        namesakes
            .chain(replaced.map(|[old, _, new]| (&**old, &**new)))
            .filter(|(old, _)| !parents.contains(old))
            .collect()
    }

    /// Gives each node its name, and as codes whatever else a label may call it.
    fn name_nodes(&self, draft: &mut Draft, heirs: &HashMap<&str, &str>) {
        let iris = Vec::from_iter((0..draft.len()).map(|node| draft.id(node).to_owned()));
        let mut taken = HashSet::<&str>::from_iter(iris.iter().map(|iri| self.name(iri)));
        for (node, iri) in iris.iter().enumerate() {
            draft.rename(node, self.name(iri));
            draft.code(local(iri), node);
        }
        // One concept's alternative label gives way to another's preferred one.
        for is_alternative in [false, true] {
            let labels = iris.iter().enumerate().flat_map(|(node, iri)| {
                self.labels
                    .get(iri)
                    .into_iter()
                    .flatten()
                    .map(move |label| (node, label))
            });
            let others = Vec::from_iter(labels.filter(|(_, (label, text))| {
                (label.kind == ALTERNATIVE) == is_alternative && !taken.contains(text.as_str())
            }));
            for (node, (_, text)) in others {
                draft.code(text, node);
                taken.insert(text);
            }
        }
        let notations = self
            .notations
            .iter()
            .map(|(concept, code)| (concept.as_str(), code.as_str()));
        for (concept, code) in notations.chain(
            heirs
                .keys()
                .flat_map(|&old| [(old, old), (old, local(old))]),
        ) {
            if let Some(node) = draft.find(heirs.get(concept).unwrap_or(&concept)) {
                draft.code(code, node);
            }
        }
    }
}
