//! `nhsvm plot`

mod map;
mod panels;
mod png;

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use nhsvm::{ModelKind, Taxonomy};
use nhsvm_data::{Classifier, Estimator, FileKind, Prepared};
use nhsvm_figure::{Figure, FigureKind, Screen};
use serde_json::json;

use crate::console::Output;
use crate::failure::{Failure, Result};
use crate::files::{self, File};
use crate::fitting::{self};
use crate::flags::{FitFlags, SolverFlags};
use crate::input::Input;

#[derive(Clone, Copy, ValueEnum)]
enum Picture {
    /// The decision regions with the training rows; needs rows
    Regions,
    /// Nodes and links, with α and ‖W‖
    Taxonomy,
    /// Cells whose height is α
    Budget,
    /// The duality gap by pass; needs rows
    Convergence,
}

#[derive(Args)]
#[command(after_help = "FILE is rows to train on, a taxonomy alone, or a model file.")]
pub struct Plot {
    /// What to draw [default: regions for rows, otherwise taxonomy]
    #[arg(long)]
    figure: Option<Picture>,
    /// The models, one panel each [default: flat,hsvm,nhsvm,ssvm; for a taxonomy alone, a panel for each rule]
    #[arg(long, value_name = "MODELS", value_delimiter = ',')]
    model: Vec<ModelKind>,
    #[command(flatten)]
    solver: SolverFlags,
    #[command(flatten)]
    fit: FitFlags,
    /// The picture's file, ending in .svg or .png
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    out: PathBuf,
    #[command(flatten)]
    input: Input,
}

impl Plot {
    pub fn run(self) -> Result<Output> {
        let is = |wanted: &str| {
            self.out
                .extension()
                .is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
        };
        if !is("svg") && !is("png") {
            return Err(Failure::new(format!(
                "--out must end in .svg or .png, which {} does not",
                self.out.display()
            )));
        }
        files::check_writable(&self.out, self.input.paths())?;
        let svg = self.svg()?;
        files::write(
            &self.out,
            if is("png") {
                png::render(&svg)?
            } else {
                svg.into_bytes()
            },
        )?;
        let path = self.out.display().to_string();
        Ok(Output {
            text: format!("Wrote {path}."),
            json: json!({ "files": [path] }),
        })
    }

    fn kind(&self, has_rows: bool) -> Result<FigureKind> {
        match (self.figure, has_rows) {
            (Some(Picture::Taxonomy), _) | (None, false) => Ok(FigureKind::Taxonomy),
            (Some(Picture::Budget), _) => Ok(FigureKind::Budget),
            (Some(Picture::Regions) | None, true) => Ok(FigureKind::Regions),
            (Some(Picture::Convergence), true) => Ok(FigureKind::Convergence),
            (Some(_), false) => Err(Failure::new(
                "that figure needs rows to train on; this file can give --figure taxonomy or budget",
            )),
        }
    }

    fn svg(&self) -> Result<String> {
        let models: &[ModelKind] = match &self.model[..] {
            [] => ModelKind::ALL,
            chosen => chosen,
        };
        let estimators = self.fit.estimators(models, Some(&self.solver), false)?;
        let file = File::load(&self.input.file)?;
        let without_rows = |taxonomy: &Taxonomy, panels| {
            let figure = Figure {
                panels,
                ..Figure::default()
            };
            Ok(figure.svg(taxonomy, self.kind(false)?))
        };
        if FileKind::of_saved(file.source().bytes) == Some(FileKind::Model) {
            let saved = Classifier::load(file.source())?;
            let model = saved.model();
            return without_rows(model.taxonomy(), vec![panels::trained(model, None, None)]);
        }
        let (_, imported) = self.input.import(&file)?;
        if imported.has_rows() {
            let data = imported.prepare_with(estimators[0].seed, &estimators[0].features)?;
            return fitted(&data, &estimators, self.kind(true)?);
        }
        let taxonomy = imported.taxonomy();
        let panels = if self.model.is_empty() {
            let normalized = self.fit.estimators(&[ModelKind::Nhsvm], None, false)?;
            panels::by_rule(normalized[0], taxonomy)
        } else {
            let panel = |estimator| panels::untrained(estimator, taxonomy);
            estimators.iter().map(panel).collect()
        };
        without_rows(taxonomy, panels?)
    }
}

fn fitted(data: &Prepared, estimators: &[Estimator], kind: FigureKind) -> Result<String> {
    let view = (kind == FigureKind::Regions)
        .then(|| map::View::of(data))
        .transpose()?;
    let (mut figure, mut screen) = (Figure::default(), Screen::default());
    for fitted in fitting::fit(estimators, data)? {
        let (model, training) = (fitted.classifier.model(), fitted.training);
        let test = fitting::test(model, &data.test).1;
        let accuracy = test.map(|metrics| metrics.accuracy);
        let mut panel = panels::trained(model, accuracy, Some(training.certificate.gap));
        panel.history = training.history;
        if let Some(view) = &view {
            (screen.overlays).push(view.draw(model, &fitted.support, &mut panel));
        }
        figure.panels.push(panel);
    }
    figure.map = view.map(|view| view.map);
    Ok(figure.svg_of(&screen, data.train.taxonomy(), kind))
}
