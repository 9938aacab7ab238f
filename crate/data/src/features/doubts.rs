//! What a model cannot make of new rows: words and categories that it never saw, and huge values.

use nhsvm::Matrix;

use super::Preprocessor;
use super::preprocessor::Input;
use crate::columns::{Cell, Column, Kind, Trained, TrainedColumn};
use crate::common::{Error, ErrorKind, quoted};

/// Features are single-precision numbers, and a score is a sum of their products with weights.
const LARGEST_FEATURE: f32 = 1e30;

const EXTREME: &str = "an extreme number";

/// Why a row's prediction deserves less trust than the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    Blank,
    /// The input, by its place, holds a number far beyond any in the training rows.
    Extreme(usize),
    /// The input, by its place, holds only what training never saw.
    Unseen(usize),
}

impl Doubt {
    /// Whether the row's huge scores would pass for certainty.
    pub(crate) fn is_extreme(&self) -> bool {
        matches!(self, Self::Extreme(_))
    }
}

impl Input {
    fn is_extreme(&self, cell: Cell<'_>) -> bool {
        self.blocks.iter().any(|block| block.is_extreme(cell))
    }
}

impl Preprocessor {
    /// What a reader of new rows must know of each input.
    pub(crate) fn trained_columns(&self) -> Vec<TrainedColumn<'_>> {
        let columns = self.inputs.iter().enumerate().map(|(place, input)| {
            let numbers = input.blocks.iter().filter(|_| input.kind == Kind::Numbers);
            let scale = numbers
                .filter(|block| block.len() > 0)
                .find_map(|block| block.scale(0));
            let magnitude = scale.map_or(0.0, |scale| {
                match scale.is_centered && scale.factor != 0.0 {
                    true => libm::hypot(scale.mean, scale.factor.recip()),
                    false => scale.mean.abs(),
                }
            });
            let notation = self.schema.notations.get(place).and_then(Option::as_ref);
            TrainedColumn {
                name: &input.name,
                kind: input.kind,
                trained: Trained {
                    notation,
                    magnitude,
                },
            }
        });
        columns.collect()
    }

    /// The doubts about one row of columns that match the inputs, and whether anything in it is known.
    pub(crate) fn doubts(&self, columns: &[Column], row: usize) -> (Vec<Doubt>, bool) {
        let (mut doubts, mut is_any_known) = (Vec::new(), false);
        for (place, (input, column)) in self.inputs.iter().zip(columns).enumerate() {
            match column.cell(row) {
                cell if cell.is_blank() => {}
                cell if input.is_extreme(cell) => {
                    doubts.push(Doubt::Extreme(place));
                    is_any_known = true;
                }
                cell if input.blocks.iter().any(|block| block.knows(cell)) => is_any_known = true,
                _ => doubts.push(Doubt::Unseen(place)),
            }
        }
        if doubts.is_empty() && !is_any_known {
            doubts.push(Doubt::Blank);
        }
        (doubts, is_any_known)
    }

    /// For each input that has any, its column and the rows whose numbers are far beyond the rest.
    pub(crate) fn extreme_cells<'a>(
        &'a self,
        columns: &'a [Column],
    ) -> impl Iterator<Item = (&'a Column, Vec<usize>)> {
        let rows = |(input, column): (&Input, &'a Column)| {
            (
                column,
                Vec::from_iter((0..column.len()).filter(|&row| input.is_extreme(column.cell(row)))),
            )
        };
        self.inputs
            .iter()
            .zip(columns)
            .map(rows)
            .filter(|(_, rows)| !rows.is_empty())
    }

    /// A row's flag. Scripts match on its words, so it does not name the columns of extreme numbers.
    pub(crate) fn flag(&self, doubts: &[Doubt]) -> Option<String> {
        let others = doubts.iter().filter(|doubt| !doubt.is_extreme());
        let mut words = Vec::from_iter(others.map(|doubt| self.worded(doubt)));
        words.extend(doubts.iter().any(Doubt::is_extreme).then(|| EXTREME.into()));
        (!words.is_empty()).then(|| words.join("; "))
    }

    /// The doubt in a few words.
    pub(crate) fn worded(&self, doubt: &Doubt) -> String {
        let input = match doubt {
            Doubt::Blank => return "blank".into(),
            Doubt::Extreme(place) => return format!("{EXTREME} in {}", self.inputs[*place].name),
            Doubt::Unseen(place) => &self.inputs[*place],
        };
        match input.kind {
            Kind::Text => format!("no known word in {}", input.name),
            Kind::Sparse => "no known feature".into(),
            _ => format!("unseen category in {}", input.name),
        }
    }

    /// The features of all the columns' rows, or the place of the first that cannot be scored.
    pub(crate) fn transform_new(&self, columns: &[Column]) -> Result<Matrix, (usize, Error)> {
        let rows = Vec::from_iter(0..columns.first().map_or(0, Column::len));
        if let Some(given) = self.given() {
            let pairs = rows.iter().flat_map(|&row| {
                columns[0]
                    .cell(row)
                    .pairs()
                    .iter()
                    .map(move |pair| (row, pair.0))
            });
            if let Some((row, index)) = { pairs }.find(|&(_, index)| !given.has(index)) {
                let cause = format!(
                    "the model was trained on a matrix, whose features count from 1 to {}, so there is no feature {index}",
                    given.columns
                );
                return Err((row, ErrorKind::Rows.because(cause)));
            }
        }
        let features = self.transform(columns, &rows);
        self.check_size(&features).map(|()| features)
    }

    /// Refuses the first row, by its place, whose features are too large to score.
    pub(crate) fn check_size(&self, features: &Matrix) -> Result<(), (usize, Error)> {
        let huge = |row| {
            features
                .row(row)
                .entries()
                .find(|(_, value)| value.is_nan() || value.abs() > LARGEST_FEATURE)
        };
        let Some((row, feature)) = (0..features.rows()).find_map(|row| Some((row, huge(row)?.0)))
        else {
            return Ok(());
        };
        let name = quoted(&self.feature_names().nth(feature).unwrap_or_default());
        let cause = format!(
            "the value of {name} is too large to score, and far beyond any in the training data"
        );
        Err((row, ErrorKind::Rows.because(cause)))
    }
}
