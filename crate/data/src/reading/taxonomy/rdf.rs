//! RDF's triples, from Turtle or RDF/XML.

use oxrdf::Triple;
use oxrdfxml::RdfXmlParser;
use oxttl::TurtleParser;

use crate::common::{Error, Result};

use quick_xml::events::Event;

use crate::reading::file::json::{MOST_NESTING, too_deep};

/// Stands before relative names, which RDF does not allow, and is taken off again.
pub(super) const BASE: &str = "file:///";
/// Entities abbreviate a few namespaces.
const MOST_ENTITY_BYTES: usize = 8000;

pub(super) fn turtle(text: &str, take: &mut dyn FnMut(Triple)) -> Result<()> {
    let parser = TurtleParser::new()
        .lenient()
        .with_base_iri(BASE)
        .expect("the base is an IRI");
    for triple in parser.for_slice(text) {
        take(triple.map_err(|error| {
            let line = error.location().start.line as usize;
            // A fourth term, the graph, comes before the dot.
            let is_quad = |text: &str| {
                text.ends_with("> .")
                    && error.message().starts_with("A dot")
                    && text.starts_with('<')
            };
            let cause = match text.lines().nth(line).is_some_and(is_quad) {
                true => "this is N-Quads; save the vocabulary as Turtle or N-Triples".into(),
                false => format!("this is not valid Turtle: {}", error.message()),
            };
            Error::new(cause).at(line + 1)
        })?);
    }
    Ok(())
}

pub(super) fn xml(text: &str, take: &mut dyn FnMut(Triple)) -> Result<()> {
    // The text is decoded already, whatever encoding it declares.
    let declared = text
        .trim_start()
        .strip_prefix("<?xml ")
        .and_then(|rest| rest.split_once("?>"));
    let text = &with_plain_entities(declared.map_or(text, |(_, rest)| rest))?;
    check_depth(text)?;
    let parser = RdfXmlParser::new()
        .lenient()
        .with_base_iri(BASE)
        .expect("the base is an IRI");
    let mut triples = parser.for_slice(text);
    while let Some(triple) = triples.next() {
        take(triple.map_err(|error| {
            let before = text.bytes().take(triples.buffer_position() as usize);
            Error::new(format!("this is not valid RDF/XML: {error}"))
                .at(1 + before.filter(|&byte| byte == b'\n').count())
        })?);
    }
    if !text.trim_end().ends_with("-->")
        && !["RDF>", "Concept>", "Scheme>"]
            .iter()
            .any(|end| text.trim_end().ends_with(end))
    {
        return Err(Error::new(
            "the XML ends before its outermost element does; the file may be cut short",
        ));
    }
    Ok(())
}

/// The parser's time grows with the square of the depth.
fn check_depth(text: &str) -> Result<()> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(text), 0_usize);
    loop {
        match reader.read_event() {
            Ok(Event::Start(_)) if depth == MOST_NESTING => return Err(too_deep("XML")),
            Ok(Event::Start(_)) => depth += 1,
            Ok(Event::End(_)) => depth = depth.saturating_sub(1),
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => {}
        }
    }
}

/// The text with its entities in double quotes, which are all that the parser takes. Entities that
/// could multiply each other are refused.
fn with_plain_entities(text: &str) -> Result<String> {
    let mut parts = text.split("<!ENTITY");
    let (mut plain, mut bytes) = (parts.next().unwrap_or_default().to_owned(), 0);
    for part in parts {
        let (entity, rest) = part.split_at(part.find('>').unwrap_or(0));
        bytes += entity.len();
        if entity.matches('&').count() > 1 || bytes > MOST_ENTITY_BYTES {
            return Err(Error::new(
                "the XML's entities are too long, or built of each other; write them out",
            ));
        }
        plain.extend([
            "<!ENTITY",
            &if entity.contains('"') {
                entity.into()
            } else {
                entity.replace('\'', "\"")
            },
            rest,
        ]);
    }
    Ok(plain)
}
