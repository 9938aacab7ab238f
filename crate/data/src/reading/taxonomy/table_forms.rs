//! The evidence that a table gives for each form of taxonomy.

use std::collections::HashSet;

use super::codes::Listing;
use super::parents::Columns;
use super::tabular::{edge_columns, odd_row, pairs, path_column};
use super::{children, edges, levels, paths};
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::table::Table;
use crate::reading::table::profile::{self, Shape};
use crate::reading::{TaxonomyFormat, headings};

/// The evidence for each form that the table could have.
pub(super) fn forms(table: &Table, context: &Context<'_>) -> Vec<(TaxonomyFormat, Evidence)> {
    use Evidence::{Declared, Doubtful, Possible, Shown};
    use TaxonomyFormat::{Children, Codes, IdParent, Levels, Paths};
    if table.len() == 0 {
        return vec![(Levels, Possible)];
    }
    if let Some(columns) = Columns::named(table) {
        // Rows of data name the same parent and child again and again.
        let lists_nodes = table.width() == 2 || table.is_listing(&[columns.id, columns.parent]);
        return vec![(
            columns.format(table),
            if lists_nodes { Declared } else { Possible },
        )];
    }
    if !headings::levels(&table.names, &Vec::from_iter(0..table.width())).is_empty() {
        return vec![(Levels, Declared)];
    }
    if let Some(lists) =
        children::list_column(table).filter(|lists| path_column(table, context) != Some(1 - lists))
    {
        let are_children = !headings::lists_aliases(&table.names[lists]);
        return vec![if are_children {
            (Children, Possible)
        } else {
            (Levels, Doubtful)
        }];
    }
    if children::has_colons(table) {
        return Vec::from_iter(children::evidence(table).map(|evidence| (Children, evidence)));
    }
    if let Some(columns) =
        edge_columns(table).filter(|&[_, b]| profile::shape(table, b) != Shape::Paths)
    {
        let evidence = if is_surely_edges(table, columns) {
            Shown
        } else {
            Possible
        };
        return edges::directions(&pairs(table))
            .into_iter()
            .map(|format| (format, evidence))
            .collect();
    }
    // Among measurements, 0.1 is no code under 0.
    let is_measured = || {
        (0..table.width().min(64))
            .filter(|&column| profile::shape(table, column) == Shape::Fractions)
            .count()
            > 1
    };
    let as_codes = Listing::of_table(table).map(|listing| {
        if is_measured() {
            listing.evidence().min(Possible)
        } else {
            listing.evidence()
        }
    });
    let mut forms = Vec::from_iter(as_codes.map(|evidence| (Codes, evidence)));
    let as_children = children::evidence(table);
    if as_children == Some(Shown) {
        forms.insert(0, (Children, Shown));
    }
    if let Some(column) = path_column(table, context).or((table.width() == 1).then_some(0)) {
        // A parent's children may have names that look like paths.
        let most = if as_children == Some(Shown) {
            Possible
        } else {
            Shown
        };
        forms.push((
            Paths,
            paths::evidence(table.distinct(column).into_iter(), context).min(most),
        ));
        // A few names with a slash in one of several levels are no paths.
        if !table.has_header && table.width() > 2 && !table.is_listing(&[column]) {
            forms.push((Levels, levels::evidence(table)));
        }
        return forms;
    }
    if table.width() == 2 && table.is_regular() {
        forms.extend(two_levels(table));
    } else if let Some(columns) = Columns::unnamed(table).filter(|_| table.is_regular()) {
        // Small whole numbers refer to each other by chance.
        let has_names = columns
            .name
            .is_some_and(|names| !profile::shape(table, names).is_numeric());
        forms.push((IdParent, if has_names { Shown } else { Possible }));
    } else if odd_row(table).is_some()
        && as_children.is_none()
        && children::firsts_return(table) > 0
    {
        forms.push((TaxonomyFormat::ParentChild, Possible));
    } else {
        let returning = children::firsts_return(table);
        let is_coded = returning == 0 && levels::has_codes_first(table);
        forms.extend(
            as_children
                .filter(|_| !is_coded)
                .map(|_| (Children, Possible)),
        );
        match as_children {
            Some(_) if returning > 0 => {}
            None if !table.has_header && returning * 2 >= table.distinct(0).len() => {
                forms.extend([(Children, Possible), (Levels, Possible)]);
            }
            _ => forms.push((Levels, levels::evidence(table))),
        }
    }
    // Where nothing else fits, codes that could be counting rows are worth an offer.
    if forms.iter().filter(|form| form.1 == Possible).count() > 1 {
        forms
            .iter_mut()
            .filter(|form| **form == (Codes, Doubtful))
            .for_each(|form| form.1 = Possible);
    }
    forms
}

/// Two columns that share no name: parents and their leaves, one way round or the other.
fn two_levels(table: &Table) -> Vec<(TaxonomyFormat, Evidence)> {
    let is_measured = (0..2).any(|column| profile::shape(table, column) == Shape::Fractions);
    let evidence = if is_measured {
        Evidence::Doubtful
    } else {
        Evidence::Possible
    };
    let pairs = pairs(table);
    let mut formats = edges::directions(&pairs);
    let edges: HashSet<_> = pairs
        .iter()
        .map(|pair| (pair.1, pair.2))
        .filter(|edge| !edge.1.is_empty())
        .collect();
    if formats == [TaxonomyFormat::ParentChild] {
        // As edges, a name under two parents is one node; as levels it is two.
        if edges.len() > table.distinct(1).len() {
            formats.push(TaxonomyFormat::Levels);
        } else if table.column(1).any(str::is_empty) {
            formats = vec![TaxonomyFormat::Levels];
        }
    }
    formats
        .into_iter()
        .map(|format| (format, evidence))
        .collect()
}

/// A few rows of data have a feature that equals some label. An edge list has each edge once, and
/// many of its parents are children too.
fn is_surely_edges(table: &Table, [a, b]: [usize; 2]) -> bool {
    let (firsts, seconds) = (table.distinct(a), table.distinct(b));
    let is_numeric = profile::shape(table, a).is_numeric();
    let is_headed_as_rows = [(a, b), (b, a)].into_iter().any(|(one, other)| {
        let (one, other) = (&table.names[one], &table.names[other]);
        headings::is_text(one)
            || (is_numeric && headings::is_label(one) && !headings::is_source(other))
    });
    table.is_listing(&[a, b])
        && firsts.intersection(&seconds).count() * 3 >= firsts.len().min(seconds.len())
        && !is_headed_as_rows
        && (!is_numeric || table.width() == 2 || headings::is_source(&table.names[a]))
}

/// What a table looks like that fits no form.
pub(super) const LOOKS: &str = "no column refers to another, and the columns do not nest as levels";

/// The first row's line and text, and what the rows look like.
pub(super) fn first_line(table: &Table) -> (usize, String, &'static str) {
    let cells: Vec<_> = table.filled(0).take(6).collect();
    (
        table.line(0),
        cells.join(" "),
        if table.width() > 1 {
            LOOKS
        } else {
            "the rows look like a plain list"
        },
    )
}

/// Whether a good part of the names in the shorter column are listed under another such name.
/// Among many rows, a text may equal some label by chance.
pub(crate) fn has_grandchildren(table: &Table) -> bool {
    const MOST_CHILDREN: usize = 30;
    let Some([a, b]) = edge_columns(table) else {
        return false;
    };
    let (upper, lower) = if table.distinct(a).len() < table.distinct(b).len() {
        (a, b)
    } else {
        (b, a)
    };
    let parents = table.distinct(upper);
    let inner = table
        .column(upper)
        .zip(table.column(lower))
        .filter(|(parent, child)| parent != child && parents.contains(child));
    10 * inner.count() >= parents.len() && table.len() <= MOST_CHILDREN * parents.len()
}
