//! The built-in real data.

use std::sync::Arc;

use nhsvm::{Dataset, Label, Matrix, Node, Taxonomy, split};
use nhsvm_data::{Column, Imported, Rows};

use super::base::Base;
use super::viewport::{Scaling, Viewport};
use crate::{Result, Scene, Table};

/// A degree of longitude over a degree of latitude, across the middle of the United States.
const LONGITUDE_LENGTH: f64 = 0.79;

pub(super) fn airports(table: &Table, rows: usize, seed: u64) -> Result<Base> {
    let (taxonomy, labels) = labelled(table, "United States")?;
    let split = split::holdout(&labels, None, 1.0 - rows as f64 / labels.len() as f64, seed);
    let places = table
        .places
        .iter()
        .flatten()
        .map(|&degrees| degrees as f32)
        .collect();
    let all = Dataset::new(Arc::new(taxonomy), Matrix::dense(2, places)?, labels)?;

    let training_places: Vec<_> = split.train.iter().map(|&row| table.places[row]).collect();
    let scaling = Scaling::standardizing(&training_places);
    let mut viewport = Viewport::around(
        scaling.plane(),
        &table.places,
        ["longitude", "latitude"].map(String::from),
    );
    let bounds = viewport.bounds;
    viewport.aspect =
        Some(LONGITUDE_LENGTH * (bounds.x_max - bounds.x_min) / (bounds.y_max - bounds.y_min));
    Ok(Base {
        row_names: [&split.train, &split.held_out]
            .map(|rows| rows.iter().map(|&row| table.names[row].clone()).collect()),
        credit: Some(
            "Airports: US Federal Aviation Administration, from vega-datasets. Regions, divisions and the states’ outlines: US Census Bureau.",
        ),
        ..Base::in_viewport(
            viewport,
            scaling,
            &all.select(&split.train),
            &all.select(&split.held_out),
        )?
    })
}

pub(super) fn emoji(table: &Table, scene: &Scene) -> Result<Base> {
    Ok(Base {
        credit: Some("Emoji names, keywords and groups: Unicode CLDR, from emojibase-data."),
        ..texts(table, "emoji", "name and keywords", scene)?
    })
}

pub(super) fn animals(table: &Table, scene: &Scene) -> Result<Base> {
    Ok(Base {
        credit: Some("Definitions and taxonomy: WordNet 3.1, © 2011 Princeton University."),
        ..texts(table, "animal", "definition", scene)?
    })
}

/// A table whose rows are one column of text.
fn texts(table: &Table, root: &str, column: &str, scene: &Scene) -> Result<Base> {
    let (taxonomy, labels) = labelled(table, root)?;
    let rows = Rows::new(vec![Column::text(column, table.texts.clone())], labels);
    let base = Base::imported(Imported::new(Arc::new(taxonomy), rows, None)?, scene)?;
    Ok(Base {
        row_names: base.row_numbers.each_ref().map(|numbers| {
            numbers
                .iter()
                .map(|number| table.names.get(number - 1).cloned().unwrap_or_default())
                .collect()
        }),
        licence: table.licence.clone(),
        ..base
    })
}

fn labelled(table: &Table, root: &str) -> Result<(Taxonomy, Vec<Label>)> {
    let mut nodes = vec![Node {
        id: root.into(),
        name: root.into(),
    }];
    let mut edges = Vec::new();
    for path in &table.classes {
        let mut parent = 0;
        for (level, name) in path.iter().enumerate() {
            let id = path[..=level].join(" > ");
            let node = nodes
                .iter()
                .position(|node| node.id == id)
                .unwrap_or(nodes.len());
            if node == nodes.len() {
                nodes.push(Node {
                    id,
                    name: name.clone(),
                });
                edges.push((parent, node));
            }
            parent = node;
        }
    }
    let taxonomy = Taxonomy::new(nodes, &edges)?;
    let leaves: Vec<Label> = table
        .classes
        .iter()
        .map(|path| taxonomy.find(&path.join(" > ")).into_iter().collect())
        .collect();
    Ok((
        taxonomy,
        table
            .labels
            .iter()
            .map(|&class| leaves[class].clone())
            .collect(),
    ))
}
