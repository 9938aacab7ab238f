//! A source's rows, before any edit and any choice of plane.

use std::sync::Arc;

use nhsvm::synth::Generator;
use nhsvm::{Dataset, Matrix, Taxonomy};

use super::sheet::Sheet;
use crate::{Library, Result, Source};

/// Enough to measure accuracy to about a point.
const TEST_ROWS: usize = 1000;
const CHAIN_ROWS: usize = 160;

pub(crate) struct Base {
    pub train: Dataset,
    pub test: Dataset,
    /// The plane of data that has only two features.
    pub sheet: Option<Sheet>,
    pub feature_names: Vec<String>,
    /// What to call each training row and each test row, if they have names.
    pub row_names: [Vec<String>; 2],
    pub notes: Vec<String>,
    pub credit: Option<&'static str>,
}

impl Base {
    pub fn new(source: &Source, seed: u64, library: &Library) -> Result<Self> {
        let draw = |generator: Generator, rows| Self::drawn(&generator, [rows, TEST_ROWS], seed);
        match *source {
            Source::Chain { length } => draw(Generator::redundant_nodes(length)?, CHAIN_ROWS),
            Source::Balanced { depth, rows, noise, .. } => draw(Generator::balanced(depth, noise, seed)?, rows),
            Source::Unbalanced { depth, rows, noise, .. } => draw(Generator::unbalanced(depth, noise, seed)?, rows),
            Source::Dag { rows, noise } => draw(Generator::vehicles(noise)?, rows),
            Source::MultiLabel { rows, noise } => draw(Generator::topics(noise)?, rows),
            Source::Blank => {
                let edges = [("All", "A"), ("All", "B"), ("B", "B1"), ("B", "B2")];
                Self::empty(Arc::new(Taxonomy::from_edges(&edges)?))
            }
            Source::Airports { rows } => super::tables::airports(library.table("airports")?, rows, seed),
            _ => Err(crate::Error::refused("not yet")),
        }
    }

    fn of(train: Dataset, test: Dataset, sheet: Option<Sheet>, feature_names: Vec<String>) -> Self {
        Self { train, test, sheet, feature_names, row_names: Default::default(), notes: Vec::new(), credit: None }
    }

    /// Rows whose two features are places on `sheet`.
    pub(super) fn on_sheet(sheet: Sheet, train: &Dataset, test: &Dataset) -> Result<Self> {
        let lift = |data| sheet.lift(data, super::sheet::own_place);
        let names = sheet.axis_names.to_vec();
        Ok(Self::of(lift(train)?, lift(test)?, Some(sheet), names))
    }

    fn drawn(generator: &Generator, [train_rows, test_rows]: [usize; 2], seed: u64) -> Result<Self> {
        let train = generator.draw(train_rows, 2 * seed)?;
        let test = generator.draw(test_rows, 2 * seed + 1)?;
        if train.features().columns() == 2 {
            return Self::on_sheet(Sheet::square(&train, &test), &train, &test);
        }
        Ok(Self::numbered(train, test))
    }

    fn numbered(train: Dataset, test: Dataset) -> Self {
        let names = (1..=train.features().columns()).map(|feature| format!("x{feature}")).collect();
        Self::of(train, test, None, names)
    }

    fn empty(taxonomy: Arc<Taxonomy>) -> Result<Self> {
        let none = Dataset::new(taxonomy, Matrix::dense(2, Vec::new())?, Vec::new())?;
        Self::on_sheet(Sheet::square(&none, &none), &none, &none)
    }
}
