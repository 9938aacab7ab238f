//! The list of classes in a Clus ARFF header: paths for a tree, `parent/child` pairs for a DAG.

use super::{Declared, Draft};
use crate::common::Result;
use crate::reading::context::Context;
use crate::reading::table::Hierarchy;

pub(crate) fn read(hierarchy: &Hierarchy, context: &mut Context<'_>) -> Result<Declared> {
    classes(&hierarchy.classes, hierarchy.has_path_labels, context)
        .map_err(|error| error.at(hierarchy.line))
}

fn classes(classes: &str, has_path_labels: bool, context: &mut Context<'_>) -> Result<Declared> {
    let separator = if classes.contains('/') { '/' } else { '.' };
    let classes = classes
        .trim_matches(['{', '}'])
        .split(',')
        .map(str::trim)
        .filter(|class| !class.is_empty());
    let pairs: Option<Vec<_>> = classes
        .clone()
        .map(|class| {
            class
                .split_once('/')
                .filter(|(_, child)| !child.contains('/'))
        })
        .collect();
    let mut draft = Draft::new(context.limits);
    if let Some(pairs) = pairs.filter(|pairs| {
        !has_path_labels
            || pairs
                .iter()
                .any(|(parent, _)| parent.eq_ignore_ascii_case("root"))
    }) {
        for (parent, child) in pairs {
            draft.link(parent, child)?;
        }
        return draft.finish("the ARFF header, in the DAG spelling", context);
    }
    for class in classes {
        let (mut parent, mut length) = (None, 0);
        for step in class.split(separator) {
            let node = draft.step(parent, step)?;
            length += step.len();
            // A step such as "7" means nothing by itself, so Clus calls the class "1/1/7".
            if step.len() <= 2 {
                draft.rename(node, &class[..length]);
            }
            draft.code(&class[..length], node);
            (parent, length) = (Some(node), length + 1);
        }
    }
    draft.finish("the ARFF header, in the tree spelling", context)
}
