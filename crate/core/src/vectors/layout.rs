//! The layout that scores a problem's rows fastest, and those rows as it wants them.

use std::sync::Arc;

use super::Vectors;
use super::by_feature::ByFeature;
use super::by_slot::BySlot;
use super::index::{Index, Postings};
use crate::{Matrix, Row};

/// Shorter dense rows fill too few SIMD lanes to be worth a dot product each.
const SHORTEST_LONG_ROW: usize = 16;

pub(crate) enum Layout {
    BySlot { slots: usize, features: usize },
    ByFeature(Runs),
}

/// Rows with their features looked up in an index, and sorted into four runs.
pub(crate) struct Runs {
    index: Arc<Index>,
    entries: Vec<(u32, f32)>,
    /// Where each run of each row starts, then where the last one ends.
    starts: Vec<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct TrainingRow<'a> {
    pub number: usize,
    pub features: Row<'a>,
    /// In a layout by feature: the numbers of each part's full columns, then of each part's rare
    /// features, with the row's values.
    pub(super) runs: [&'a [(u32, f32)]; 4],
}

impl Layout {
    pub fn for_rows(matrix: &Matrix, slots: usize, is_multi_label: bool) -> Self {
        let features = matrix.columns();
        if matrix.is_dense() && features >= SHORTEST_LONG_ROW {
            return Self::BySlot { slots, features };
        }
        let kind = if is_multi_label || matrix.is_dense() {
            Postings::None
        } else {
            Postings::Rows
        };
        let index = Index::new(kind, [slots, features, matrix.rows()], &|row| {
            matrix.row(row)
        });
        Self::ByFeature(Runs::new(Arc::new(index), matrix))
    }

    pub fn zeros(&self) -> Vectors {
        match self {
            Self::BySlot { slots, features } => Vectors::BySlot(BySlot::zeros(*slots, *features)),
            Self::ByFeature(runs) => Vectors::ByFeature(ByFeature::zeros(Arc::clone(&runs.index))),
        }
    }

    /// Whether [`Vectors::set_line`] has anything to set.
    pub fn has_line(&self, line: usize) -> bool {
        match self {
            Self::BySlot { .. } => true,
            Self::ByFeature(runs) => runs.index.is_full(line),
        }
    }

    /// Whether two threads can each take a part of the features.
    pub fn has_parts(&self) -> bool {
        matches!(self, Self::ByFeature(runs) if runs.index.parts > 1)
    }

    /// A row of the `matrix` that this is for.
    #[inline]
    pub fn row<'a>(&'a self, matrix: &'a Matrix, number: usize) -> TrainingRow<'a> {
        match self {
            Self::BySlot { .. } => TrainingRow {
                number,
                features: matrix.row(number),
                runs: [&[]; 4],
            },
            Self::ByFeature(runs) => runs.row(matrix, number),
        }
    }
}

impl Runs {
    pub(super) fn new(index: Arc<Index>, matrix: &Matrix) -> Self {
        let (mut entries, mut starts) = (Vec::with_capacity(matrix.non_zeros()), vec![0]);
        let mut runs: [Vec<_>; 4] = Default::default();
        for row in (0..matrix.rows()).map(|row| matrix.row(row)) {
            for (feature, value) in row.entries() {
                let (run, number) = index.run_of(feature);
                runs[run].push((number, value));
            }
            for run in &mut runs {
                entries.append(run);
                starts.push(entries.len());
            }
        }
        Self {
            index,
            entries,
            starts,
        }
    }

    #[inline]
    pub(super) fn row<'a>(&'a self, matrix: &'a Matrix, number: usize) -> TrainingRow<'a> {
        let starts = &self.starts[4 * number..][..5];
        let run = |run: usize| &self.entries[starts[run]..starts[run + 1]];
        TrainingRow {
            number,
            features: matrix.row(number),
            runs: [run(0), run(1), run(2), run(3)],
        }
    }
}

impl TrainingRow<'_> {
    /// Reads its first and last value, to bring it into the cache.
    #[inline]
    pub fn touch(&self) -> f32 {
        let ends = |run: &[(u32, f32)]| run.first().zip(run.last()).map(|(a, b)| a.1 + b.1);
        let (values, [first, second, ..]) = (self.features.values, self.runs);
        let of_values = || values.first().unwrap_or(&0.0) + values.last().unwrap_or(&0.0);
        ends(first).unwrap_or_else(of_values) + ends(second).unwrap_or(0.0)
    }
}
