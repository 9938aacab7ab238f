//! The documented items that release 9826061 added, or widened.

const _: () = { fn _f(x: nhsvm::selection::TuneSettings) -> (u64, f64, u32, f64, u32, bool) { (x.seed, x.path_tolerance, x.path_passes, x.tolerance, x.max_passes, x.sizes_sets) } };
const _: () = { fn _f(x: nhsvm::selection::TuneSettings) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::selection::Tuner) { fn has(_: impl Send + Sync) {} has(x) } };

const _: () = { fn _f(x: nhsvm::Error) -> bool { matches!(x, nhsvm::Error::EmptyTaxonomy | nhsvm::Error::RepeatedId { .. } | nhsvm::Error::Cycle { .. } | nhsvm::Error::SingleClass { .. } | nhsvm::Error::Row { .. } | nhsvm::Error::Setting { .. } | nhsvm::Error::Mismatch { .. } | nhsvm::Error::Numerical { .. }) } };
const _: () = { fn _f(x: nhsvm::Error) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + std::fmt::Display + std::error::Error) {} has(x) } };

const _: () = { fn _f(x: nhsvm::Prediction) -> (Vec<usize>, f64, bool) { (x.leaves, x.score, x.exact) } };
const _: () = { fn _f(x: nhsvm::Prediction) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::Matrix) { fn has<'a>(_: impl TryFrom<nhsvm::ndarray::ArrayBase<nhsvm::ndarray::ViewRepr<&'a f32>, nhsvm::ndarray::Dim<[usize; 2]>>>) {} has(x) } };
const _: () = { fn _f(x: nhsvm::Matrix) { fn has<'a>(_: impl TryFrom<nhsvm::ndarray::ArrayBase<nhsvm::ndarray::ViewRepr<&'a f64>, nhsvm::ndarray::Dim<[usize; 2]>>>) {} has(x) } };

const _: () = { fn _f<'a>(x: &'a nhsvm::Row<'a>) -> impl Iterator<Item = (usize, f32)> { nhsvm::Row::entries(x) } };

const _: () = { fn _f<'a>(x: &'a nhsvm::Model) -> nhsvm::ndarray::Array2<f32> { nhsvm::Model::weights(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model, node: usize) -> nhsvm::ndarray::Array1<f32> { nhsvm::Model::node_weights(x, node) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Model, rows: &'a nhsvm::Matrix) -> nhsvm::ndarray::Array2<f64> { nhsvm::Model::leaf_scores(x, rows) } };

const _: () = { fn _f(x: nhsvm::Certificate) -> (f64, f64, f64, f64) { (x.primal, x.dual, x.gap, x.passes) } };
const _: () = { fn _f(x: nhsvm::Certificate) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::Method) -> bool { matches!(x, nhsvm::Method::Auto | nhsvm::Method::Sgd) } };
const _: () = { fn _f() -> &'static [nhsvm::Method] { nhsvm::Method::ALL } };
const _: () = { fn _f(x: nhsvm::Method) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(problem: nhsvm::Problem, settings: nhsvm::SolverSettings) -> nhsvm::Result<nhsvm::Solver> { nhsvm::Solver::new(problem, settings) } };
const _: () = { fn _f(problem: nhsvm::Problem, settings: nhsvm::SolverSettings, earlier: nhsvm::WarmStart) -> nhsvm::Result<nhsvm::Solver> { nhsvm::Solver::resume(problem, settings, earlier) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::Solver, work: u64) -> nhsvm::Status { nhsvm::Solver::step(x, work) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::Solver) -> nhsvm::Status { nhsvm::Solver::advance(x) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::Solver) -> nhsvm::Status { nhsvm::Solver::run(x) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm::Solver) -> nhsvm::Status { nhsvm::Solver::stop(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Solver) -> nhsvm::Status { nhsvm::Solver::status(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Solver) -> nhsvm::Certificate { nhsvm::Solver::certificate(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Solver) -> &'a [nhsvm::Certificate] { nhsvm::Solver::history(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Solver) -> nhsvm::Model { nhsvm::Solver::model(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::Solver) -> Vec<bool> { nhsvm::Solver::support_rows(x) } };
const _: () = { fn _f(x: nhsvm::Solver) -> nhsvm::WarmStart { nhsvm::Solver::into_warm_start(x) } };
const _: () = { fn _f(x: nhsvm::Solver) { fn has(_: impl Send + Sync) {} has(x) } };

const _: () = { fn _f(x: nhsvm::SolverSettings) -> (nhsvm::Method, f64, u32, u64) { (x.method, x.tolerance, x.max_passes, x.seed) } };
const _: () = { fn _f<'a>(x: &'a nhsvm::SolverSettings) -> nhsvm::Result<()> { nhsvm::SolverSettings::check(x) } };
const _: () = { fn _f(x: nhsvm::SolverSettings) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm::Status) -> bool { matches!(x, nhsvm::Status::Running | nhsvm::Status::Converged | nhsvm::Status::PassLimit | nhsvm::Status::Stalled | nhsvm::Status::Stopped | nhsvm::Status::PrecisionLost) } };
const _: () = { fn _f() -> &'static [nhsvm::Status] { nhsvm::Status::ALL } };
const _: () = { fn _f(x: nhsvm::Status) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(x: nhsvm::WarmStart) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(x: nhsvm::ModelKind) { match x { nhsvm::ModelKind::Flat | nhsvm::ModelKind::Hsvm | nhsvm::ModelKind::Nhsvm | nhsvm::ModelKind::Ssvm => {} } } };

const _: () = { fn _f<'a>(x: &'a nhsvm::Taxonomy) -> impl Iterator<Item = (usize, usize)> { nhsvm::Taxonomy::edges(x) } };

const _: () = { fn _f(x: nhsvm::AlphaRule) -> bool { matches!(x, nhsvm::AlphaRule::Rho { .. } | nhsvm::AlphaRule::Directional | nhsvm::AlphaRule::MaxMin | nhsvm::AlphaRule::Leaves | nhsvm::AlphaRule::Ones) } };
const _: () = { fn _f(x: String) { fn has<'a>(_: impl From<nhsvm::AlphaRule>) {} has(x) } };
const _: () = { fn _f(x: nhsvm::AlphaRule) { fn has<'a>(_: impl TryFrom<String>) {} has(x) } };
const _: () = { fn _f(x: nhsvm::AlphaRule) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::DateOrder) -> bool { matches!(x, nhsvm_data::DateOrder::DayFirst | nhsvm_data::DateOrder::MonthFirst) } };
const _: () = { fn _f(x: nhsvm_data::DateOrder) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Decimal) { match x { nhsvm_data::Decimal::Point | nhsvm_data::Decimal::Comma => {} } } };

const _: () = { fn _f(x: nhsvm_data::Answer) -> (bool, f64, Vec<(usize, f64)>, Option<(usize, f64)>) { (x.is_known, x.confidence, x.top, x.node) } };
const _: () = { fn _f(x: nhsvm_data::Answer) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Answers) -> (nhsvm_data::Asking, Vec<nhsvm_data::Answer>, Option<nhsvm_data::Coverage>) { (x.asking, x.rows, x.coverage) } };
const _: () = { fn _f(x: nhsvm_data::Answers) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Asking) -> (Option<usize>, Option<f64>) { (x.top, x.min_accuracy) } };
const _: () = { fn _f(x: nhsvm_data::Asking) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier) -> bool { nhsvm_data::Classifier::is_calibrated(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, rows: &'a nhsvm_data::Records) -> nhsvm_data::Result<nhsvm::ndarray::Array2<f64>> { nhsvm_data::Classifier::probabilities(x, rows) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, rows: &'a nhsvm_data::Records, asking: &'a nhsvm_data::Asking) -> nhsvm_data::Result<nhsvm_data::Answers> { nhsvm_data::Classifier::answer(x, rows, asking) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, rows: &'a nhsvm_data::Records) -> nhsvm_data::Result<Vec<bool>> { nhsvm_data::Classifier::knows(x, rows) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, rows: &'a nhsvm_data::Predictions, asking: &'a nhsvm_data::Asking) -> nhsvm_data::Result<nhsvm_data::Answers> { nhsvm_data::Classifier::answer_file(x, rows, asking) } };
const _: () = { fn _f<'a>(source: nhsvm_data::Source<'a>) -> nhsvm_data::Result<nhsvm_data::Classifier> { nhsvm_data::Classifier::load(source) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier) -> String { nhsvm_data::Classifier::save(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier) -> &'a nhsvm::Model { nhsvm_data::Classifier::model(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier) -> &'a nhsvm_data::Preprocessor { nhsvm_data::Classifier::preprocessor(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier) -> Option<&'a nhsvm_data::Training> { nhsvm_data::Classifier::training(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, rows: &'a nhsvm_data::Records) -> nhsvm_data::Result<Vec<nhsvm::Prediction>> { nhsvm_data::Classifier::predict(x, rows) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, source: nhsvm_data::Source<'a>, options: &'a nhsvm_data::ReadOptions, limits: &'a nhsvm_data::Limits) -> nhsvm_data::Result<nhsvm_data::Predictions> { nhsvm_data::Classifier::predict_file(x, source, options, limits) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, rows: &'a nhsvm_data::Records) -> nhsvm_data::Result<nhsvm::ndarray::Array2<f64>> { nhsvm_data::Classifier::scores(x, rows) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, rows: &'a nhsvm_data::Records) -> nhsvm_data::Result<Vec<nhsvm::Explanation>> { nhsvm_data::Classifier::explain(x, rows) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, data: &'a nhsvm_data::Prepared) -> Option<nhsvm::metrics::Metrics> { nhsvm_data::Classifier::evaluate(x, data) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Classifier, prediction: &'a nhsvm::Prediction) -> Vec<&'a str> { nhsvm_data::Classifier::ids(x, prediction) } };
const _: () = { fn _f(x: nhsvm_data::Classifier) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Predictions) -> (Vec<nhsvm::Prediction>, Vec<Option<nhsvm::Label>>, Vec<Option<String>>, Vec<(String, Vec<String>)>, Option<nhsvm::metrics::Metrics>, Vec<nhsvm_data::Note>, Vec<bool>) { (x.predicted, x.labels, x.flags, x.kept, x.metrics, x.notes, x.is_known) } };

const _: () = { fn _f(columns: Vec<nhsvm_data::Column>) -> nhsvm_data::Records { nhsvm_data::Records::named(columns) } };
const _: () = { fn _f(columns: Vec<nhsvm_data::Column>) -> nhsvm_data::Records { nhsvm_data::Records::in_order(columns) } };
const _: () = { fn _f(x: nhsvm_data::Records) { fn has<'a>(_: impl From<nhsvm::ndarray::ArrayBase<nhsvm::ndarray::ViewRepr<&'a f64>, nhsvm::ndarray::Dim<[usize; 2]>>>) {} has(x) } };
const _: () = { fn _f(x: nhsvm_data::Records) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Training) -> (nhsvm::Status, nhsvm::Certificate, Vec<nhsvm::Certificate>, nhsvm_data::Features, usize, Option<nhsvm_data::Tuning>) { (x.status, x.certificate, x.history, x.features, x.rows, x.tuning) } };
const _: () = { fn _f(x: nhsvm_data::Training) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Tuning) -> (f64, Vec<nhsvm::selection::Curve>, Vec<nhsvm_data::FeatureTrial>, bool, bool) { (x.held_out_accuracy, x.curves, x.feature_trials, x.is_complete, x.is_at_edge) } };
const _: () = { fn _f(x: nhsvm_data::Tuning) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug) {} has(x) } };

const _: () = { fn _f<'a>(rows: nhsvm::ndarray::ArrayView2<'a, f64>) -> Vec<nhsvm_data::Column> { nhsvm_data::Column::of_array(rows) } };
const _: () = { fn _f<'a>(name: &'a str, cells: &'a [impl AsRef<str>], options: &'a nhsvm_data::ReadOptions) -> nhsvm_data::Result<nhsvm_data::Column> { nhsvm_data::Column::parse(name, cells, options) } };

const _: () = { fn _f(x: nhsvm_data::Error) { fn has<'a>(_: impl From<nhsvm::Error>) {} has(x) } };
const _: () = { fn _f(x: nhsvm_data::Error) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + std::fmt::Display + std::error::Error) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Estimator) -> (nhsvm::ModelKind, Option<nhsvm::AlphaRule>, Option<nhsvm::Margin>, Option<f64>, f64, bool, nhsvm_data::Features, bool, Option<bool>, nhsvm::Method, f64, Option<u32>, Option<f64>, u64) { (x.model, x.alpha, x.margin, x.lambda, x.budget, x.merge_duplicates, x.features, x.tune, x.calibrate, x.solver, x.tolerance, x.max_passes, x.max_seconds, x.seed) } };
const _: () = { fn _f() -> f64 { nhsvm_data::Estimator::DEFAULT_LAMBDA } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Estimator, data: &'a nhsvm_data::Prepared) -> nhsvm_data::Result<nhsvm_data::Classifier> { nhsvm_data::Estimator::fit(x, data) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Estimator, data: &'a nhsvm_data::Prepared) -> nhsvm_data::Result<nhsvm_data::Fit> { nhsvm_data::Estimator::start(x, data) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Estimator, classifier: &'a nhsvm_data::Classifier, data: &'a nhsvm_data::Prepared) -> nhsvm_data::Result<Option<nhsvm_data::Fit>> { nhsvm_data::Estimator::refit(x, classifier, data) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Estimator, taxonomy: &'a nhsvm::Taxonomy) -> nhsvm_data::Result<Vec<f64>> { nhsvm_data::Estimator::node_weights(x, taxonomy) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Estimator, model: nhsvm::ModelKind) -> nhsvm_data::Estimator { nhsvm_data::Estimator::for_comparison(x, model) } };
const _: () = { fn _f(x: nhsvm_data::Estimator) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::FeatureTrial) -> (nhsvm_data::Features, String, Option<[f64; 2]>, bool, String) { (x.features, x.name, x.accuracies, x.won, x.summary) } };
const _: () = { fn _f(x: nhsvm_data::FeatureTrial) { fn has(_: impl Send + Sync + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(x: &'a nhsvm_data::Fit) -> nhsvm_data::Progress { nhsvm_data::Fit::progress(x) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm_data::Fit, seconds: f64) { nhsvm_data::Fit::keep_to_time(x, seconds) } };
const _: () = { fn _f() -> u64 { nhsvm_data::Fit::SLICE } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm_data::Fit, work: u64) -> bool { nhsvm_data::Fit::step(x, work) } };
const _: () = { fn _f<'a>(x: &'a mut nhsvm_data::Fit) { nhsvm_data::Fit::stop(x) } };
const _: () = { fn _f(x: nhsvm_data::Fit) -> nhsvm_data::Classifier { nhsvm_data::Fit::finish(x) } };
const _: () = { fn _f(x: nhsvm_data::Fit) { fn has(_: impl Send + Sync) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Progress) -> (f64, Option<nhsvm::Certificate>) { (x.share, x.certificate) } };
const _: () = { fn _f(x: nhsvm_data::Progress) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Features) -> (Option<nhsvm_data::TextFeatures>, bool, bool, Option<nhsvm_data::Kernel>, Option<f64>) { (x.text_features, x.class_names, x.intercept, x.kernel, x.gamma) } };
const _: () = { fn _f(x: nhsvm_data::Features) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Kernel) -> bool { matches!(x, nhsvm_data::Kernel::Linear | nhsvm_data::Kernel::Rbf) } };
const _: () = { fn _f(x: nhsvm_data::Kernel) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor) -> impl Iterator<Item = String> { nhsvm_data::Preprocessor::feature_names(x) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Preprocessor) -> impl Iterator<Item = &'a str> { nhsvm_data::Preprocessor::input_names(x) } };

const _: () = { fn _f(x: nhsvm_data::TextFeatures) -> bool { matches!(x, nhsvm_data::TextFeatures::Words | nhsvm_data::TextFeatures::Ngrams) } };
const _: () = { fn _f(x: nhsvm_data::TextFeatures) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f<'a>(source: nhsvm_data::Source<'a>) -> nhsvm_data::Result<nhsvm_data::Imported> { nhsvm_data::Imported::read(source) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Imported, seed: u64, features: &'a nhsvm_data::Features) -> nhsvm_data::Result<nhsvm_data::Prepared> { nhsvm_data::Imported::prepare_with(x, seed, features) } };

const _: () = { fn _f(x: nhsvm_data::Coverage) -> (usize, f64, f64, f64, Option<f64>, bool) { (x.rows, x.leaf, x.inner, x.unanswered, x.not_wrong, x.falls_short) } };
const _: () = { fn _f(x: nhsvm_data::Coverage) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::Header) { match x { nhsvm_data::Header::Yes | nhsvm_data::Header::No => {} } } };

const _: () = { fn _f(x: nhsvm_data::Holds) -> bool { matches!(x, nhsvm_data::Holds::Rows | nhsvm_data::Holds::Taxonomy) } };
const _: () = { fn _f(x: nhsvm_data::Holds) { fn has(_: impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned) {} has(x) } };

const _: () = { fn _f(x: nhsvm_data::ReadOptions) -> (Vec<String>, Vec<String>, Vec<String>, Vec<String>, Vec<String>, Vec<String>, bool, bool, Option<usize>, Option<usize>, Option<nhsvm_data::TaxonomyFormat>, Option<String>, Option<nhsvm_data::Header>, Option<String>, Option<nhsvm_data::Decimal>, Option<String>, Option<String>, Option<String>, Option<String>, Option<nhsvm_data::Holds>, Option<String>, bool, Vec<String>, Option<nhsvm_data::DateOrder>, Vec<String>, Vec<String>) { (x.label, x.feature, x.category, x.text, x.group, x.ignore, x.keep_empty_leaves, x.skip_unknown_labels, x.max_depth, x.min_class_rows, x.taxonomy_format, x.path_separator, x.header, x.delimiter, x.decimal, x.encoding, x.sheet, x.taxonomy_sheet, x.names_sheet, x.holds, x.label_separator, x.na_is_class, x.missing, x.dates, x.column, x.keep) } };

const _: () = { fn _f(x: nhsvm_data::TaxonomyFormat) -> bool { matches!(x, nhsvm_data::TaxonomyFormat::Paths | nhsvm_data::TaxonomyFormat::Levels | nhsvm_data::TaxonomyFormat::ParentChild | nhsvm_data::TaxonomyFormat::ChildParent | nhsvm_data::TaxonomyFormat::IdParent | nhsvm_data::TaxonomyFormat::Children | nhsvm_data::TaxonomyFormat::Codes | nhsvm_data::TaxonomyFormat::Outline | nhsvm_data::TaxonomyFormat::Json | nhsvm_data::TaxonomyFormat::Newick | nhsvm_data::TaxonomyFormat::Obo | nhsvm_data::TaxonomyFormat::Yaml) } };

const _: () = { fn _f<'a>(x: &'a nhsvm_data::Prepared, features: &'a nhsvm_data::Features) -> nhsvm_data::Result<nhsvm_data::Prepared> { nhsvm_data::Prepared::with_features(x, features) } };
const _: () = { fn _f<'a>(x: &'a nhsvm_data::Prepared) -> nhsvm_data::Features { nhsvm_data::Prepared::features(x) } };

const _: () = { fn _f(x: nhsvm_data::ColumnReport) -> (String, nhsvm_data::Role, Option<usize>, bool, bool, Vec<String>) { (x.name, x.role, x.level, x.is_indicator, x.is_sparse, x.sample) } };
