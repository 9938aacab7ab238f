//! Every public item at release a09184b.

const _: () = { fn _f(depth: usize, rows: usize, dimension: usize, noise: f64, seed: u64) -> nhsvm::Result<nhsvm::Dataset> { nhsvm::experiment::balanced(depth, rows, dimension, noise, seed) } };
const _: () = { fn _f(depth: usize, rows: usize, dimension: usize, noise: f64, seed: u64) -> nhsvm::Result<nhsvm::Dataset> { nhsvm::experiment::unbalanced(depth, rows, dimension, noise, seed) } };

const _: () = { fn _f(x: nhsvm::experiment::Size) -> bool { matches!(x, nhsvm::experiment::Size::Paper | nhsvm::experiment::Size::Quick) } };
const _: () = { fn _f() -> &'static [nhsvm::experiment::Size] { nhsvm::experiment::Size::ALL } };
const _: () = { fn _f(x: nhsvm::experiment::Size) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(x: nhsvm::experiment::Study) -> bool { matches!(x, nhsvm::experiment::Study::Table3 | nhsvm::experiment::Study::Imbalance | nhsvm::experiment::Study::TrainingRows | nhsvm::experiment::Study::Grid) } };
const _: () = { fn _f() -> &'static [nhsvm::experiment::Study] { nhsvm::experiment::Study::ALL } };
const _: () = { fn _f(x: nhsvm::experiment::Study) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(study: nhsvm::experiment::Study, repeats: u32, size: nhsvm::experiment::Size, seed: u32) -> nhsvm::experiment::StudySettings { nhsvm::experiment::StudySettings { study, repeats, size, seed } } };
const _: () = { fn _f(x: nhsvm::experiment::StudySettings) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::experiment::Trial) -> (nhsvm::experiment::StudySettings, String, String, u32, nhsvm::ModelSpec, Option<usize>, usize, usize, Option<nhsvm::experiment::Published>) { (x.settings, x.condition, x.series, x.repeat, x.spec, x.cut_leaves, x.depth, x.training_rows, x.paper) } };
const _: () = { fn _f(x: nhsvm::experiment::Trial) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(settings: &'a nhsvm::experiment::StudySettings) -> Vec<nhsvm::experiment::Trial> { nhsvm::experiment::plan(settings) } };

const _: () = { fn _f(x: nhsvm::experiment::Difference) -> (String, String, String, usize, f64, Option<(f64, f64)>, Option<f64>) { (x.condition, x.first, x.second, x.repeats, x.mean, x.interval, x.paper) } };
const _: () = { fn _f(x: nhsvm::experiment::Difference) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::experiment::Published) -> (f64, f64) { (x.mean, x.deviation) } };
const _: () = { fn _f(x: nhsvm::experiment::Published) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::experiment::Summary) -> (Vec<nhsvm::experiment::SummaryCell>, Vec<nhsvm::experiment::Difference>) { (x.cells, x.differences) } };
const _: () = { fn _f(x: nhsvm::experiment::Summary) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::experiment::SummaryCell) -> (String, String, usize, f64, Option<f64>, f64, Option<nhsvm::experiment::Published>) { (x.condition, x.series, x.repeats, x.mean, x.deviation, x.widest_gap, x.paper) } };
const _: () = { fn _f(x: nhsvm::experiment::SummaryCell) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(results: &'a [nhsvm::experiment::TrialResult]) -> nhsvm::experiment::Summary { nhsvm::experiment::summarize(results) } };

const _: () = { fn _f(x: nhsvm::experiment::TrialResult) -> (nhsvm::experiment::Trial, nhsvm::ModelSpec, f64, f64) { (x.trial, x.chosen, x.accuracy, x.gap) } };
const _: () = { fn _f(x: nhsvm::experiment::TrialResult) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(trial: &'a nhsvm::experiment::Trial) -> nhsvm::Result<nhsvm::experiment::TrialRun> { nhsvm::experiment::TrialRun::new(trial) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::experiment::TrialRun, work: u64) -> Option<nhsvm::experiment::TrialResult> { nhsvm::experiment::TrialRun::step(x, work) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::experiment::TrialRun) -> f64 { nhsvm::experiment::TrialRun::progress(x) } };
const _: () = { fn _f(x: nhsvm::experiment::TrialRun) { fn has(_: impl Send) {} has(x) } };

const _: () = { fn _f(x: nhsvm::inference::Prediction) -> (Vec<usize>, f64, bool) { (x.leaves, x.score, x.exact) } };
const _: () = { fn _f(x: nhsvm::inference::Prediction) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::inference::Relaxed) -> (Vec<f64>, f64) { (x.membership, x.value) } };
const _: () = { fn _f(x: nhsvm::inference::Relaxed) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, reward: &'a [f64]) -> nhsvm::Result<nhsvm::Prediction> { nhsvm::inference::best_label_set(taxonomy, reward) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, reward: &'a [f64]) -> nhsvm::Result<nhsvm::inference::Relaxed> { nhsvm::inference::relaxed_label_set(taxonomy, reward) } };

const _: () = { fn _f(x: nhsvm::metrics::Metrics) -> (usize, f64, f64, f64, f64, f64, f64, f64, f64, Vec<nhsvm::metrics::DepthAccuracy>) { (x.rows, x.accuracy, x.exact_match, x.micro_f1, x.macro_f1, x.hierarchical_precision, x.hierarchical_recall, x.hierarchical_f1, x.mean_tree_distance, x.by_depth) } };
const _: () = { fn _f(x: nhsvm::metrics::Metrics) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::metrics::DepthAccuracy) -> (usize, usize, f64) { (x.depth, x.rows, x.accuracy) } };
const _: () = { fn _f(x: nhsvm::metrics::DepthAccuracy) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::metrics::ConfusionCell) -> (usize, usize, f64) { (x.truth, x.predicted, x.rows) } };
const _: () = { fn _f(x: nhsvm::metrics::ConfusionCell) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, truth: &'a [nhsvm::Label], predicted: &'a [nhsvm::Label]) -> nhsvm::metrics::Metrics { nhsvm::metrics::evaluate(taxonomy, truth, predicted) } };
const _: () = { fn _f<'a>(truth: &'a [nhsvm::Label], predicted: &'a [nhsvm::Label]) -> Vec<nhsvm::metrics::ConfusionCell> { nhsvm::metrics::confusion(truth, predicted) } };

const _: () = { fn _f(x: nhsvm::norms::Norms) -> (f64, f64, f64, f64) { (x.frobenius, x.trace, x.shared, x.structured_shared) } };
const _: () = { fn _f(x: nhsvm::norms::Norms) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, rows: &'a [Vec<f64>]) -> nhsvm::Result<nhsvm::norms::Norms> { nhsvm::norms::matrix_norms(taxonomy, rows) } };

const _: () = { fn _f(origin: Vec<f64>, steps: [Vec<f64>; 2]) -> nhsvm::plane::Plane { nhsvm::plane::Plane::through(origin, steps) } };
const _: () = { fn _f<'a>(data: &'a nhsvm::Dataset) -> nhsvm::plane::Plane { nhsvm::plane::Plane::principal(data) } };
const _: () = { fn _f<'a>(data: &'a nhsvm::Dataset) -> nhsvm::plane::Plane { nhsvm::plane::Plane::separating(data) } };
const _: () = { fn _f<'a>(data: &'a nhsvm::Dataset, features: [usize; 2]) -> nhsvm::plane::Plane { nhsvm::plane::Plane::of_features(data, features) } };
const _: () = { fn _f(x: nhsvm::plane::Plane, scalings: [(f64, f64); 2]) -> nhsvm::plane::Plane { nhsvm::plane::Plane::unscaled(x, scalings) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::plane::Plane, row: nhsvm::Row<'a>) -> nhsvm::regions::Point { nhsvm::plane::Plane::project(x, row) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::plane::Plane, a1: nhsvm::regions::Point) { let _: &dyn Iterator<Item = (u32, f32)> = &nhsvm::plane::Plane::features_at(x, a1); } };
const _: () = { fn _f<'a>(x: &'a nhsvm::plane::Plane, places: impl IntoIterator<Item = nhsvm::regions::Point>) -> nhsvm::Matrix { nhsvm::plane::Plane::lift(x, places) } };
const _: () = { fn _f(x: nhsvm::plane::Plane) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };
const _: () = { fn _f() -> nhsvm::random::Random { nhsvm::random::seeded(0) } };
const _: () = { fn _f(seed: u64) -> nhsvm::random::Random { nhsvm::random::seeded(seed) } };
const _: () = { fn _f<'a>(random: &'a mut nhsvm::random::Random) -> f64 { nhsvm::random::normal(random) } };
const _: () = { fn _f(x: nhsvm::regions::Point) -> [f64; 2] { x } };

const _: () = { fn _f(x_min: f64, x_max: f64, y_min: f64, y_max: f64) -> nhsvm::regions::Bounds { nhsvm::regions::Bounds { x_min, x_max, y_min, y_max } } };
const _: () = { fn _f(x: nhsvm::regions::Bounds) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::regions::Region) -> (Vec<usize>, Vec<[f64; 2]>, [f64; 2], f64) { (x.leaves, x.polygon, x.anchor, x.area) } };
const _: () = { fn _f(x: nhsvm::regions::Region) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::regions::Border) -> ([f64; 2], [f64; 2], usize) { (x.from, x.to, x.depth) } };
const _: () = { fn _f(x: nhsvm::regions::Border) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::regions::Partition) -> (Vec<nhsvm::regions::Region>, Vec<nhsvm::regions::Border>, bool) { (x.regions, x.borders, x.exact) } };
const _: () = { fn _f(x: nhsvm::regions::Partition) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, multi_label: bool, bounds: nhsvm::regions::Bounds, node_scores: impl Fn(nhsvm::regions::Point) -> Vec<f64>) -> nhsvm::regions::Partition { nhsvm::regions::partition(taxonomy, multi_label, bounds, node_scores) } };
const _: () = { fn _f<'a>(one: &'a [nhsvm::regions::Region], other: &'a [nhsvm::regions::Region], bounds: nhsvm::regions::Bounds) -> (Vec<Vec<nhsvm::regions::Point>>, f64) { nhsvm::regions::disagreement(one, other, bounds) } };

const _: () = { fn _f(x: nhsvm::selection::TuneSettings) -> (u64, f64, u32, f64, u32) { (x.seed, x.path_tolerance, x.path_passes, x.tolerance, x.max_passes) } };
const _: () = { fn _f(x: nhsvm::selection::TuneSettings) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + Default) {} has(x) } };

const _: () = { fn _f(x: nhsvm::selection::Curve) -> (nhsvm::AlphaRule, nhsvm::Margin, Vec<nhsvm::selection::CurvePoint>) { (x.alpha, x.margin, x.points) } };
const _: () = { fn _f(x: nhsvm::selection::Curve) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::selection::CurvePoint) -> (f64, f64, f64) { (x.lambda, x.accuracy, x.gap) } };
const _: () = { fn _f(x: nhsvm::selection::CurvePoint) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::selection::Tuned) -> (nhsvm::ModelSpec, f64, nhsvm::Status, nhsvm::Certificate, nhsvm::Model) { (x.spec, x.held_out_accuracy, x.status, x.certificate, x.model) } };
const _: () = { fn _f(x: nhsvm::selection::Tuned) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f<'a>(data: &'a nhsvm::Dataset, spec: &'a nhsvm::ModelSpec, settings: nhsvm::selection::TuneSettings) -> nhsvm::Result<nhsvm::selection::Tuner> { nhsvm::selection::Tuner::new(data, spec, settings) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::selection::Tuner, work: u64) -> bool { nhsvm::selection::Tuner::step(x, work) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::selection::Tuner) -> bool { nhsvm::selection::Tuner::stop_choosing(x) } };
const _: () = { fn _f(x: nhsvm::selection::Tuner) -> nhsvm::selection::Tuned { nhsvm::selection::Tuner::finish(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::selection::Tuner) -> f64 { nhsvm::selection::Tuner::progress(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::selection::Tuner) -> Vec<nhsvm::selection::Curve> { nhsvm::selection::Tuner::curves(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::selection::Tuner) -> Option<nhsvm::selection::Tuned> { nhsvm::selection::Tuner::outcome(x) } };
const _: () = { fn _f(x: nhsvm::selection::Tuner) { fn has(_: impl Send) {} has(x) } };

const _: () = { fn _f(x: nhsvm::solver::Certificate) -> (f64, f64, f64, f64) { (x.primal, x.dual, x.gap, x.passes) } };
const _: () = { fn _f(x: nhsvm::solver::Certificate) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::solver::Method) -> bool { matches!(x, nhsvm::solver::Method::Auto | nhsvm::solver::Method::Sgd) } };
const _: () = { fn _f() -> &'static [nhsvm::solver::Method] { nhsvm::solver::Method::ALL } };
const _: () = { fn _f(x: nhsvm::solver::Method) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(x: nhsvm::solver::SolverSettings) -> (nhsvm::Method, f64, u32, u64) { (x.method, x.tolerance, x.max_passes, x.seed) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::solver::SolverSettings) -> nhsvm::Result<()> { nhsvm::solver::SolverSettings::check(x) } };
const _: () = { fn _f(x: nhsvm::solver::SolverSettings) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + Default) {} has(x) } };

const _: () = { fn _f(x: nhsvm::solver::Status) -> bool { matches!(x, nhsvm::solver::Status::Running | nhsvm::solver::Status::Converged | nhsvm::solver::Status::PassLimit | nhsvm::solver::Status::Stalled | nhsvm::solver::Status::Stopped) } };
const _: () = { fn _f() -> &'static [nhsvm::solver::Status] { nhsvm::solver::Status::ALL } };
const _: () = { fn _f(x: nhsvm::solver::Status) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(x: nhsvm::solver::WarmStart) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(problem: nhsvm::Problem, settings: nhsvm::SolverSettings) -> nhsvm::Result<nhsvm::solver::Solver> { nhsvm::solver::Solver::new(problem, settings) } };
const _: () = { fn _f(problem: nhsvm::Problem, settings: nhsvm::SolverSettings, earlier: nhsvm::WarmStart) -> nhsvm::Result<nhsvm::solver::Solver> { nhsvm::solver::Solver::resume(problem, settings, earlier) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::solver::Solver, work: u64) -> nhsvm::Status { nhsvm::solver::Solver::step(x, work) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::solver::Solver) -> nhsvm::Status { nhsvm::solver::Solver::advance(x) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::solver::Solver) -> nhsvm::Status { nhsvm::solver::Solver::run(x) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::solver::Solver) -> nhsvm::Status { nhsvm::solver::Solver::stop(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::solver::Solver) -> nhsvm::Status { nhsvm::solver::Solver::status(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::solver::Solver) -> nhsvm::Certificate { nhsvm::solver::Solver::certificate(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::solver::Solver) -> &'a [nhsvm::Certificate] { nhsvm::solver::Solver::history(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::solver::Solver) -> nhsvm::Model { nhsvm::solver::Solver::model(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::solver::Solver) -> Vec<bool> { nhsvm::solver::Solver::support_rows(x) } };
const _: () = { fn _f(x: nhsvm::solver::Solver) -> nhsvm::WarmStart { nhsvm::solver::Solver::into_warm_start(x) } };
const _: () = { fn _f(x: nhsvm::solver::Solver) { fn has(_: impl Send) {} has(x) } };
const _: () = { fn _f(rows: usize, non_zeros: usize, features: usize, nodes: usize) -> u64 { nhsvm::solver::memory_estimate(rows, non_zeros, features, nodes) } };

const _: () = { fn _f(train: Vec<usize>, held_out: Vec<usize>) -> nhsvm::split::Split { nhsvm::split::Split { train, held_out } } };
const _: () = { fn _f(x: nhsvm::split::Split) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + Eq) {} has(x) } };
const _: () = { fn _f<'a>(labels: &'a [nhsvm::Label], groups: Option<&'a [u32]>, fraction: f64, seed: u64) -> nhsvm::split::Split { nhsvm::split::holdout(labels, groups, fraction, seed) } };
const _: () = { fn _f() -> usize { nhsvm::synth::LONGEST_CHAIN } };

const _: () = { fn _f(chain: usize) -> nhsvm::Result<nhsvm::synth::Generator> { nhsvm::synth::Generator::redundant_nodes(chain) } };
const _: () = { fn _f(depth: usize, noise: f64, seed: u64) -> nhsvm::Result<nhsvm::synth::Generator> { nhsvm::synth::Generator::balanced(depth, noise, seed) } };
const _: () = { fn _f(depth: usize, noise: f64, seed: u64) -> nhsvm::Result<nhsvm::synth::Generator> { nhsvm::synth::Generator::unbalanced(depth, noise, seed) } };
const _: () = { fn _f(noise: f64) -> nhsvm::Result<nhsvm::synth::Generator> { nhsvm::synth::Generator::vehicles(noise) } };
const _: () = { fn _f(noise: f64) -> nhsvm::Result<nhsvm::synth::Generator> { nhsvm::synth::Generator::topics(noise) } };
const _: () = { fn _f(taxonomy: std::sync::Arc<nhsvm::Taxonomy>, dimension: usize, noise: f64, seed: u64) -> nhsvm::synth::Generator { nhsvm::synth::Generator::on_taxonomy(taxonomy, dimension, noise, seed) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::synth::Generator, rows: usize, seed: u64) -> nhsvm::Result<nhsvm::Dataset> { nhsvm::synth::Generator::draw(x, rows, seed) } };
const _: () = { fn _f(x: nhsvm::synth::Generator) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, alpha: &'a [f64], node: usize, value: f64) -> Vec<f64> { nhsvm::weights::with_node_weight(taxonomy, alpha, node, value) } };

const _: () = { fn _f(x: nhsvm::weights::AlphaTrace) -> (Vec<f64>, Vec<f64>, Vec<f64>, Vec<f64>) { (x.cost, x.share, x.left, x.alpha) } };
const _: () = { fn _f(x: nhsvm::weights::AlphaTrace) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, norms: &'a [f64]) -> nhsvm::Result<nhsvm::weights::AlphaTrace> { nhsvm::weights::algorithm_one(taxonomy, norms) } };

const _: () = { fn _f(a0: f64) -> nhsvm::weights::AlphaRule { nhsvm::weights::AlphaRule::Rho(a0) } };
const _: () = { fn _f(x: nhsvm::weights::AlphaRule) -> bool { matches!(x, nhsvm::weights::AlphaRule::Rho(..) | nhsvm::weights::AlphaRule::Directional | nhsvm::weights::AlphaRule::MaxMin | nhsvm::weights::AlphaRule::Leaves | nhsvm::weights::AlphaRule::Ones) } };
const _: () = { fn _f(x: nhsvm::weights::AlphaRule) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, rule: nhsvm::AlphaRule, budget: f64, merge_duplicates: bool) -> nhsvm::Result<Vec<f64>> { nhsvm::weights::node_weights(taxonomy, rule, budget, merge_duplicates) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, alpha: &'a [f64]) -> Vec<f64> { nhsvm::weights::path_sums(taxonomy, alpha) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, alpha: &'a [f64]) -> Vec<Vec<usize>> { nhsvm::weights::indistinguishable_leaves(taxonomy, alpha) } };

const _: () = { fn _f(taxonomy: std::sync::Arc<nhsvm::Taxonomy>, features: nhsvm::Matrix, labels: Vec<nhsvm::Label>) -> nhsvm::Result<nhsvm::Dataset> { nhsvm::Dataset::new(taxonomy, features, labels) } };
const _: () = { fn _f(x: nhsvm::Dataset, groups: Vec<u32>) -> nhsvm::Result<nhsvm::Dataset> { nhsvm::Dataset::with_groups(x, groups) } };
const _: () = { fn _f(x: nhsvm::Dataset, multi_label: bool) -> nhsvm::Dataset { nhsvm::Dataset::with_multi_label(x, multi_label) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset) -> &'a std::sync::Arc<nhsvm::Taxonomy> { nhsvm::Dataset::taxonomy(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset) -> &'a nhsvm::Matrix { nhsvm::Dataset::features(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset) -> &'a [nhsvm::Label] { nhsvm::Dataset::labels(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset) -> Option<&'a [u32]> { nhsvm::Dataset::groups(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset) -> bool { nhsvm::Dataset::is_multi_label(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset) -> usize { nhsvm::Dataset::len(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset) -> bool { nhsvm::Dataset::is_empty(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Dataset, rows: &'a [usize]) -> nhsvm::Dataset { nhsvm::Dataset::select(x, rows) } };
const _: () = { fn _f(x: nhsvm::Dataset) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };
const _: () = { fn _f(x: nhsvm::Label) -> Vec<usize> { x } };

const _: () = { fn _f(a0: String) -> nhsvm::Error { nhsvm::Error::RepeatedId(a0) } };
const _: () = { fn _f(a0: Vec<String>) -> nhsvm::Error { nhsvm::Error::Cycle(a0) } };
const _: () = { fn _f(a0: String) -> nhsvm::Error { nhsvm::Error::SingleClass(a0) } };
const _: () = { fn _f(row: usize, cause: String) -> nhsvm::Error { nhsvm::Error::Row { row, cause } } };
const _: () = { fn _f(name: &'static str, expected: &'static str, value: String) -> nhsvm::Error { nhsvm::Error::Setting { name, expected, value } } };
const _: () = { fn _f(a0: String) -> nhsvm::Error { nhsvm::Error::Mismatch(a0) } };
const _: () = { fn _f(a0: String) -> nhsvm::Error { nhsvm::Error::Numerical(a0) } };
const _: () = { fn _f(x: nhsvm::Error) -> bool { matches!(x, nhsvm::Error::EmptyTaxonomy | nhsvm::Error::RepeatedId(..) | nhsvm::Error::Cycle(..) | nhsvm::Error::SingleClass(..) | nhsvm::Error::Row { .. } | nhsvm::Error::Setting { .. } | nhsvm::Error::Mismatch(..) | nhsvm::Error::Numerical(..)) } };
const _: () = { fn _f(x: nhsvm::Error) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display) {} has(x) } };
const _: () = { fn _f(x: nhsvm::Result<()>) -> Result<(), nhsvm::Error> { x } };
const _: () = { use nhsvm::Prediction as _; };

const _: () = { fn _f(x: nhsvm::Margin) -> bool { matches!(x, nhsvm::Margin::ZeroOne | nhsvm::Margin::Hamming | nhsvm::Margin::RootHamming | nhsvm::Margin::Normalized | nhsvm::Margin::Unit | nhsvm::Margin::LeafHamming) } };
const _: () = { fn _f() -> &'static [nhsvm::Margin] { nhsvm::Margin::ALL } };
const _: () = { fn _f(x: nhsvm::Margin) -> bool { nhsvm::Margin::suits_label_sets(x) } };
const _: () = { fn _f<'a>(x: nhsvm::Margin, taxonomy: &'a nhsvm::Taxonomy, alpha: &'a [f64], leaf: usize) -> nhsvm::Result<Vec<f64>> { nhsvm::Margin::required_leads(x, taxonomy, alpha, leaf) } };
const _: () = { fn _f(x: nhsvm::Margin) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(columns: usize, values: Vec<f32>) -> nhsvm::Result<nhsvm::Matrix> { nhsvm::Matrix::dense(columns, values) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Matrix) -> usize { nhsvm::Matrix::rows(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Matrix) -> usize { nhsvm::Matrix::columns(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Matrix) -> usize { nhsvm::Matrix::non_zeros(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Matrix, index: usize) -> nhsvm::Row<'a> { nhsvm::Matrix::row(x, index) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Matrix, rows: &'a [usize]) -> nhsvm::Matrix { nhsvm::Matrix::select(x, rows) } };
const _: () = { fn _f(x: nhsvm::Matrix) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq) {} has(x) } };

const _: () = { fn _f(columns: usize) -> nhsvm::MatrixBuilder { nhsvm::MatrixBuilder::new(columns) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::MatrixBuilder, entries: impl IntoIterator<Item = (u32, f32)>) -> &'a mut nhsvm::MatrixBuilder { nhsvm::MatrixBuilder::push_row(x, entries) } };
const _: () = { fn _f(x: nhsvm::MatrixBuilder) -> nhsvm::Matrix { nhsvm::MatrixBuilder::finish(x) } };
const _: () = { fn _f(x: nhsvm::MatrixBuilder) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f<'a>(indices: &'a [u32], values: &'a [f32]) -> nhsvm::Row<'a> { nhsvm::Row { indices, values } } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Row<'a>) { let _: &dyn Iterator<Item = (usize, f32)> = &nhsvm::Row::entries(x); } };
const _: () = { fn _f<'a>(x: nhsvm::Row<'a>) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(x: nhsvm::Explanation) -> (Vec<f64>, nhsvm::Prediction, Option<nhsvm::Prediction>, Option<f64>, Option<nhsvm::Prediction>, f64, f64) { (x.node_scores, x.prediction, x.runner_up, x.true_score, x.violator, x.required_margin, x.loss) } };
const _: () = { fn _f(x: nhsvm::Explanation) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(x: &'a nhsvm::Model, row: nhsvm::Row<'a>, truth: &'a [usize]) -> nhsvm::Explanation { nhsvm::Model::explain(x, row, truth) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> &'a std::sync::Arc<nhsvm::Taxonomy> { nhsvm::Model::taxonomy(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> &'a nhsvm::ModelSpec { nhsvm::Model::spec(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> bool { nhsvm::Model::is_multi_label(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> usize { nhsvm::Model::features(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> &'a [f64] { nhsvm::Model::alpha(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> Vec<f64> { nhsvm::Model::weight_norms(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model, row: nhsvm::Row<'a>) -> Vec<f64> { nhsvm::Model::node_scores(x, row) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model, row: nhsvm::Row<'a>) -> nhsvm::Prediction { nhsvm::Model::predict(x, row) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model, rows: &'a nhsvm::Matrix) -> Vec<nhsvm::Prediction> { nhsvm::Model::predict_all(x, rows) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> nhsvm::Result<nhsvm::norms::Norms> { nhsvm::Model::norms(x) } };
const _: () = { fn _f(x: nhsvm::Model) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(data: &'a nhsvm::Dataset, spec: &'a nhsvm::ModelSpec) -> nhsvm::Result<nhsvm::Problem> { nhsvm::Problem::new(data, spec) } };
const _: () = { fn _f<'a>(data: &'a nhsvm::Dataset, spec: &'a nhsvm::ModelSpec, alpha: Vec<f64>) -> nhsvm::Result<nhsvm::Problem> { nhsvm::Problem::with_alpha(data, spec, alpha) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Problem) -> &'a [f64] { nhsvm::Problem::alpha(x) } };
const _: () = { fn _f(x: nhsvm::Problem) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };
const _: () = { use nhsvm::Certificate as _; };
const _: () = { use nhsvm::Method as _; };
const _: () = { use nhsvm::Solver as _; };
const _: () = { use nhsvm::SolverSettings as _; };
const _: () = { use nhsvm::Status as _; };
const _: () = { use nhsvm::WarmStart as _; };

const _: () = { fn _f(x: nhsvm::ModelKind) { let (nhsvm::ModelKind::Flat | nhsvm::ModelKind::Hsvm | nhsvm::ModelKind::Nhsvm | nhsvm::ModelKind::Ssvm) = x; } };
const _: () = { fn _f() -> &'static [nhsvm::ModelKind] { nhsvm::ModelKind::ALL } };
const _: () = { fn _f(x: nhsvm::ModelKind) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(x: nhsvm::ModelSpec) -> (nhsvm::ModelKind, Option<nhsvm::AlphaRule>, Option<nhsvm::Margin>, f64, f64, bool) { (x.model, x.alpha, x.margin, x.lambda, x.budget, x.merge_duplicates) } };
const _: () = { fn _f() -> f64 { nhsvm::ModelSpec::DEFAULT_BUDGET } };
const _: () = { fn _f(model: nhsvm::ModelKind, lambda: f64) -> nhsvm::ModelSpec { nhsvm::ModelSpec::new(model, lambda) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::ModelSpec) -> nhsvm::AlphaRule { nhsvm::ModelSpec::rule(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::ModelSpec, multi_label: bool) -> nhsvm::Margin { nhsvm::ModelSpec::margin_for(x, multi_label) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::ModelSpec) -> nhsvm::Result<()> { nhsvm::ModelSpec::check(x) } };
const _: () = { fn _f(x: nhsvm::ModelSpec) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(id: String, name: String) -> nhsvm::Node { nhsvm::Node { id, name } } };
const _: () = { fn _f(x: nhsvm::Node) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(nodes: Vec<nhsvm::Node>, edges: &'a [(usize, usize)]) -> nhsvm::Result<nhsvm::Taxonomy> { nhsvm::Taxonomy::new(nodes, edges) } };
const _: () = { fn _f<'a>(edges: &'a [(impl AsRef<str>, impl AsRef<str>)]) -> nhsvm::Result<nhsvm::Taxonomy> { nhsvm::Taxonomy::from_edges(edges) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy) -> usize { nhsvm::Taxonomy::len(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, node: usize) -> &'a str { nhsvm::Taxonomy::id(x, node) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, node: usize) -> &'a str { nhsvm::Taxonomy::name(x, node) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, id: &'a str) -> Option<usize> { nhsvm::Taxonomy::find(x, id) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, node: usize) -> &'a [usize] { nhsvm::Taxonomy::parents(x, node) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, node: usize) -> &'a [usize] { nhsvm::Taxonomy::children(x, node) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, node: usize) -> usize { nhsvm::Taxonomy::depth(x, node) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy) -> &'a [usize] { nhsvm::Taxonomy::leaves(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, node: usize) -> bool { nhsvm::Taxonomy::is_leaf(x, node) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy) -> bool { nhsvm::Taxonomy::is_dag(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy) -> bool { nhsvm::Taxonomy::has_virtual_root(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy) { let _: &dyn Iterator<Item = (usize, usize)> = &nhsvm::Taxonomy::edges(x); } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, label: &'a [usize]) -> &'a [usize] { nhsvm::Taxonomy::known(x, label) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy, nodes: &'a [usize]) -> Vec<usize> { nhsvm::Taxonomy::closure(x, nodes) } };
const _: () = { fn _f(x: nhsvm::Taxonomy) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { use nhsvm::AlphaRule as _; };

const _: () = { fn _f<'a>(model: &'a str, alpha: &'a [f64], weight_norms: &'a [f64]) -> nhsvm_data::write::NodeWeights<'a> { nhsvm_data::write::NodeWeights { model, alpha, weight_norms } } };
const _: () = { fn _f<'a>(x: nhsvm_data::write::NodeWeights<'a>) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug) {} has(x) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, numbers: impl IntoIterator<Item = usize>, predicted: &'a [nhsvm::Prediction], labels: &'a [Option<nhsvm::Label>]) -> String { nhsvm_data::write::predictions(taxonomy, numbers, predicted, labels) } };
const _: () = { fn _f<'a>(taxonomy: &'a nhsvm::Taxonomy, models: &'a [nhsvm_data::write::NodeWeights<'a>]) -> String { nhsvm_data::write::nodes(taxonomy, models) } };
const _: () = { fn _f<'a>(word: &'a str) -> String { nhsvm_data::write::shell_word(word) } };
const _: () = { fn _f<'a>(train: &'a nhsvm::Dataset, test: &'a nhsvm::Dataset) -> Vec<String> { nhsvm_data::write::data_arguments(train, test) } };
const _: () = { fn _f<'a>(train: &'a nhsvm::Dataset, test: &'a nhsvm::Dataset) -> Vec<(String, String)> { nhsvm_data::write::data_files(train, test) } };

const _: () = { fn _f(x: nhsvm_data::FileKind) { let (nhsvm_data::FileKind::Data | nhsvm_data::FileKind::Taxonomy | nhsvm_data::FileKind::Model | nhsvm_data::FileKind::Scene) = x; } };
const _: () = { fn _f<'a>(bytes: &'a [u8]) -> Option<nhsvm_data::FileKind> { nhsvm_data::FileKind::of_saved(bytes) } };
const _: () = { fn _f(x: nhsvm_data::FileKind) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(source: nhsvm_data::Source<'a>, options: &'a nhsvm_data::ReadOptions, limits: &'a nhsvm_data::Limits) -> nhsvm_data::FileKind { nhsvm_data::classify(source, options, limits) } };

const _: () = { fn _f(name: impl Into<String>, values: Vec<f64>) -> nhsvm_data::Column { nhsvm_data::Column::numbers(name, values) } };
const _: () = { fn _f(name: impl Into<String>, values: Vec<String>) -> nhsvm_data::Column { nhsvm_data::Column::text(name, values) } };
const _: () = { fn _f(x: nhsvm_data::Column) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(columns: Vec<nhsvm_data::Column>, labels: Vec<nhsvm::Label>) -> nhsvm_data::Rows { nhsvm_data::Rows::new(columns, labels) } };
const _: () = { fn _f(x: nhsvm_data::Rows) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(option: &'static str, value: String, meaning: String) -> nhsvm_data::Choice { nhsvm_data::Choice { option, value, meaning } } };
const _: () = { fn _f(x: nhsvm_data::Choice) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize) {} has(x) } };

const _: () = { fn _f<'a>(x: &'a nhsvm_data::Error) -> &'a [nhsvm_data::Choice] { nhsvm_data::Error::choices(x) } };
const _: () = { fn _f(x: nhsvm_data::Error) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + std::fmt::Display + std::error::Error + From<nhsvm::Error>) {} has(x) } };
const _: () = { fn _f(x: nhsvm_data::Result<()>) -> Result<(), nhsvm_data::Error> { x } };

const _: () = { fn _f(x: nhsvm_data::PrepareSettings) -> (bool, Option<nhsvm_data::Scaling>, Option<nhsvm_data::Weighting>, Option<f64>) { (x.raw, x.scaling, x.weighting, x.test_fraction) } };
const _: () = { fn _f(x: nhsvm_data::PrepareSettings) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(columns: impl IntoIterator<Item = (String, f64, f64)>, constant: Option<f64>) -> nhsvm_data::Preprocessor { nhsvm_data::Preprocessor::affine(columns, constant) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor) -> usize { nhsvm_data::Preprocessor::features(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor) -> bool { nhsvm_data::Preprocessor::has_constant(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor) { let _: &dyn Iterator<Item = String> = &nhsvm_data::Preprocessor::feature_names(x); } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor, feature: usize) -> Option<(f64, f64)> { nhsvm_data::Preprocessor::scaling(x, feature) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor) { let _: &dyn Iterator<Item = &'a str> = &nhsvm_data::Preprocessor::input_names(x); } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor, values: &'a [impl AsRef<str>]) -> nhsvm_data::Result<nhsvm::Matrix> { nhsvm_data::Preprocessor::typed_row(x, values) } };
const _: () = { fn _f(x: nhsvm_data::Preprocessor) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Scaling) -> bool { matches!(x, nhsvm_data::Scaling::Standard | nhsvm_data::Scaling::None) } };
const _: () = { fn _f(x: nhsvm_data::Scaling) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Weighting) -> bool { matches!(x, nhsvm_data::Weighting::TfIdf | nhsvm_data::Weighting::Bm25 | nhsvm_data::Weighting::None) } };
const _: () = { fn _f(x: nhsvm_data::Weighting) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(data: Option<nhsvm_data::Source<'a>>, taxonomy: Option<nhsvm_data::Source<'a>>, test: Option<nhsvm_data::Source<'a>>) -> nhsvm_data::Sources<'a> { nhsvm_data::Sources { data, taxonomy, test } } };
const _: () = { fn _f<'a>(x: nhsvm_data::Sources<'a>) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default) {} has(x) } };
const _: () = { fn _f<'a>(sources: &'a nhsvm_data::Sources<'a>, options: &'a nhsvm_data::ReadOptions, settings: &'a nhsvm_data::PrepareSettings, limits: &'a nhsvm_data::Limits) -> (nhsvm_data::Report, nhsvm_data::Result<nhsvm_data::Imported>) { nhsvm_data::import(sources, options, settings, limits) } };

const _: () = { fn _f(taxonomy: std::sync::Arc<nhsvm::Taxonomy>, rows: nhsvm_data::Rows, test: Option<nhsvm_data::Rows>) -> nhsvm_data::Result<nhsvm_data::Imported> { nhsvm_data::Imported::new(taxonomy, rows, test) } };
const _: () = { fn _f(x: nhsvm_data::Imported, settings: nhsvm_data::PrepareSettings) -> nhsvm_data::Imported { nhsvm_data::Imported::with_settings(x, settings) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported) -> &'a std::sync::Arc<nhsvm::Taxonomy> { nhsvm_data::Imported::taxonomy(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported) -> bool { nhsvm_data::Imported::has_rows(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported) -> &'a [nhsvm_data::Note] { nhsvm_data::Imported::notes(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported) -> &'a [String] { nhsvm_data::Imported::arguments(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported, seed: u64) -> nhsvm_data::Result<nhsvm_data::Prepared> { nhsvm_data::Imported::prepare(x, seed) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported) -> Vec<u8> { nhsvm_data::Imported::to_bytes(x) } };
const _: () = { fn _f<'a>(bytes: &'a [u8]) -> nhsvm_data::Result<nhsvm_data::Imported> { nhsvm_data::Imported::from_bytes(bytes) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported, most: usize) -> Vec<nhsvm_data::Branch> { nhsvm_data::Imported::branches(x, most) } };
const _: () = { fn _f(x: nhsvm_data::Imported) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Prepared) -> (nhsvm::Dataset, nhsvm::Dataset, Vec<usize>, Vec<usize>, nhsvm_data::Preprocessor) { (x.train, x.test, x.train_numbers, x.test_numbers, x.preprocessor) } };
const _: () = { fn _f(x: nhsvm_data::Prepared) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };
const _: () = { fn _f<'a>(matrix: nhsvm_data::Source<'a>, taxonomy: Option<nhsvm_data::Source<'a>>, options: &'a nhsvm_data::ReadOptions, limits: &'a nhsvm_data::Limits) -> nhsvm_data::Result<(nhsvm::Taxonomy, Vec<Vec<f64>>)> { nhsvm_data::read_leaf_matrix(matrix, taxonomy, options, limits) } };

const _: () = { fn _f() -> nhsvm_data::Limits { nhsvm_data::Limits::PAGE } };
const _: () = { fn _f() -> nhsvm_data::Limits { nhsvm_data::Limits::NATIVE } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Limits, name: &'a str, bytes: u64) -> nhsvm_data::Result<()> { nhsvm_data::Limits::check_file(x, name, bytes) } };
const _: () = { fn _f(x: nhsvm_data::Limits) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(preprocessor: nhsvm_data::Preprocessor, model: nhsvm::Model) -> nhsvm_data::ModelFile { nhsvm_data::ModelFile::new(preprocessor, model) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::ModelFile) -> &'a nhsvm::Model { nhsvm_data::ModelFile::model(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::ModelFile) -> &'a nhsvm_data::Preprocessor { nhsvm_data::ModelFile::preprocessor(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::ModelFile) -> String { nhsvm_data::ModelFile::to_json(x) } };
const _: () = { fn _f<'a>(source: nhsvm_data::Source<'a>) -> nhsvm_data::Result<nhsvm_data::ModelFile> { nhsvm_data::ModelFile::read(source) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::ModelFile, source: nhsvm_data::Source<'a>, options: &'a nhsvm_data::ReadOptions, limits: &'a nhsvm_data::Limits) -> nhsvm_data::Result<nhsvm_data::Predictions> { nhsvm_data::ModelFile::predict(x, source, options, limits) } };
const _: () = { fn _f(x: nhsvm_data::ModelFile) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Predictions) -> (Vec<nhsvm::Prediction>, Vec<Option<nhsvm::Label>>, Option<nhsvm::metrics::Metrics>, Vec<nhsvm_data::Note>) { (x.predicted, x.labels, x.metrics, x.notes) } };
const _: () = { fn _f(x: nhsvm_data::Predictions) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(text: String, option: Option<String>) -> nhsvm_data::Note { nhsvm_data::Note { text, option } } };
const _: () = { fn _f(x: nhsvm_data::Note) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };
const _: () = { fn _f<'a>(number: usize, noun: &'a str) -> String { nhsvm_data::count(number, noun) } };
const _: () = { fn _f<'a>(text: &'a str, most: usize) -> String { nhsvm_data::excerpt(text, most) } };

const _: () = { fn _f(x: nhsvm_data::Decimal) { let (nhsvm_data::Decimal::Point | nhsvm_data::Decimal::Comma) = x; } };
const _: () = { fn _f(x: nhsvm_data::Decimal) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Header) { let (nhsvm_data::Header::Yes | nhsvm_data::Header::No) = x; } };
const _: () = { fn _f(x: nhsvm_data::Header) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::ReadOptions) -> (Vec<String>, Vec<String>, Vec<String>, Vec<String>, Vec<String>, Vec<String>, bool, bool, Option<nhsvm_data::TaxonomyFormat>, Option<String>, Option<nhsvm_data::Header>, Option<String>, Option<nhsvm_data::Decimal>, Option<String>, Option<String>, Option<String>) { (x.label, x.feature, x.category, x.text, x.group, x.ignore, x.keep_empty_leaves, x.skip_unknown_labels, x.taxonomy_format, x.path_separator, x.header, x.delimiter, x.decimal, x.encoding, x.sheet, x.taxonomy_sheet) } };
const _: () = { fn _f(x: nhsvm_data::ReadOptions) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::TaxonomyFormat) -> bool { matches!(x, nhsvm_data::TaxonomyFormat::Paths | nhsvm_data::TaxonomyFormat::Levels | nhsvm_data::TaxonomyFormat::ParentChild | nhsvm_data::TaxonomyFormat::ChildParent | nhsvm_data::TaxonomyFormat::IdParent | nhsvm_data::TaxonomyFormat::Children | nhsvm_data::TaxonomyFormat::Codes | nhsvm_data::TaxonomyFormat::Outline | nhsvm_data::TaxonomyFormat::Json | nhsvm_data::TaxonomyFormat::Newick | nhsvm_data::TaxonomyFormat::Obo) } };
const _: () = { fn _f(x: nhsvm_data::TaxonomyFormat) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Branch) -> (String, usize, usize, Vec<usize>) { (x.name, x.rows, x.fan_out, x.children) } };
const _: () = { fn _f(x: nhsvm_data::Branch) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::ColumnReport) -> (String, nhsvm_data::Role, Option<usize>, bool, Vec<String>) { (x.name, x.role, x.level, x.is_sparse, x.sample) } };
const _: () = { fn _f(x: nhsvm_data::ColumnReport) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::DataReport) -> (usize, Option<usize>, usize, usize, bool, String, u64) { (x.rows, x.test_rows, x.features, x.classes, x.multi_label, x.preparation, x.training_bytes) } };
const _: () = { fn _f(x: nhsvm_data::DataReport) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Report) -> (Option<&'static str>, Vec<nhsvm_data::ColumnReport>, Option<nhsvm_data::TaxonomyReport>, Option<nhsvm_data::DataReport>, Vec<nhsvm_data::Note>) { (x.format, x.columns, x.taxonomy, x.data, x.notes) } };
const _: () = { fn _f(x: nhsvm_data::Report) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + serde::Serialize) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::TaxonomyReport) -> (&'static str, usize, usize, usize, usize, bool) { (x.form, x.nodes, x.leaves, x.least_depth, x.depth, x.dag) } };
const _: () = { fn _f(x: nhsvm_data::TaxonomyReport) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::Serialize) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Role) -> bool { matches!(x, nhsvm_data::Role::Label | nhsvm_data::Role::Feature | nhsvm_data::Role::Category | nhsvm_data::Role::Text | nhsvm_data::Role::Group | nhsvm_data::Role::Ignore) } };
const _: () = { fn _f(x: nhsvm_data::Role) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize) {} has(x) } };

const _: () = { fn _f(scene: serde_json::Value, data: Option<Vec<u8>>) -> nhsvm_data::SceneFile { nhsvm_data::SceneFile { scene, data } } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::SceneFile) -> String { nhsvm_data::SceneFile::to_json(x) } };
const _: () = { fn _f<'a>(source: nhsvm_data::Source<'a>, limits: &'a nhsvm_data::Limits) -> nhsvm_data::Result<nhsvm_data::SceneFile> { nhsvm_data::SceneFile::read(source, limits) } };
const _: () = { fn _f(x: nhsvm_data::SceneFile) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq) {} has(x) } };

const _: () = { fn _f<'a>(name: &'a str, bytes: &'a [u8]) -> nhsvm_data::Source<'a> { nhsvm_data::Source { name, bytes } } };
const _: () = { fn _f<'a>(x: nhsvm_data::Source<'a>) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(x: nhsvm_figure::FigureKind) -> bool { matches!(x, nhsvm_figure::FigureKind::Regions | nhsvm_figure::FigureKind::Taxonomy | nhsvm_figure::FigureKind::Budget | nhsvm_figure::FigureKind::Convergence) } };
const _: () = { fn _f(x: nhsvm_figure::FigureKind) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(panels: Vec<nhsvm_figure::Panel>, map: Option<nhsvm_figure::Map>, colours: Vec<[u8; 3]>) -> nhsvm_figure::Figure { nhsvm_figure::Figure { panels, map, colours } } };
const _: () = { fn _f<'a>(x: &'a nhsvm_figure::Figure, taxonomy: &'a nhsvm::Taxonomy, kind: nhsvm_figure::FigureKind) -> String { nhsvm_figure::Figure::svg(x, taxonomy, kind) } };
const _: () = { fn _f(x: nhsvm_figure::Figure) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(title: String, subtitle: String, alpha: Vec<f64>, weight_norms: Vec<f64>, regions: Vec<nhsvm::regions::Region>, borders: Vec<nhsvm::regions::Border>, mistakes: Vec<bool>, history: Vec<nhsvm::Certificate>) -> nhsvm_figure::Panel { nhsvm_figure::Panel { title, subtitle, alpha, weight_norms, regions, borders, mistakes, history } } };
const _: () = { fn _f(x: nhsvm_figure::Panel) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(bounds: nhsvm::regions::Bounds, axis_names: [String; 2], aspect: Option<f64>, is_slice: bool, points: Vec<[f64; 2]>, labels: Vec<nhsvm::Label>) -> nhsvm_figure::Map { nhsvm_figure::Map { bounds, axis_names, aspect, is_slice, points, labels } } };
const _: () = { fn _f(x: nhsvm_figure::Map) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + serde::de::DeserializeOwned) {} has(x) } };
