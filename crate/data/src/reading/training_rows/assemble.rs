//! Puts a taxonomy, rows and test rows together.

use std::cell::LazyCell;
use std::sync::Arc;

use super::files::Sources;
use super::layout::Layout;
use super::{Reading, summary, written};
use crate::columns::{Rows, Schema, Written};
use crate::common::{Error, Result, Source, count};
use crate::reading::context::Context;
use crate::reading::labels::{
    LabelColumns, Labelled, Lookup, Named, Settled, Spelled, Unknown, merge, settle,
};
use crate::reading::notes::Notes;
use crate::reading::roles::{self, Roles};
use crate::reading::table::{self, Expected, Table};
use crate::reading::taxonomy::{self, Declared};
use crate::reading::{ColumnReport, Report, TaxonomyReport, checks};

pub(super) struct Import<'a> {
    pub(super) context: Context<'a>,
    pub(super) report: Report,
    pub(super) prunes: bool,
    pub(super) names: Option<Source<'a>>,
}

/// A test file's rows, their labels, and its cells.
type TestRows = (Rows, Vec<Named>, Written);

impl<'a> Import<'a> {
    pub(super) fn run(&mut self, sources: &Sources<'_>) -> Result<Reading> {
        let read = |source: Source<'_>, context: &mut Context<'_>| {
            context.open(source, |context, content| {
                taxonomy::read(content, sources.data.is_none(), context)
            })
        };
        let declared = match (sources.taxonomy, sources.data) {
            (Some(source), Some(_)) => Some(
                self.context
                    .about(source.name, |context| read(source, context))?,
            ),
            (Some(source), None) => Some(read(source, &mut self.context)?),
            (None, _) => None,
        };
        self.report.taxonomy = declared.as_ref().map(TaxonomyReport::of);
        let declared = declared.map(|declared| self.named(declared)).transpose()?;
        match (sources.data, declared) {
            (Some(data), declared) => self
                .read_data(data, sources.test, declared)
                .map_err(|error| error.in_file(data.name)),
            (None, Some(declared)) if sources.test.is_none() => self.taxonomy_alone(declared),
            (None, _) => Err(Error::new("there is no file of rows to train on")),
        }
    }

    fn taxonomy_alone(&mut self, declared: Declared) -> Result<Reading> {
        let declared = merge(declared, &mut [], &mut self.context)?;
        self.report.summary = Some(summary::of_taxonomy(&declared, &self.context));
        Ok(Reading {
            taxonomy: Arc::new(declared.taxonomy),
            rows: Rows::default(),
            test: None,
            schema: Schema::default(),
            written: Default::default(),
        })
    }

    /// Gives the taxonomy the names in the file of names, if there is one.
    fn named(&mut self, mut declared: Declared) -> Result<Declared> {
        if let Some(source) = self.names {
            let rename = |context: &mut Context<'_>| {
                context.open(source, |context, content| {
                    taxonomy::names::rename(&mut declared, content, context)
                })
            };
            self.context.about(source.name, rename)?;
        }
        Ok(declared)
    }

    fn read_data(
        &mut self,
        data: Source<'_>,
        test: Option<Source<'_>>,
        declared: Option<Declared>,
    ) -> Result<Reading> {
        // What was settled about a taxonomy's file would be said of the rows' too.
        self.context.settled.clear();
        let (table, declared) = self.table(data, declared)?;
        self.context.has_taxonomy = declared.is_some();
        let lookup = declared
            .as_ref()
            .map(|declared| Lookup::new(declared, self.told_separator()));
        let (mut roles, mut layout) = self.columns(&table, lookup.as_ref())?;
        let spelled = Spelled::read(&table, &layout.labels, lookup.as_ref(), &mut self.context)?;
        drop(lookup);
        let (declared, separator, labelled) = self.labels(&spelled, declared, &layout)?;

        let mut rows = layout.rows(&table, &labelled, &[], &mut self.context)?;
        layout.follow(&rows, &mut roles);
        self.report.columns = ColumnReport::all(&table, &roles);
        let schema = self.schema(&table, &layout, &rows);
        let shown = written::shown(&table, &roles.of_column, &rows);
        let own = written::cells(
            &table,
            table.as_written().names.clone(),
            &layout.labels.places,
            &shown,
        );
        let read_test = |source| {
            self.test_rows(
                source,
                &Lookup::new(&declared, separator),
                &table,
                &layout,
                &rows,
                &shown,
            )
        };
        let (mut test_rows, test_labels, of_test) = match test.map(read_test).transpose()? {
            Some((rows, labels, written)) => (Some(rows), labels, written),
            None => Default::default(),
        };

        let Settled {
            taxonomy,
            train,
            test,
        } = settle(
            &declared,
            labelled.labels,
            test_labels,
            self.prunes,
            &mut self.context.notes,
        )?;
        rows.labels = train;
        if let Some(test_rows) = &mut test_rows {
            test_rows.labels = test;
        }
        note_few_sets(&rows, &table, &mut self.context.notes);
        self.report.summary = Some(summary::of_rows(
            &table,
            &roles,
            &layout.labels,
            &taxonomy,
            &rows,
            &self.context,
        ));
        Ok(Reading {
            schema: Schema {
                codes: declared.codes_within(&taxonomy),
                ..schema
            },
            taxonomy: Arc::new(taxonomy),
            rows,
            test: test_rows,
            written: [own, of_test].map(Arc::new),
        })
    }

    fn told_separator(&self) -> Option<&'a str> {
        self.context.options.path_separator.as_deref()
    }

    /// The file's cells, and the taxonomy that was given or that its header declares.
    fn table(
        &mut self,
        data: Source<'_>,
        declared: Option<Declared>,
    ) -> Result<(Table, Option<Declared>)> {
        let table = {
            let separator = self.told_separator();
            let lookup = LazyCell::new(|| {
                declared
                    .as_ref()
                    .map(|declared| Lookup::new(declared, separator))
            });
            let is_class = |name: &str| lookup.as_ref().is_some_and(|lookup| lookup.knows(name));
            let expected = Expected {
                is_class: Some(&is_class),
                ..Expected::default()
            };
            self.context.open(data, |context, content| {
                table::read(content, &expected, context)
            })?
        };
        self.report.format = Some(table.format);
        let declared = match (declared, &table.hierarchy) {
            (None, Some(hierarchy)) => {
                let declared = taxonomy::clus::read(hierarchy, &mut self.context)?;
                Some(self.named(declared)?)
            }
            (declared, _) => declared,
        };
        Ok((table, declared))
    }

    /// What each column is for.
    fn columns(&mut self, table: &Table, lookup: Option<&Lookup<'_>>) -> Result<(Roles, Layout)> {
        let roles = Roles::assign(table, lookup, &mut self.context)?;
        self.report.columns = ColumnReport::all(table, &roles);
        let places = roles
            .labels
            .clone()
            .or_else(|error| table.check_widths(0).and(Err(error)))?;
        let labels = LabelColumns {
            are_indicators: roles::are_indicators(table, &places),
            places,
        };
        let layout = Layout {
            inputs: roles.inputs(table),
            groups: roles.groups(),
            labels,
        };
        layout.check(table)?;
        if roles.is_guessed && lookup.is_none() && !layout.labels.are_indicators {
            checks::classes(table, &layout.labels.places, &mut self.context.notes)?;
        }
        Ok((roles, layout))
    }

    /// The taxonomy, which the labels spell out if none was `declared`; what parts their paths; and their nodes.
    fn labels(
        &mut self,
        spelled: &Spelled<'_>,
        declared: Option<Declared>,
        layout: &Layout,
    ) -> Result<(Declared, Option<&'a str>, Labelled)> {
        let (declared, separator) = match declared {
            Some(declared) => (declared, self.told_separator()),
            None => {
                let (declared, separator) = spelled.taxonomy(&mut self.context)?;
                (self.named(declared)?, separator)
            }
        };
        self.report.taxonomy = Some(TaxonomyReport::of(&declared));
        if layout.inputs.is_empty() {
            return Err(Error::new(
                "there are labels, but no column of features or text to learn them from",
            ));
        }
        let unknown = if self.context.options.skip_unknown_labels {
            Unknown::Skip
        } else {
            Unknown::Refuse
        };
        let mut labelled = spelled.resolve(
            &Lookup::new(&declared, separator),
            unknown,
            &mut self.context,
        )?;
        let declared = merge(declared, &mut labelled.labels, &mut self.context)?;
        Ok((declared, separator, labelled))
    }

    fn schema(&self, table: &Table, layout: &Layout, rows: &Rows) -> Schema {
        let (options, labels) = (self.context.options, &layout.labels);
        Schema {
            width: table.width(),
            places: layout.dense().map(|(place, _)| place).collect(),
            labels: labels
                .places
                .iter()
                .map(|&place| (table.names[place].clone(), place))
                .collect(),
            has_indicators: labels.are_indicators,
            missing: [&options.missing[..], &self.context.gap_words].concat(),
            path_separator: options.path_separator.clone(),
            label_separator: options.label_separator.clone(),
            ..Schema::of(rows)
        }
    }

    /// Reads a test file as the `leader` was read into `rows`.
    fn test_rows(
        &mut self,
        source: Source<'_>,
        lookup: &Lookup<'_>,
        leader: &Table,
        layout: &Layout,
        rows: &Rows,
        shown: &[&String],
    ) -> Result<TestRows> {
        let expected = Expected {
            names: leader.names.iter().map(String::as_str).collect(),
            is_follower: true,
            ..Expected::default()
        };
        self.context.is_test_file = true;
        self.context.about(source.name, |context| {
            context.open(source, |context, content| {
                let mut table = table::read(content, &expected, context)?;
                let own_names = table.as_written().names.clone();
                let layout = layout.within(leader, &mut table, &context.options.column)?;
                let labelled = Spelled::read(&table, &layout.labels, Some(lookup), context)?
                    .resolve(lookup, Unknown::Miss, context)?;
                let test_rows = layout.rows(&table, &labelled, &rows.columns, context)?;
                Ok((
                    test_rows,
                    labelled.labels,
                    written::cells(&table, own_names, &layout.labels.places, shown),
                ))
            })
        })
    }
}

/// One stray bar in a label would change the task for the whole file, so a few sets are pointed out.
fn note_few_sets(rows: &Rows, table: &Table, notes: &mut Notes) {
    let sets = Vec::from_iter((0..rows.len()).filter(|&row| rows.labels[row].len() > 1));
    if let Some(&first) = sets.first().filter(|_| sets.len() * 4 <= rows.len()) {
        let note = format!(
            "Only {} several labels, the first on line {}, but that makes the whole file multi-label.",
            if sets.len() == 1 {
                "1 row has".into()
            } else {
                count(sets.len(), "row") + " have"
            },
            table.line(rows.numbers[first] - 1)
        );
        notes.decided("label_separator", note);
    }
}
