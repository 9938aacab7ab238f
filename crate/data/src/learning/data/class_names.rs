//! Each class's name and path as a row of text to train on.

use std::sync::Arc;

use nhsvm::{Dataset, Taxonomy};

use crate::columns::{Column, Kind, Values};
use crate::common::Result;
use crate::features::Preprocessor;

/// For each leaf, the names from the top down to it, as words.
pub(crate) fn class_texts(taxonomy: &Taxonomy) -> Vec<String> {
    let text = |&leaf: &usize| {
        let nodes = taxonomy.closure(&[leaf]).into_iter().skip(1);
        let mut text = String::new();
        for name in nodes.map(|node| taxonomy.name(node)) {
            // Names are often identifiers, such as pay_bill or PayBill.
            let mut last = ' ';
            for letter in name.trim_end_matches("(general)").chars() {
                text.extend((last.is_lowercase() && letter.is_uppercase()).then_some(' '));
                text.push(if letter == '_' { ' ' } else { letter });
                last = letter;
            }
            text.push(' ');
        }
        text
    };
    taxonomy.leaves().iter().map(text).collect()
}

impl Preprocessor {
    /// A row for each leaf, with its names in every text column and nothing in the others.
    pub fn class_rows(&self, taxonomy: &Arc<Taxonomy>) -> Result<Arc<Dataset>> {
        let (texts, leaves) = (class_texts(taxonomy), taxonomy.leaves());
        let column = |kind| match kind {
            Kind::Text => Values::Text(texts.clone()),
            Kind::Numbers => Values::Numbers(vec![f64::NAN; leaves.len()]),
            Kind::Categories => Values::Categories(vec![String::new(); leaves.len()]),
            Kind::Sparse => Values::Sparse(vec![Vec::new(); leaves.len()]),
        };
        let columns = Vec::from_iter(
            self.trained_columns()
                .iter()
                .map(|input| Column::new("", column(input.kind))),
        );
        let features = self.transform(&columns, &Vec::from_iter(0..leaves.len()));
        let labels = leaves.iter().map(|&leaf| vec![leaf]).collect();
        Ok(Arc::new(Dataset::new(
            Arc::clone(taxonomy),
            features,
            labels,
        )?))
    }
}
