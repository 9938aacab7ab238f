//! Reads a taxonomy in the form that its file gives evidence for, or asks, or refuses.

use std::borrow::Cow;

use super::lines::Lines;
use super::skos::Vocabulary;
use super::{
    Declared, Draft, clus, document, graphviz, mulan, ncbi, newick, obo, table_forms, tabular,
};
use crate::common::{Error, Result, count, excerpt, quoted};
use crate::reading::checks;
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::file::content::Content;
use crate::reading::file::syntax::Syntax;
use crate::reading::file::{json, yaml};
use crate::reading::table::{self, Expected, Table, records, xlsx};
use crate::reading::{ReadOptions, TaxonomyFormat};

/// What a file comes to before its form is chosen.
enum Body {
    /// A notation that leaves no choice.
    Read(Box<Declared>),
    Table(Box<Table>),
    Lines(Box<Lines>),
}

impl Body {
    fn forms(&self, context: &Context<'_>) -> Vec<(TaxonomyFormat, Evidence)> {
        let mut forms = match self {
            Self::Read(_) => Vec::new(),
            Self::Table(table) => table_forms::forms(table, context),
            Self::Lines(lines) => lines.forms(context),
        };
        let best = forms.iter().map(|form| form.1).max();
        forms.retain(|form| Some(form.1) == best);
        forms
    }
}

/// The forms with the best evidence, for a file of lines or cells that is read alone.
pub(crate) fn best_forms(
    content: &Content<'_>,
    context: &mut Context<'_>,
) -> Vec<(TaxonomyFormat, Evidence)> {
    body(content, true, context)
        .map(|body| body.forms(context))
        .unwrap_or_default()
}

/// `is_alone` says that no data file is being read, so the options for tables are this file's.
pub(crate) fn read(
    content: &Content<'_>,
    is_alone: bool,
    context: &mut Context<'_>,
) -> Result<Declared> {
    let body = match body(content, is_alone, context)? {
        Body::Read(declared) => return Ok(*declared),
        body => body,
    };
    let format = match context.options.taxonomy_format {
        Some(told) => told,
        None => choose(&body, content, is_alone, context).map_err(|error| {
            if is_alone && has_double_colons(content) {
                offer_rows(error, content)
            } else {
                error
            }
        })?,
    };
    let mut draft = Draft::new(context.limits);
    match &body {
        Body::Table(table) => tabular::read(table, format, &mut draft, context)?,
        Body::Lines(lines) => lines.read(format, &mut draft, context)?,
        Body::Read(_) => {}
    }
    let declared = draft.finish(format.description(), context)?;
    if context.options.taxonomy_format.is_none() {
        checks::taxonomy(&declared, format).map_err(|error| {
            if is_alone {
                offer_rows(error, content)
            } else {
                error
            }
        })?;
        context.settled.push(("taxonomy_format", format.name()));
    }
    Ok(declared)
}

fn has_double_colons(content: &Content<'_>) -> bool {
    matches!(content, Content::Text(_, text) if text.lines().take(50).all(|line| line.contains("::")))
}

fn offer_rows(error: Error, content: &Content<'_>) -> Error {
    if has_double_colons(content) {
        error.offer(
            "delimiter",
            "::",
            "read it as rows, with :: between their fields",
        )
    } else {
        error.offer("holds", "rows", "read it as labelled rows")
    }
}

fn body(content: &Content<'_>, is_alone: bool, context: &mut Context<'_>) -> Result<Body> {
    let options = context.options;
    let (syntax, text) = match content {
        Content::Workbook(bytes) => {
            let sheet = options
                .taxonomy_sheet
                .as_ref()
                .or(options.sheet.as_ref().filter(|_| is_alone));
            let grid = xlsx::read(bytes, "taxonomy_sheet", sheet.map(String::as_str), context)?;
            let table = Table::from_grid(
                grid,
                "",
                options.header.filter(|_| is_alone),
                &Default::default(),
                context,
            )?;
            return Ok(Body::Table(table.into()));
        }
        Content::Parquet(bytes) => {
            return Ok(Body::Table(table::parquet::read(bytes, context)?.into()));
        }
        // Records have no reading as lines, so the form that is told is that of their table.
        Content::Text(Syntax::Yaml, text)
            if options.taxonomy_format.is_some() && holds_records(text, context) =>
        {
            (Syntax::Yaml, text)
        }
        Content::Text(syntax, text) => (
            options
                .taxonomy_format
                .map_or(*syntax, |told| syntax.told(told)),
            text,
        ),
    };
    let mut draft = Draft::new(context.limits);
    let mut form = syntax.as_taxonomy().unwrap_or_default();
    match syntax {
        Syntax::Lines | Syntax::LabelledLines => {
            return Ok(Body::Lines(Lines::new(text, is_alone, context)?.into()));
        }
        Syntax::Arff | Syntax::Libsvm | Syntax::FastText => {
            let hierarchy = table::read(content, &Expected::default(), context)?.hierarchy;
            let hierarchy = hierarchy
                .ok_or_else(|| Error::new("this file holds data, and declares no taxonomy"))?;
            return Ok(Body::Read(clus::read(&hierarchy, context)?.into()));
        }
        Syntax::Json | Syntax::Yaml => {
            let text: Cow<'_, str> = if syntax == Syntax::Yaml {
                yaml::to_json(text, context.limits)?.into()
            } else {
                text.into()
            };
            match json::parse(&text) {
                Ok(value) if !document::is_table(&value) => {
                    json::check_keys(&text)?;
                    form = document::read(&value, &mut draft, context)?;
                }
                _ => {
                    return Ok(Body::Table(
                        records::read(
                            &text,
                            "taxonomy_sheet",
                            options
                                .taxonomy_sheet
                                .as_deref()
                                .or(options.sheet.as_deref().filter(|_| is_alone)),
                            context,
                        )?
                        .into(),
                    ));
                }
            }
            if syntax == Syntax::Yaml {
                form = TaxonomyFormat::Yaml.description();
            }
        }
        Syntax::Obo => obo::read(text, &mut draft, context)?,
        Syntax::Newick => newick::read(text, &mut draft, context)?,
        Syntax::Graphviz => graphviz::read(text, &mut draft, context)?,
        Syntax::Turtle | Syntax::RdfXml => {
            Vocabulary::of(syntax, text)?.read(&mut draft, context)?
        }
        Syntax::MulanXml => mulan::read(text, &mut draft)?,
        Syntax::NcbiDump => ncbi::read(text, &mut draft)?,
    }
    Ok(Body::Read(draft.finish(form, context)?.into()))
}

fn holds_records(yaml: &str, context: &Context<'_>) -> bool {
    let json = yaml::to_json(yaml, context.limits);
    json.is_ok_and(|json| json::parse(&json).is_ok_and(|value| document::is_table(&value)))
}

/// The one form with the best evidence. Rivals are each read as their option would have them read,
/// so that the question offers only answers that work, and says what each gives.
fn choose(
    body: &Body,
    content: &Content<'_>,
    is_alone: bool,
    context: &Context<'_>,
) -> Result<TaxonomyFormat> {
    let forms = body.forms(context);
    let is_supported = forms
        .first()
        .is_some_and(|form| form.1 > Evidence::Doubtful);
    if let (&[(only, _)], true) = (&forms[..], is_supported) {
        return Ok(only);
    }
    let attempt = |&(format, _): &(TaxonomyFormat, Evidence)| {
        let options = ReadOptions {
            taxonomy_format: Some(format),
            ..context.options.clone()
        };
        Some((
            format,
            read(
                content,
                is_alone,
                &mut Context::new(&options, context.limits),
            )
            .ok()?,
        ))
    };
    let readings: Vec<_> = forms.iter().filter_map(attempt).collect();
    let has = |format| readings.iter().any(|reading| reading.0 == format);
    let runs_either_way = has(TaxonomyFormat::ParentChild) && has(TaxonomyFormat::ChildParent);
    let agree = !runs_either_way
        && readings
            .windows(2)
            .all(|pair| shape(&pair[0].1) == shape(&pair[1].1));
    if is_supported && agree {
        // If none can be read, the first says why.
        return Ok(readings.first().map_or(forms[0].0, |reading| reading.0));
    }
    let (line, example, looks) = match body {
        Body::Table(table) => table_forms::first_line(table),
        Body::Lines(lines) => lines.first_line(),
        Body::Read(_) => Default::default(),
    };
    let cause = match is_supported {
        true if runs_either_way => "the edges could run either way".into(),
        true => format!(
            "a line such as {} can be read in more than one way",
            quoted(&example)
        ),
        false => format!(
            "there is no hierarchy here: {looks} (the first is {}); write it as paths, edges or an outline",
            quoted(&example)
        ),
    };
    let error = if is_supported {
        Error::new(cause)
    } else {
        Error::not_a_taxonomy(&cause)
    };
    Err(readings
        .iter()
        .fold(error.at(line), |error, (format, declared)| {
            error.offer(
                "taxonomy_format",
                format.name(),
                format!("{}: {}", format.description(), summary(declared)),
            )
        }))
}

/// What two readings of one tree share, whatever they call its nodes.
fn shape(declared: &Declared) -> Vec<(usize, usize)> {
    let taxonomy = &declared.taxonomy;
    let mut nodes: Vec<_> = (0..taxonomy.len())
        .map(|node| (taxonomy.depth(node), taxonomy.children(node).len()))
        .collect();
    nodes.sort_unstable();
    nodes
}

/// "5 nodes with 3 leaves, such as "a > b > c"".
pub(crate) fn summary(declared: &Declared) -> String {
    let taxonomy = &declared.taxonomy;
    let deepest = taxonomy
        .leaves()
        .iter()
        .copied()
        .rev()
        .max_by_key(|&leaf| taxonomy.depth(leaf));
    let mut path: Vec<_> =
        std::iter::successors(deepest, |&node| taxonomy.parents(node).first().copied())
            .filter(|&node| !taxonomy.id(node).is_empty())
            .map(|node| excerpt(taxonomy.name(node), 30))
            .collect();
    path.reverse();
    format!(
        "{} with {}, such as {}",
        count(
            taxonomy.len() - usize::from(taxonomy.has_virtual_root()),
            "node"
        ),
        count(taxonomy.leaves().len(), "leaf"),
        quoted(&path.join(" > "))
    )
}
