//! Graphviz's DOT language, by its whole grammar.
//!
//! It is parsed here because the crates that do so are under the GPL, or write temporary files.

use std::collections::HashSet;

use super::tokens::{Token, invalid, tokens};
use crate::common::{Error, ErrorKind, Result, quoted};

/// Subgraphs are parsed by recursion, so their nesting is bounded.
const MOST_NESTING: usize = 200;
/// `{a b} -> {c d}` multiplies, so a short file could otherwise hold any number of edges.
const MOST_EDGES_PER_TOKEN: usize = 100;

/// What a graph says, as far as a taxonomy needs it.
#[derive(Default)]
pub(super) struct Graph {
    pub(super) is_directed: bool,
    /// Each node's id and `label`, whenever it is mentioned.
    pub(super) nodes: Vec<(String, Option<String>)>,
    /// Each edge's line, tail and head.
    pub(super) edges: Vec<(usize, String, String)>,
    /// Edges with `style=invis`, which only steer the layout.
    pub(super) invisible: usize,
}

/// Whether the attributes make an edge invisible, if they say.
fn hides(attributes: &[(String, String)]) -> Option<bool> {
    let style = attributes.iter().rfind(|(key, _)| key == "style");
    style.map(|(_, style)| style.contains("invis"))
}

struct Parser {
    tokens: Vec<(usize, Token)>,
    next: usize,
    graph: Graph,
}

pub(super) fn parse(text: &str) -> Result<Graph> {
    let mut parser = Parser {
        tokens: tokens(text)?,
        next: 0,
        graph: Graph::default(),
    };
    parser.keyword("strict");
    parser.graph.is_directed = parser.keyword("digraph");
    if !parser.graph.is_directed {
        parser.keyword("graph");
    }
    if parser.peek() != Some(&Token::Mark('{')) {
        parser.id()?;
    }
    parser.block(0, false)?;
    parser.mark(';');
    match parser.peek() {
        None => Ok(parser.graph),
        Some(_) => Err(Error::new(
            "the file goes on after the graph's closing brace; keep one graph",
        )
        .at(parser.line())),
    }
}

impl Parser {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.next).map(|(_, token)| token)
    }

    fn line(&self) -> usize {
        self.tokens
            .get(self.next)
            .or(self.tokens.last())
            .map_or(1, |(line, _)| *line)
    }

    fn take(&mut self, is_wanted: impl Fn(&Token) -> bool) -> bool {
        let is_there = self.peek().is_some_and(is_wanted);
        self.next += usize::from(is_there);
        is_there
    }

    fn mark(&mut self, mark: char) -> bool {
        self.take(|token| *token == Token::Mark(mark))
    }

    fn keyword(&mut self, word: &str) -> bool {
        self.take(|token| matches!(token, Token::Bare(bare) if bare.eq_ignore_ascii_case(word)))
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Some(Token::Bare(text) | Token::Quoted(text)) => quoted(text),
            Some(Token::Mark(mark)) => quoted(&mark.to_string()),
            Some(Token::Edge) => "an edge".into(),
            None => "the end of the file".into(),
        };
        invalid(format_args!("expected {what}, not {found}"), self.line())
    }

    fn id(&mut self) -> Result<String> {
        let mut id = String::new();
        loop {
            match self.peek() {
                Some(Token::Bare(text))
                    if text.starts_with('-') && text.parse::<f64>().is_err() =>
                {
                    return Err(invalid(
                        "a name with a hyphen needs quotation marks",
                        self.line(),
                    ));
                }
                Some(Token::Bare(text) | Token::Quoted(text)) => id += text,
                _ => return Err(self.expected("a name")),
            }
            self.next += 1;
            if !self.mark('+') {
                return Ok(id);
            }
        }
    }

    fn attributes(&mut self) -> Result<Vec<(String, String)>> {
        let mut attributes = Vec::new();
        while self.mark('[') {
            while !self.mark(']') {
                let key = self.id()?;
                attributes.push((
                    key,
                    if self.mark('=') {
                        self.id()?
                    } else {
                        String::new()
                    },
                ));
                _ = self.mark(',') || self.mark(';');
            }
        }
        Ok(attributes)
    }

    /// The statements in braces. It gives the nodes that they mention.
    fn block(&mut self, depth: usize, mut is_hidden: bool) -> Result<Vec<String>> {
        if depth > MOST_NESTING {
            return Err(ErrorKind::TooLarge
                .because(format!(
                    "subgraphs are nested more than {MOST_NESTING} deep, the limit"
                ))
                .at(self.line()));
        }
        if !self.mark('{') {
            return Err(self.expected("\"{\""));
        }
        let first = self.graph.nodes.len();
        while !self.mark('}') {
            if self.keyword("edge") {
                is_hidden = hides(&self.attributes()?).unwrap_or(is_hidden);
            } else if self.keyword("node") || self.keyword("graph") {
                self.attributes()?;
            } else if self
                .tokens
                .get(self.next + 1)
                .is_some_and(|(_, token)| *token == Token::Mark('='))
            {
                self.next += 2;
                self.id()?;
            } else if !self.mark(';') {
                self.statement(depth, is_hidden)?;
            }
        }
        let mut seen = HashSet::new();
        let ids = self.graph.nodes[first..].iter().map(|(id, _)| id);
        Ok(ids.filter(|id| seen.insert(*id)).cloned().collect())
    }

    /// A node, or a chain of edges.
    fn statement(&mut self, depth: usize, is_hidden: bool) -> Result<()> {
        let (line, is_subgraph) = (self.line(), self.peek() == Some(&Token::Mark('{')));
        let mut ends = vec![self.end(depth, is_hidden)?];
        while self.take(|token| *token == Token::Edge) {
            ends.push(self.end(depth, is_hidden)?);
        }
        let attributes = self.attributes()?;
        let label = attributes.iter().rfind(|(key, _)| key == "label");
        if let ([nodes], Some((_, label)), false) = (&ends[..], label, is_subgraph) {
            self.graph.nodes.extend(
                nodes
                    .iter()
                    .map(|id| (id.clone(), Some(label.replace("\\N", id)))),
            );
        }
        for pair in ends.windows(2) {
            let edges = pair[0].len().saturating_mul(pair[1].len());
            if edges.saturating_add(self.graph.edges.len())
                > MOST_EDGES_PER_TOKEN * self.tokens.len()
            {
                return Err(Error::new(
                    "the subgraphs here are joined by too many edges to be a taxonomy",
                )
                .at(line));
            } else if hides(&attributes).unwrap_or(is_hidden) {
                self.graph.invisible += edges;
            } else {
                for tail in &pair[0] {
                    self.graph.edges.extend(
                        pair[1]
                            .iter()
                            .map(|head| (line, tail.clone(), head.clone())),
                    );
                }
            }
        }
        Ok(())
    }

    /// One end of an edge: a subgraph, or nodes with their ports.
    fn end(&mut self, depth: usize, is_hidden: bool) -> Result<Vec<String>> {
        let is_block = |parser: &Self| parser.peek() == Some(&Token::Mark('{'));
        if self.keyword("subgraph") || is_block(self) {
            if !is_block(self) {
                self.id()?;
            }
            return self.block(depth + 1, is_hidden);
        }
        let mut ids = Vec::new();
        while ids.is_empty() || self.mark(',') {
            ids.push(self.id()?);
            while self.mark(':') {
                self.id()?;
            }
        }
        self.graph
            .nodes
            .extend(ids.iter().map(|id| (id.clone(), None)));
        Ok(ids)
    }
}
