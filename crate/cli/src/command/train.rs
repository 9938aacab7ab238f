//! `nhsvm train`

use std::path::PathBuf;

use clap::Args;
use nhsvm::{ModelKind, Status};
use nhsvm_data::write::{self, NodeWeights};
use nhsvm_data::{ModelFile, count};
use serde_json::json;

use crate::console::{self, Output};
use crate::failure::Result;
use crate::files;
use crate::fitting::{self, FitFlags, SolverFlags, merged, own_nodes};
use crate::input::Input;
use crate::watch::Watch;

#[derive(Args)]
pub struct Train {
    /// flat, hsvm, nhsvm or ssvm
    #[arg(long, default_value_t = ModelKind::Nhsvm)]
    model: ModelKind,
    #[command(flatten)]
    solver: SolverFlags,
    #[command(flatten)]
    fit: FitFlags,
    /// Save the model, with its preprocessing
    #[arg(long, value_name = "MODEL", help_heading = "Output")]
    out: Option<PathBuf>,
    /// Save each node's α and ‖W‖ as CSV
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    nodes: Option<PathBuf>,
    /// Save the predictions for the test rows as CSV
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    predictions: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

impl Train {
    pub fn run(self) -> Result<Output> {
        let spec = self.fit.spec(self.model, self.solver.lambda)?;
        let settings = self.fit.settings(Some(&self.solver))?;
        for path in [&self.out, &self.nodes, &self.predictions]
            .into_iter()
            .flatten()
        {
            files::check_writable(path, self.input.paths())?;
        }
        let data = self.input.prepare(self.fit.seed)?;

        let watch = Watch::start(1);
        let solver = fitting::fit(&data.train, &spec, settings, (&watch, 0), || {
            watch.is_over(self.fit.time_budget(&data.train))
        })?;
        let seconds = watch.seconds();
        drop(watch);
        let (status, certificate, model) = (solver.status(), solver.certificate(), solver.model());
        drop(solver);
        if status != Status::Converged {
            console::tell(format_args!(
                "note: The fit ended ({status}) at a gap of {:.1e}, above the tolerance; \
                 this is the best model so far. (see --max-seconds and --tol)",
                certificate.gap
            ));
        }
        let (taxonomy, alpha, norms) = (model.taxonomy(), model.alpha(), model.weight_norms());
        fitting::tell_indistinguishable(taxonomy, alpha);

        // Saving comes first, since testing can be slow and a second interrupt ends the process.
        if let Some(path) = &self.out {
            files::write(
                path,
                ModelFile::new(data.preprocessor, model.clone()).to_json(),
            )?;
        }
        if let Some(path) = &self.nodes {
            files::write(
                path,
                write::nodes(
                    taxonomy,
                    &[NodeWeights {
                        model: "",
                        alpha,
                        weight_norms: &norms,
                    }],
                ),
            )?;
        }
        let (predicted, metrics) = fitting::test(&model, &data.test);
        if let Some(path) = &self.predictions {
            let labels: Vec<_> = data.test.labels().iter().cloned().map(Some).collect();
            files::write(
                path,
                write::predictions(taxonomy, data.test_numbers, &predicted, &labels),
            )?;
        }

        let margin = spec.margin_for(model.is_multi_label());
        let sizes = [
            count(data.train.len(), "row"),
            count(model.features(), "feature"),
            count(taxonomy.leaves().len(), "leaf"),
        ];
        let summary = [
            [
                "model".into(),
                format!(
                    "{}, α {}, margin {margin}, λ {}",
                    spec.model,
                    spec.rule(),
                    spec.lambda
                ),
            ],
            ["trained on".into(), sizes.join(", ")],
            [
                "status".into(),
                format!(
                    "{status} after {:.0} passes and {seconds:.2} s",
                    certificate.passes
                ),
            ],
            [
                "objective".into(),
                format!(
                    "{:.6}, with a gap of {:.1e}",
                    certificate.primal, certificate.gap
                ),
            ],
        ];
        let measured = metrics
            .iter()
            .flat_map(|metrics| fitting::metric_rows(metrics, model.is_multi_label()));
        let entry = |node: usize| json!({ "id": taxonomy.id(node), "alpha": alpha[node], "weight_norm": norms[node] });
        let nodes: Vec<_> = own_nodes(taxonomy).map(entry).collect();
        let results = json!({
            "objective": certificate.primal,
            "dual": certificate.dual,
            "gap": certificate.gap,
            "passes": certificate.passes,
            "status": status,
            "train_seconds": seconds,
            "train_rows": data.train.len(),
            "test": metrics,
            "nodes": nodes,
        });
        Ok(Output {
            text: console::table(summary.into_iter().chain(measured)),
            json: merged(fitting::describe(&model), results),
        })
    }
}
