//! A matrix with one row for each leaf, as the norms take it.

use nhsvm::Taxonomy;

use crate::columns::{Kind, Values};
use crate::common::{Error, Result, Source, quoted};
use crate::reading::context::Context;
use crate::reading::labels::{LabelColumns, Lookup, Spelled, Unknown};
use crate::reading::table::{self, Expected};
use crate::reading::{Limits, ReadOptions, taxonomy};

/// Reads a table whose rows are a leaf and then its numbers. Without a `taxonomy` file the leaves
/// are paths. The rows come back in the order of [`Taxonomy::leaves`].
pub fn read_leaf_matrix(
    matrix: Source<'_>,
    taxonomy: Option<Source<'_>>,
    options: &ReadOptions,
    limits: &Limits,
) -> Result<(Taxonomy, Vec<Vec<f64>>)> {
    let mut context = Context::new(options, limits);
    let declared = taxonomy
        .map(|source| {
            context.open(source, |context, content| {
                taxonomy::read(content, false, context)
            })
        })
        .transpose()?;
    context.open(matrix, |context, content| {
        let table = table::read(content, &Expected::default(), context)?;
        table.check_widths(table.width().max(2))?;
        let columns = LabelColumns {
            places: vec![0],
            are_indicators: false,
        };
        let lookup = declared
            .as_ref()
            .map(|declared| Lookup::new(declared, options.path_separator.as_deref()));
        let cells = Spelled::read(&table, &columns, lookup.as_ref(), context)?;
        let declared = declared.map_or_else(|| cells.taxonomy(context).map(|read| read.0), Ok)?;
        let taxonomy = &declared.taxonomy;
        let labelled = cells.resolve(
            &Lookup::new(&declared, options.path_separator.as_deref()),
            Unknown::Refuse,
            context,
        )?;
        let wanted: Vec<_> = (1..table.width())
            .map(|column| (column, Kind::Numbers))
            .collect();
        let columns = table.typed(&wanted, &[], &labelled.rows, context)?;
        let mut rows = vec![None; taxonomy.leaves().len()];
        for (index, label) in labelled.labels.iter().enumerate() {
            let fault = |cause| Error::new(cause).at(table.line(labelled.rows[index]));
            let place = taxonomy
                .leaves()
                .binary_search(&label.nodes[0])
                .ok()
                .filter(|&place| label.nodes.len() == 1 && rows[place].is_none());
            let numbers = columns.iter().map(|column| match &column.values {
                Values::Numbers(cells) if cells[index].is_finite() => Ok(cells[index]),
                _ => Err(fault("a number is missing")),
            });
            rows[place
                .ok_or_else(|| fault("each row must start with a leaf that no other row has"))?] =
                Some(numbers.collect::<Result<_>>()?);
        }
        let row_of = |(row, &leaf): (Option<_>, &usize)| {
            row.ok_or_else(|| {
                Error::new(format!("the leaf {} has no row", quoted(taxonomy.id(leaf))))
            })
        };
        let rows = rows
            .into_iter()
            .zip(taxonomy.leaves())
            .map(row_of)
            .collect::<Result<_>>()?;
        Ok((declared.taxonomy, rows))
    })
}
