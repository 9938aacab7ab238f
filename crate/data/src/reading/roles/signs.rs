//! The evidence that a table holds rows of data.

use super::assign::Roles;
use crate::common::Result;
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::table::Table;
use crate::reading::table::profile::{self, Shape};
use crate::reading::{Role, headings};

/// With fewer, the rows of classes could fall in the order of a tree by chance.
const LEAST_TOPS: usize = 8;

/// What speaks for a table being rows: labels that repeat, and something to learn them from.
pub(crate) struct RowSigns<'a> {
    pub(crate) table: &'a Table,
    shapes: Vec<Shape>,
    roles: Roles,
}

impl<'a> RowSigns<'a> {
    pub(crate) fn of(table: &'a Table, context: &mut Context<'_>) -> Result<Self> {
        let shapes = (0..table.width())
            .map(|column| profile::shape(table, column))
            .collect();
        Ok(Self {
            table,
            shapes,
            roles: Roles::assign(table, None, context)?,
        })
    }

    pub(crate) fn having(&self, shape: Shape) -> usize {
        self.shapes.iter().filter(|&&other| other == shape).count()
    }

    pub(crate) fn labels(&self) -> Option<&[usize]> {
        self.roles.labels.as_deref().ok()
    }

    /// Whether nearly every row has a label of its own, as the nodes of a taxonomy do.
    pub(crate) fn lists_labels(&self) -> bool {
        self.labels()
            .is_some_and(|labels| self.table.is_listing(labels))
    }

    /// Whether a column goes up by single steps and falls back, as the depths in a listed tree do.
    pub(crate) fn has_depths(&self) -> bool {
        let table = self.table;
        let holds_depths = |column: usize| {
            let depths = table.column(column).map(|cell| cell.parse::<u8>().ok());
            let Some(depths) = Option::<Vec<_>>::from_iter(depths) else {
                return false;
            };
            let is_headed =
                self.labels() == Some(&[column]) && headings::is_node_detail(&table.names[column]);
            // Any column of 0 and 1 goes by single steps. In a tree, a top node has others below it.
            let tops = depths.iter().filter(|&&depth| depth == depths[0]).count();
            let parents = depths
                .windows(2)
                .filter(|pair| pair[0] == depths[0] && pair[1] > pair[0]);
            let is_shown = || {
                tops >= LEAST_TOPS
                    && column == 0
                    && depths[0] == 1
                    && self.labels() != Some(&[column])
                    && 3 * tops < depths.len()
                    && 10 * parents.count() >= 9 * tops
                    && !table.has_header
                    && table.width() <= 3
            };
            !depths.is_sorted()
                && depths.is_sorted_by(|a, b| *b <= a.saturating_add(1))
                && (is_headed || is_shown())
        };
        (0..table.width()).any(holds_depths)
    }

    /// Whether each label has one row, with nothing to learn it from but a code.
    pub(crate) fn has_only_a_code_for_each_label(&self) -> bool {
        let is_code = |column: usize| {
            self.shapes[column] == Shape::Codes
                && self
                    .table
                    .column(column)
                    .all(|cell| cell.contains(char::is_numeric))
        };
        self.lists_labels() && self.inputs().next().is_some() && self.inputs().all(is_code)
    }

    /// The heading of a label column that is called so, if its labels repeat.
    pub(crate) fn named_label(&self) -> Option<&str> {
        let name = &self.table.names[*self.labels()?.last()?];
        (headings::is_label(name) && !self.lists_labels()).then_some(name)
    }

    fn inputs(&self) -> impl Iterator<Item = usize> + Clone {
        let is_input = |role| matches!(role, Role::Feature | Role::Category | Role::Text);
        (0..self.table.width()).filter(move |&column| is_input(self.roles.of_column[column]))
    }

    /// Whether a tenth of the rows repeat a label, each beside a text of its own.
    pub(crate) fn has_text_for_repeated_labels(&self) -> bool {
        let table = self.table;
        let is_own_text =
            |column| self.shapes[column] == Shape::Text && table.is_listing(&[column]);
        self.labels()
            .is_some_and(|labels| 10 * table.combinations(labels) <= 9 * table.len())
            && self.inputs().any(is_own_text)
    }

    pub(crate) fn has_features(&self) -> bool {
        self.inputs().any(|column| {
            let name = &self.table.names[column];
            self.shapes[column] == Shape::Fractions
                || (self.shapes[column] == Shape::Text
                    && !headings::is_name(name)
                    && !headings::is_node_detail(name))
        })
    }

    pub(crate) fn evidence(&self) -> Option<Evidence> {
        let (table, shapes) = (self.table, &self.shapes);
        if table.declared_roles.iter().any(Option::is_some) {
            return Some(Evidence::Declared);
        }
        if (self.having(Shape::Fractions) > 1 && table.width() > 2)
            || if table.has_header {
                self.is_shown_by_header()
            } else {
                self.is_shown_by_cells()
            }
        {
            return Some(Evidence::Shown);
        }
        let labels = self
            .labels()
            .filter(|_| self.inputs().next().is_some() && table.is_regular())?;
        let name = &table.names[labels[labels.len() - 1]];
        let has_numbers = self.inputs().any(|column| shapes[column].is_numeric())
            && !shapes[labels[0]].is_numeric();
        let repeats_rows = !table.is_listing(&Vec::from_iter(0..table.width()));
        if headings::is_target(name)
            || repeats_rows
            || (has_numbers && !self.lists_labels() && table.width() == 2)
        {
            Some(Evidence::Possible)
        } else {
            None
        }
    }

    fn is_shown_by_cells(&self) -> bool {
        let (table, having) = (self.table, |shape| self.having(shape));
        let measured = having(Shape::Fractions) + having(Shape::Text);
        let is_measured = measured > 0 || (table.width() > 2 && having(Shape::Integers) > 1);
        let has_classes = (0..table.width())
            .any(|column| self.shapes[column] == Shape::Paths && !table.is_listing(&[column]))
            || !table.is_listing(&[table.width().saturating_sub(1)])
            || (having(Shape::Integers) == 0
                && !table.is_listing(&[0])
                && measured + 1 == table.width());
        table.is_regular() && table.width() > 1 && is_measured && has_classes
    }

    fn is_shown_by_header(&self) -> bool {
        let (table, shapes) = (self.table, &self.shapes);
        let features = self
            .roles
            .of_column
            .iter()
            .filter(|&&role| role == Role::Feature)
            .count();
        match self.labels() {
            Some(_) if self.lists_labels() => {
                features > 1
                    || self.inputs().any(|column| {
                        shapes[column] == Shape::Fractions
                            || headings::key(&table.names[column]) == "text"
                    })
            }
            Some(_) => {
                let is_names =
                    |shape: &Shape| matches!(shape, Shape::Names | Shape::Codes | Shape::Integers);
                (self.inputs().next().is_some()
                    && (table.width() > 2 || !shapes.iter().all(is_names)))
                    || self.inputs().any(|column| shapes[column].is_numeric())
            }
            None => {
                (self.inputs().count() > 1
                    && self.inputs().any(|column| shapes[column] != Shape::Names))
                    || (self.having(Shape::Fractions) + self.having(Shape::Text) > 0
                        && self.having(Shape::Codes) == 0)
            }
        }
    }
}
