//! Decides what a file holds, for every front end alike: a reading, a question or a refusal.

use std::collections::{HashMap, HashSet};

use crate::common::{Error, Result, Source, count, quoted};
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::file::content::Content;
use crate::reading::file::syntax::Syntax;
use crate::reading::file::{json, yaml};
use crate::reading::roles::RowSigns;
use crate::reading::table::profile::{self, Shape};
use crate::reading::table::{self, Expected};
use crate::reading::{
    FileKind, Holds, Limits, ReadOptions, TaxonomyFormat, checks, headings, taxonomy,
};

/// No taxonomy within the page's limits needs more than this to show what it is.
const SAMPLE_BYTES: usize = 2_000_000;

/// What the file seems to hold. One that is in doubt or cannot be read counts as data, and reading
/// it says why.
pub fn classify(source: Source<'_>, options: &ReadOptions, limits: &Limits) -> FileKind {
    FileKind::of_saved(source.bytes).unwrap_or_else(|| match decide(source, options, limits) {
        Ok(Holds::Taxonomy) => FileKind::Taxonomy,
        _ => FileKind::Data,
    })
}

/// Whether the file is new rows for a model with these `inputs` and label columns: its header names
/// all the inputs, and no other column holds labels.
pub fn lacks_labels(
    source: Source<'_>,
    inputs: &[String],
    labels: &[String],
    limits: &Limits,
) -> bool {
    let expected = Expected {
        names: inputs.iter().map(String::as_str).collect(),
        is_follower: true,
        ..Expected::default()
    };
    let found = Context::new(&ReadOptions::default(), limits).open(source, |context, content| {
        let table = table::read(content, &expected, context)?;
        let places: HashMap<_, _> = table
            .names
            .iter()
            .map(|name| headings::loose_key(name))
            .zip(0..)
            .collect();
        let place = |name: &String| places.get(&headings::loose_key(name)).copied();
        let Some(inputs) = inputs
            .iter()
            .map(place)
            .collect::<Option<HashSet<_>>>()
            .filter(|_| table.has_header)
        else {
            return Ok(false);
        };
        let labels = HashSet::<usize>::from_iter(labels.iter().filter_map(place));
        let holds_labels = |column: usize| {
            let is_named = labels.contains(&column) || headings::is_target(&table.names[column]);
            (is_named || profile::shape(&table, column) == Shape::Paths)
                && !profile::sample(&table, column).is_empty()
        };
        Ok(!(0..table.width())
            .filter(|column| !inputs.contains(column))
            .any(holds_labels))
    });
    found.unwrap_or(false)
}

/// What a file that comes alone holds. Its reader may still ask about its form, or refuse it.
pub(crate) fn decide(source: Source<'_>, options: &ReadOptions, limits: &Limits) -> Result<Holds> {
    let names_roles = [
        &options.label,
        &options.feature,
        &options.category,
        &options.text,
    ]
    .iter()
    .any(|columns| !columns.is_empty());
    match options.holds {
        Some(told) => return Ok(told),
        None if names_roles => return Ok(Holds::Rows),
        None if options.taxonomy_format.is_some() || options.taxonomy_sheet.is_some() => {
            return Ok(Holds::Taxonomy);
        }
        None => {}
    }
    Context::new(options, limits).open(source, |context, content| {
        let as_nest = |text: &str| {
            let value = json::parse(text).ok().filter(taxonomy::is_nest)?;
            Some(checks::texts_under_classes(&value).map(|()| Holds::Taxonomy))
        };
        match content {
            Content::Text(syntax, _) if syntax.holds_only_rows() => Ok(Holds::Rows),
            Content::Text(syntax, _) if syntax.as_taxonomy().is_some() => Ok(Holds::Taxonomy),
            Content::Text(Syntax::Json, text) if let Some(holds) = as_nest(text) => holds,
            Content::Text(Syntax::Yaml, text)
                if let Some(holds) = as_nest(&yaml::to_json(text, limits)?) =>
            {
                holds
            }
            Content::Text(Syntax::Lines, text) if text.len() > SAMPLE_BYTES => {
                let end = text.as_bytes()[..SAMPLE_BYTES]
                    .iter()
                    .rposition(|&byte| byte == b'\n');
                weigh(
                    &Content::Text(Syntax::Lines, text[..end.unwrap_or(text.len())].into()),
                    context,
                )
            }
            _ => weigh(content, context),
        }
    })
}

/// Weighs the evidence for a taxonomy against that for rows.
fn weigh(content: &Content<'_>, context: &mut Context<'_>) -> Result<Holds> {
    let (format, for_tree) = taxonomy::best_forms(content, context)
        .first()
        .copied()
        .unzip();
    let for_tree = for_tree.unwrap_or(Evidence::Doubtful);
    // Rows have paths and levels too, as their labels. Only a taxonomy has the other forms.
    let spells_labels = matches!(format, Some(TaxonomyFormat::Paths | TaxonomyFormat::Levels));
    let lists_nodes = for_tree >= Evidence::Shown && !spells_labels;
    let Ok(table) = table::read(content, &Expected::default(), context) else {
        return Ok(if lists_nodes {
            Holds::Taxonomy
        } else {
            Holds::Rows
        });
    };
    let rows = RowSigns::of(&table, context)?;
    let for_levels = taxonomy::against_rows(&table);
    if lists_nodes || for_levels == Some(Evidence::Shown) {
        // Rows may have ids that refer to each other, and nodes may have numbers and types.
        let has_spare_columns =
            table.width() > 3 || (table.width() == 3 && format == Some(TaxonomyFormat::Codes));
        let has_names = table
            .names
            .iter()
            .any(|name| headings::is_name(name) && !headings::is_label(name));
        return match rows
            .named_label()
            .filter(|_| has_spare_columns && rows.has_features())
        {
            Some(label) if headings::is_target(label) && !has_names => Ok(Holds::Rows),
            Some(_) => Err(ask(&rows, content, context)),
            None if has_spare_columns
                && rows.having(Shape::Fractions) > 1
                && rows.labels().is_some() =>
            {
                Err(ask(&rows, content, context))
            }
            None => Ok(Holds::Taxonomy),
        };
    }
    if format == Some(TaxonomyFormat::Paths) && rows.has_only_a_code_for_each_label() {
        return Ok(Holds::Taxonomy);
    }
    if rows.has_depths() {
        return Err(ask(&rows, content, context));
    }
    let is_in_doubt = match format {
        Some(TaxonomyFormat::ParentChild | TaxonomyFormat::ChildParent) => {
            taxonomy::has_grandchildren(&table) && rows.evidence() == Some(Evidence::Shown)
        }
        Some(TaxonomyFormat::Levels) => {
            taxonomy::has_scattered_phrases(&table) && rows.evidence() < Some(Evidence::Shown)
        }
        _ => false,
    };
    // As a taxonomy, the text would vanish.
    let has_spare_text = format == Some(TaxonomyFormat::Paths)
        && rows.evidence() < Some(Evidence::Shown)
        && rows.has_text_for_repeated_labels();
    if (has_spare_text || (is_in_doubt && for_tree == Evidence::Possible)) && !table.has_header {
        return Err(ask(&rows, content, context));
    }
    let is_table = table.width() > 1 && (table.is_regular() || table.has_header);
    Ok(match rows.evidence() {
        Some(Evidence::Shown) if for_levels.is_some() => return Err(ask(&rows, content, context)),
        Some(Evidence::Shown | Evidence::Declared) => Holds::Rows,
        Some(Evidence::Possible) if for_tree < Evidence::Shown || !rows.lists_labels() => {
            Holds::Rows
        }
        // With evidence for neither, the likelier reader says what is wrong.
        _ if for_tree == Evidence::Doubtful
            && is_table
            && (table.has_header || !table.is_parted_by_spaces) =>
        {
            Holds::Rows
        }
        _ => Holds::Taxonomy,
    })
}

fn ask(rows: &RowSigns<'_>, content: &Content<'_>, context: &mut Context<'_>) -> Error {
    let table = rows.table;
    let label = rows
        .labels()
        .and_then(<[usize]>::last)
        .map_or("", |&column| &table.names[column]);
    let as_rows = format!(
        "{} to learn {} from",
        count(table.len(), "row"),
        quoted(label)
    );
    let as_tree = taxonomy::read(content, true, context).map_or("a taxonomy".into(), |declared| {
        format!("{}: {}", declared.form, taxonomy::summary(&declared))
    });
    Error::new("this could be rows of data, or a taxonomy")
        .offer("holds", "rows", as_rows)
        .offer("holds", "taxonomy", as_tree)
}

/// Adds to a question about a lone file's rows that it may be a list of codes, if it reads as one.
pub(crate) fn offer_codes(
    error: Error,
    source: Source<'_>,
    options: &ReadOptions,
    limits: &Limits,
) -> Error {
    let has_no_label = error
        .choices()
        .iter()
        .any(|choice| choice.option == "label");
    if !has_no_label || options.holds.is_some() || !options.label.is_empty() {
        return error;
    }
    let as_codes = ReadOptions {
        taxonomy_format: Some(TaxonomyFormat::Codes),
        ..options.clone()
    };
    let declared = Context::new(&as_codes, limits).open(source, |context, content| {
        let is_likely = taxonomy::best_forms(content, context)
            .iter()
            .any(|form| form.0 == TaxonomyFormat::Codes && form.1 > Evidence::Doubtful);
        is_likely
            .then(|| taxonomy::read(content, true, context))
            .transpose()
    });
    match declared {
        Ok(Some(declared)) => error.offer(
            "taxonomy_format",
            "codes",
            format!(
                "a taxonomy of codes, and no rows: {}",
                taxonomy::summary(&declared)
            ),
        ),
        _ => error,
    }
}
