//! A map of three branches that is exact in any dimension.

use nhsvm::Model;
use nhsvm::weights::path_sums;

use nhsvm_data::evaluation::Sample;

/// More points than this would only hide each other.
const MOST_POINTS: usize = 1200;

/// Rows on a map.
#[derive(Clone, Debug, Default)]
pub struct Places {
    /// The branch that the model prefers, by its place among the three.
    pub preferred: Vec<usize>,
    pub rows: Vec<usize>,
    /// For each row, the position among the branches of the one that holds its label.
    pub branches: Vec<usize>,
    pub places: Vec<[f64; 2]>,
    /// Whether the model prefers a branch that holds none of the row's label.
    pub mistakes: Vec<bool>,
}

/// An even sample of the test rows under `branches`, or of the training rows if there are no
/// test rows, each with the positions of the branches that hold it.
pub(super) fn rows_under(sample: &Sample, branches: &[usize]) -> Vec<(usize, Vec<usize>)> {
    let taxonomy = sample.taxonomy();
    let marks: Vec<_> = branches.iter().map(|&node| taxonomy.below(node)).collect();
    let holders = |row| {
        let label = taxonomy.known(sample.label(row));
        let holds = |&branch: &usize| label.iter().any(|&leaf| marks[branch][leaf]);
        (row, (0..marks.len()).filter(holds).collect::<Vec<_>>())
    };
    let all = if sample.test.is_empty() {
        0..sample.train.len()
    } else {
        sample.test_rows()
    };
    let rows: Vec<_> = all.map(holders).filter(|row| !row.1.is_empty()).collect();
    // An odd step does not fall in with classes that take turns.
    let step = rows.len().div_ceil(MOST_POINTS) | 1;
    rows.into_iter().step_by(step).collect()
}

/// A branch's score s is the best of its leaves, and a row lies at
/// ((s_A − s_B)/√2, (s_A + s_B − 2 s_C)/√6). The model then prefers A in the 120° sector around
/// 30°, B in that around 150°, and C in that around 270°.
pub fn three_way_map(sample: &Sample, model: &Model, branches: [usize; 3]) -> Places {
    let taxonomy = model.taxonomy();
    let marks = branches.map(|node| taxonomy.below(node));
    let mut map = Places::default();
    for (row, holders) in rows_under(sample, &branches) {
        let by_leaf = path_sums(taxonomy, &model.node_scores(sample.row(row)));
        let scores = marks.each_ref().map(|is_below| {
            let leaves = taxonomy
                .leaves()
                .iter()
                .zip(&by_leaf)
                .filter(|(leaf, _)| is_below[**leaf]);
            leaves.fold(f64::MIN, |best, (_, &score)| best.max(score))
        });
        let [a, b, c] = scores;
        map.places
            .push([(a - b) / 2f64.sqrt(), (a + b - 2.0 * c) / 6f64.sqrt()]);
        map.mistakes
            .push(holders.iter().all(|&own| scores[own] < a.max(b).max(c)));
        map.preferred
            .push(if c > a.max(b) { 2 } else { usize::from(b > a) });
        map.branches.push(holders[0]);
        map.rows.push(row);
    }
    map
}
