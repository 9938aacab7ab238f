//! The flags that set an [`Estimator`], which holds their defaults.

use clap::Args;
use nhsvm::{AlphaRule, Margin, Method, ModelKind};
use nhsvm_data::{Estimator, Features};

use crate::failure::Result;

#[derive(Args)]
#[group(skip)]
pub struct WeightFlags {
    /// The rule for α: maxmin, directional, rho:R, leaves or ones [default: the model's own]
    #[arg(long, value_name = "RULE")]
    alpha: Option<AlphaRule>,
    /// T, the most that a leaf and its ancestors may weigh on a DAG
    #[arg(long, value_name = "T", default_value_t = Estimator::default().budget, allow_negative_numbers = true)]
    budget: f64,
    /// Let nodes with the same leaves share one node's weight
    #[arg(long)]
    merge_duplicates: bool,
}

#[derive(Args)]
#[group(skip)]
pub struct FitFlags {
    #[command(flatten)]
    weights: WeightFlags,
    /// zero-one, hamming, root-hamming, normalized, unit or leaf-hamming [default: the model's own]
    #[arg(long, value_name = "KIND")]
    margin: Option<Margin>,
    /// The relative duality gap at which to stop
    #[arg(long, value_name = "GAP", default_value_t = Estimator::default().tolerance, allow_negative_numbers = true)]
    tol: f64,
    /// Stop training after this long, and keep the best model so far [default: 60 for label sets on a large DAG, otherwise inf]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    max_seconds: Option<f64>,
    /// Fixes the split and the order in which rows are visited
    #[arg(long, default_value_t = Estimator::default().seed)]
    seed: u64,
    #[command(flatten, next_help_heading = "Making features")]
    features: Features,
}

#[derive(Args)]
#[group(skip)]
pub struct SolverFlags {
    #[arg(long, value_name = "X", allow_negative_numbers = true, help = format!(
        "The weight of the regulariser against the sum of the rows' losses [default: {}]",
        Estimator::DEFAULT_LAMBDA
    ))]
    lambda: Option<f64>,
    /// auto, or sgd for the paper's solver
    #[arg(long, default_value_t = Estimator::default().solver)]
    solver: Method,
    /// The passes over the rows after which to give up [default: 10000, or 2000 after tuning]
    #[arg(long, value_name = "N")]
    max_passes: Option<u32>,
}

impl WeightFlags {
    pub fn estimator(&self) -> Estimator {
        let mut estimator = Estimator::default();
        (
            estimator.alpha,
            estimator.budget,
            estimator.merge_duplicates,
        ) = (self.alpha, self.budget, self.merge_duplicates);
        estimator
    }
}

impl FitFlags {
    /// One for each model, checked before any file is read.
    pub fn estimators(
        &self,
        models: &[ModelKind],
        solver: Option<&SolverFlags>,
        tune: bool,
    ) -> Result<Vec<Estimator>> {
        let mut estimator = self.weights.estimator();
        (estimator.margin, estimator.tolerance, estimator.max_seconds) =
            (self.margin, self.tol, self.max_seconds);
        (estimator.seed, estimator.tune, estimator.features) = (self.seed, tune, self.features);
        if let Some(flags) = solver {
            (estimator.lambda, estimator.solver, estimator.max_passes) =
                (flags.lambda, flags.solver, flags.max_passes);
        }
        estimator.check()?;
        if let &[only] = models {
            estimator.model = only;
            return Ok(vec![estimator]);
        }
        Ok(models
            .iter()
            .map(|&model| estimator.for_comparison(model))
            .collect())
    }
}
