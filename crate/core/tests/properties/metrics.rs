use nhsvm::metrics::{confusion, evaluate};
use nhsvm::{Label, Node, Taxonomy};

use crate::support::animals;

const FISH: usize = 1;
const CAT: usize = 3;
const DOG: usize = 4;

fn labels(labels: &[&[usize]]) -> Vec<Label> {
    labels.iter().map(|label| label.to_vec()).collect()
}

#[test]
fn single_labels_by_hand() {
    let truth = labels(&[&[CAT], &[CAT], &[DOG], &[FISH]]);
    let predicted = labels(&[&[CAT], &[DOG], &[FISH], &[FISH]]);
    let metrics = evaluate(&animals(), &truth, &predicted);
    assert_eq!(
        (metrics.accuracy, metrics.exact_match, metrics.micro_f1),
        (0.5, 0.5, 0.5)
    );
    assert!((metrics.macro_f1 - 4.0 / 9.0).abs() < 1e-12);
    assert_eq!(
        (metrics.hierarchical_precision, metrics.hierarchical_recall),
        (4.0 / 6.0, 4.0 / 7.0)
    );
    assert_eq!(
        (metrics.hierarchical_f1, metrics.mean_tree_distance),
        (8.0 / 13.0, 1.25)
    );
    let by_depth: Vec<_> = metrics
        .by_depth
        .iter()
        .map(|at| (at.depth, at.rows, at.accuracy))
        .collect();
    assert_eq!(by_depth, [(1, 1, 1.0), (2, 3, 1.0 / 3.0)]);
}

#[test]
fn label_sets_by_hand() {
    let truth = labels(&[&[CAT, DOG], &[FISH]]);
    let predicted = labels(&[&[CAT], &[FISH]]);
    let metrics = evaluate(&animals(), &truth, &predicted);
    assert_eq!(
        (metrics.accuracy, metrics.exact_match, metrics.micro_f1),
        (0.75, 0.5, 0.8)
    );
    let cells: Vec<_> = confusion(&truth, &predicted)
        .iter()
        .map(|cell| (cell.truth, cell.predicted, cell.rows))
        .collect();
    assert_eq!(cells, [(FISH, FISH, 1.0), (CAT, CAT, 1.0), (DOG, CAT, 1.0)]);
}

#[test]
fn a_class_that_the_taxonomy_lacks_is_a_miss() {
    let metrics = evaluate(
        &animals(),
        &labels(&[&[], &[CAT, 9]]),
        &labels(&[&[CAT], &[CAT]]),
    );
    assert_eq!((metrics.accuracy, metrics.exact_match), (0.25, 0.0));
}

#[test]
fn nodes_of_one_name_are_not_one_node() {
    let nodes = ["a", "b", "c"].map(|id| Node {
        id: id.into(),
        name: "other".into(),
    });
    let taxonomy = Taxonomy::new(nodes.to_vec(), &[(0, 1), (0, 2)]).unwrap();
    let metrics = evaluate(&taxonomy, &labels(&[&[1]]), &labels(&[&[2]]));
    assert_eq!((metrics.accuracy, metrics.hierarchical_f1), (0.0, 0.0));
}
