//! A fitted recipe that turns any row into a model's features.

use std::sync::Arc;

use nhsvm::kernel::Nystrom;
use nhsvm::{Matrix, MatrixBuilder};
use serde::{Deserialize, Serialize};

use super::blocks::given::Given;
use super::blocks::number::Number;
use super::blocks::{AnyBlock, Entry, Scale, Training, count};
use super::part::{self, Length, Lengths, Part};
use super::{Features, PrepareSettings, Weighting};
use crate::columns::{Column, Kind, Schema};

/// Turns rows into features. The inputs' features come in order, then any kernel's, then the constant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "super::stored::Stored")]
pub struct Preprocessor {
    #[serde(rename = "columns")]
    pub(super) inputs: Vec<Input>,
    pub(super) lengths: Lengths,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) kernel: Option<Arc<Nystrom>>,
    pub(super) constant: Option<f64>,
    /// It is only carried here, to be saved with the model.
    #[serde(skip_serializing_if = "Schema::is_empty")]
    pub(crate) schema: Schema,
}

/// A column that a model reads, and the blocks that it feeds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Input {
    pub name: String,
    pub kind: Kind,
    pub blocks: Vec<AnyBlock>,
}

/// A block with the place of its column among the inputs, and of its first feature among all.
pub(super) struct Placed<'a> {
    pub block: &'a AnyBlock,
    pub input: usize,
    pub first: usize,
}

impl Preprocessor {
    /// Fits every block, but no kernel. `more_texts` count as further rows of each text column.
    pub(crate) fn fit(
        columns: &[Column],
        rows: &[usize],
        more_texts: &[String],
        settings: &PrepareSettings,
        features: &Features,
    ) -> Self {
        let is_bag = settings.weighting() != Weighting::None && count::is_bag(columns, rows);
        let training = |column| Training {
            column,
            rows,
            more_texts,
            settings,
            features,
            is_bag,
        };
        let trainings = Vec::from_iter(columns.iter().map(training));
        let inputs = Vec::from_iter(trainings.iter().map(|training| Input {
            name: training.column.name.clone(),
            kind: training.kind(),
            blocks: AnyBlock::fit_all(training),
        }));
        let blocks = (inputs.iter().zip(&trainings))
            .flat_map(|(input, training)| input.blocks.iter().map(move |block| (block, training)));
        let lengths = part::share(&Vec::from_iter(blocks), settings);
        let of_measures = lengths.get(Part::MEASURES.name).filter(|_| !settings.raw);
        Self {
            constant: of_measures
                .map(|length| length.factor())
                .or(features.intercept.then_some(1.0)),
            kernel: None,
            schema: Schema::default(),
            inputs,
            lengths,
        }
    }

    /// For features made elsewhere: each `(name, center, factor)` gives `(value - center) * factor`,
    /// and `constant` follows them.
    pub fn affine(
        columns: impl IntoIterator<Item = (String, f64, f64)>,
        constant: Option<f64>,
    ) -> Self {
        let input = |(name, mean, factor)| Input {
            name,
            kind: Kind::Numbers,
            blocks: vec![AnyBlock::Number(Number(Scale::affine(mean, true, factor)))],
        };
        Self::as_given(
            columns.into_iter().map(input).collect(),
            Part::MEASURES,
            constant,
        )
    }

    /// For the rows of a matrix, which stay as they are.
    pub(crate) fn of_matrix(columns: u32, has_constant: bool) -> Self {
        let input = Input {
            name: "features".into(),
            kind: Kind::Sparse,
            blocks: vec![AnyBlock::Given(Given { columns })],
        };
        Self::as_given(vec![input], Part::WEIGHTS, has_constant.then_some(1.0))
    }

    fn as_given(inputs: Vec<Input>, part: Part, constant: Option<f64>) -> Self {
        let lengths = [(part.name.into(), Length::AsGiven)].into();
        Self {
            inputs,
            lengths,
            kernel: None,
            constant,
            schema: Schema::default(),
        }
    }

    pub(super) fn given(&self) -> Option<&Given> {
        match self.inputs.first()?.blocks.first()? {
            AnyBlock::Given(given) => Some(given),
            _ => None,
        }
    }

    /// The columns of the matrix that it was made for, if it was.
    pub(crate) fn matrix_columns(&self) -> Option<usize> {
        self.given().map(|given| given.columns as usize)
    }

    pub(super) fn blocks(&self) -> impl Iterator<Item = Placed<'_>> {
        let blocks = (self.inputs.iter().enumerate())
            .flat_map(|(place, input)| input.blocks.iter().map(move |block| (place, block)));
        blocks.scan(0, |next, (input, block)| {
            let first = *next;
            *next += block.len();
            Some(Placed {
                block,
                input,
                first,
            })
        })
    }

    /// The number of features that the blocks make.
    pub(super) fn block_features(&self) -> usize {
        self.blocks().map(|placed| placed.block.len()).sum()
    }

    pub(super) fn length(&self, part: Part) -> Length {
        self.lengths[part.name]
    }

    /// The number of features, the constant included.
    pub fn features(&self) -> usize {
        self.kernel_features().end + usize::from(self.has_constant())
    }

    /// Whether the last feature is a constant.
    pub fn has_constant(&self) -> bool {
        self.constant.is_some()
    }

    /// The features' names, in order, without the constant.
    pub fn feature_names(&self) -> impl Iterator<Item = String> + '_ {
        let kernel =
            (1..=self.kernel_features().len()).map(|number| format!("kernel feature {number}"));
        let of_blocks = self.blocks().flat_map(|Placed { block, input, .. }| {
            let column = &self.inputs[input].name;
            (0..block.len()).map(|feature| block.name(column, feature))
        });
        of_blocks.chain(kernel)
    }

    /// The `(center, factor)` with which a number becomes this feature, as `(value - center) * factor`.
    /// Words, categories and constant columns have none.
    pub fn scaling(&self, feature: usize) -> Option<(f64, f64)> {
        let Placed { block, first, .. } = self
            .blocks()
            .find(|placed| feature < placed.first + placed.block.len())?;
        let scale = block
            .scale(feature - first)
            .filter(|scale| scale.factor != 0.0)?;
        Some((
            scale.center(),
            scale.factor * self.length(block.part()).factor(),
        ))
    }

    /// One feature's name, and whether its values fall on both sides of 0. The words of a lone
    /// column do not say which column they are from. None for the kernel's and the constant.
    pub(crate) fn short_name(&self, feature: usize) -> Option<(String, bool)> {
        let Placed {
            block,
            input,
            first,
        } = self
            .blocks()
            .find(|placed| feature < placed.first + placed.block.len())?;
        let (column, feature) = (&self.inputs[input].name, feature - first);
        let name = block.name(column, feature);
        let short = name
            .strip_prefix(&format!("{column}: "))
            .filter(|_| self.inputs.len() == 1);
        Some((
            short.unwrap_or(&name).into(),
            block.scale(feature).is_some_and(|scale| scale.is_centered),
        ))
    }

    /// The features that are words or categories as the user wrote them.
    pub(crate) fn word_features(&self) -> impl Iterator<Item = usize> {
        let words = self.blocks().filter(|placed| placed.block.holds_words());
        words.flat_map(|placed| placed.first..placed.first + placed.block.len())
    }

    /// The columns that a row needs, in order.
    pub fn input_names(&self) -> impl Iterator<Item = &str> {
        self.inputs.iter().map(|input| input.name.as_str())
    }

    /// The columns that held the training rows' labels.
    pub fn label_names(&self) -> impl Iterator<Item = &str> {
        self.schema.labels.iter().map(|(name, _)| name.as_str())
    }

    /// Whether some column is free text.
    pub fn has_text(&self) -> bool {
        self.inputs.iter().any(|input| input.kind == Kind::Text)
    }

    /// Whether rows have about length 1, whatever the units of their values.
    pub(crate) fn scales_rows(&self) -> bool {
        self.lengths.values().all(|length| match *length {
            Length::AsGiven => false,
            Length::Factor(factor) => factor < 1.0,
            Length::EachRow { .. } => true,
        })
    }

    /// The features of `rows`. The columns must match the inputs in order and kind.
    pub(crate) fn transform(&self, columns: &[Column], rows: &[usize]) -> Matrix {
        let of_part = |(name, &length): (&String, &Length)| {
            let blocks = self
                .blocks()
                .filter(|placed| placed.block.part().name == name);
            (length, Vec::from_iter(blocks))
        };
        let parts = Vec::from_iter(self.lengths.iter().map(of_part));
        let constant = self.constant.map(|value| (self.block_features(), value));
        let mut matrix =
            MatrixBuilder::new(self.block_features() + usize::from(self.has_constant()));
        let (mut entries, mut spans) = (Vec::<Entry>::new(), Vec::new());
        for &row in rows {
            for (length, blocks) in &parts {
                let start = entries.len();
                for placed in blocks {
                    let from = entries.len();
                    placed
                        .block
                        .transform(columns[placed.input].cell(row), &mut entries);
                    spans.push(from..entries.len());
                }
                let bulk = length.bulk(&entries[start..]);
                for (placed, span) in blocks.iter().zip(spans.drain(..)) {
                    let own = &mut entries[span];
                    placed.block.weigh(own, bulk);
                    own.iter_mut().for_each(|entry| entry.0 += placed.first);
                }
                length.apply(&mut entries[start..]);
            }
            let all = entries.drain(..).chain(constant);
            matrix.push_row(all.map(|(feature, value)| (feature as u32, value as f32)));
        }
        match self.kernel {
            Some(_) => self.curved(&matrix.finish()),
            None => matrix.finish(),
        }
    }

    /// The features of a matrix's rows, where they are more than its own; see [`Self::of_matrix`].
    pub(crate) fn extended(&self, rows: &Matrix) -> Option<Matrix> {
        let with_constant = self.constant.map(|constant| {
            let mut matrix = MatrixBuilder::new(rows.columns() + 1);
            for row in (0..rows.rows()).map(|row| rows.row(row)) {
                let own = row.indices.iter().copied().zip(row.values.iter().copied());
                matrix.push_row(own.chain([(rows.columns() as u32, constant as f32)]));
            }
            matrix.finish()
        });
        match self.kernel {
            Some(_) => Some(self.curved(with_constant.as_ref().unwrap_or(rows))),
            None => with_constant,
        }
    }

    /// How many of each row's numbers, categories and distinct terms are not zero.
    pub(crate) fn filled_per_row(&self, columns: &[Column], rows: usize) -> Vec<usize> {
        let (mut filled, mut entries) = (vec![0; rows], Vec::new());
        for Placed { block, input, .. } in self.blocks() {
            for (row, filled) in filled.iter_mut().enumerate() {
                let (kind, cell) = (self.inputs[input].kind, columns[input].cell(row));
                *filled += match kind {
                    Kind::Numbers => usize::from(cell.number() != 0.0),
                    Kind::Sparse => cell.pairs().iter().filter(|pair| pair.1 != 0.0).count(),
                    Kind::Categories | Kind::Text => {
                        block.transform(cell, &mut entries);
                        entries.drain(..).len()
                    }
                };
            }
        }
        filled
    }

    /// A sentence on what is done to the values, given the settings that it was fitted with.
    pub(crate) fn describe(&self, settings: &PrepareSettings) -> String {
        let scales = |part: Part| {
            self.lengths
                .get(part.name)
                .is_some_and(|length| *length != Length::AsGiven)
        };
        let weighted = match settings.weighting() {
            Weighting::Bm25 => "counts weighted by BM25",
            _ => "counts weighted by tf-idf",
        };
        let steps = [
            scales(Part::MEASURES).then_some("numbers standardized"),
            scales(Part::TERMS).then_some(weighted),
            scales(Part::WEIGHTS).then_some("rows scaled to length 1"),
            self.has_constant().then_some("a constant feature added"),
        ];
        match Vec::from_iter(steps.into_iter().flatten())[..] {
            [] => "as given".into(),
            ref taken => taken.join(", "),
        }
    }
}
