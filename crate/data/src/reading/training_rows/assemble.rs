//! Puts a taxonomy, rows and test rows together.

use std::cell::LazyCell;
use std::sync::Arc;

use super::files::Sources;
use super::{Reading, shown};
use crate::columns::{Rows, Schema};
use crate::common::{Error, Result, Source, count};
use crate::reading::context::Context;
use crate::reading::labels::{LabelColumns, Lookup, Settled, Spelled, Unknown, merge, settle};
use crate::reading::notes::Notes;
use crate::reading::roles::{self, Roles};
use crate::reading::table::{self, Expected};
use crate::reading::training_rows::layout::Layout;
use crate::reading::{ColumnReport, Report, TaxonomyReport, taxonomy};

pub(super) struct Import<'a> {
    pub(super) context: Context<'a>,
    pub(super) report: Report,
    pub(super) prunes: bool,
    pub(super) names: Option<Source<'a>>,
}

impl Import<'_> {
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
        Ok(match (sources.data, declared) {
            (Some(data), declared) => self
                .read_data(data, sources.test, declared)
                .map_err(|error| error.in_file(data.name))?,
            (None, Some(declared)) if sources.test.is_none() => {
                let declared = merge(declared, &mut [], &mut self.context)?;
                Reading {
                    taxonomy: Arc::new(declared.taxonomy),
                    rows: Rows::default(),
                    test: None,
                    schema: Schema::default(),
                    shown: Default::default(),
                }
            }
            (None, _) => return Err(Error::new("there is no file of rows to train on")),
        })
    }

    /// Gives the taxonomy the names in the file of names, if there is one.
    fn named(&mut self, mut declared: taxonomy::Declared) -> Result<taxonomy::Declared> {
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
        declared: Option<taxonomy::Declared>,
    ) -> Result<Reading> {
        let options = self.context.options;
        let separator = options.path_separator.as_deref();
        let table = {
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
        let lookup = declared
            .as_ref()
            .map(|declared| Lookup::new(declared, separator));
        let roles = Roles::assign(&table, lookup.as_ref(), &mut self.context)?;
        self.report.columns = ColumnReport::all(&table, &roles);
        let (inputs, groups) = (roles.inputs(&table), roles.groups());
        let places = roles
            .labels
            .or_else(|error| table.check_widths(0).and(Err(error)))?;
        let labels = LabelColumns {
            are_indicators: roles::are_indicators(&table, &places),
            places,
        };
        let layout = Layout {
            inputs,
            groups,
            labels,
        };
        layout.check(&table)?;
        let spelled = Spelled::read(&table, &layout.labels, lookup.as_ref(), &mut self.context)?;
        let (declared, separator) = match declared {
            Some(declared) => (declared, separator),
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

        let (context, lookup) = (&mut self.context, Lookup::new(&declared, separator));
        let unknown = if options.skip_unknown_labels {
            Unknown::Skip
        } else {
            Unknown::Refuse
        };
        let mut labelled = spelled.resolve(&lookup, unknown, context)?;
        drop(lookup);
        let declared = merge(declared, &mut labelled.labels, context)?;
        let lookup = LazyCell::new(|| Lookup::new(&declared, separator));
        let mut rows = layout.rows(&table, &labelled, &[], context)?;
        let shown_names = shown::names(&table, &roles.of_column, &rows);
        let mut shown = [shown::cells(&table, &shown_names, &rows), Vec::new()];
        let read_test = |source: Source<'_>| {
            let expected = Expected {
                names: table.names.iter().map(String::as_str).collect(),
                is_follower: true,
                ..Expected::default()
            };
            context.is_test_file = true;
            context.about(source.name, |context| {
                context.open(source, |context, content| {
                    let mut follower = table::read(content, &expected, context)?;
                    let layout = layout.within(&table, &mut follower, &options.column)?;
                    let labelled =
                        Spelled::read(&follower, &layout.labels, Some(&*lookup), context)?
                            .resolve(&lookup, Unknown::Miss, context)?;
                    let test_rows = layout.rows(&follower, &labelled, &rows.columns, context)?;
                    shown[1] = shown::cells(&follower, &shown_names, &test_rows);
                    Ok((test_rows, labelled))
                })
            })
        };
        let (mut test_rows, test_labelled) = test.map(read_test).transpose()?.unzip();

        let Settled {
            taxonomy,
            train,
            test,
        } = settle(
            &declared,
            labelled.labels,
            test_labelled.unwrap_or_default().labels,
            self.prunes,
            &mut context.notes,
        )?;
        rows.labels = train;
        if let Some(test_rows) = &mut test_rows {
            test_rows.labels = test;
        }
        note_few_sets(&rows, &table, &mut context.notes);
        let schema = Schema {
            width: table.width(),
            places: layout.dense().map(|(place, _)| place).collect(),
            labels: layout
                .labels
                .places
                .iter()
                .map(|&place| (table.names[place].clone(), place))
                .collect(),
            has_indicators: layout.labels.are_indicators,
            codes: declared.codes_within(&taxonomy),
            missing: options.missing.clone(),
            path_separator: options.path_separator.clone(),
            label_separator: options.label_separator.clone(),
            ..Schema::of(&rows)
        };
        Ok(Reading {
            taxonomy: Arc::new(taxonomy),
            rows,
            test: test_rows,
            schema,
            shown,
        })
    }
}

/// One stray bar in a label would change the task for the whole file, so a few sets are pointed out.
fn note_few_sets(rows: &Rows, table: &table::Table, notes: &mut Notes) {
    let sets: Vec<_> = (0..rows.len())
        .filter(|&row| rows.labels[row].len() > 1)
        .collect();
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
