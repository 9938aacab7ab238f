//! The files that a command reads, and the flags that say how.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use nhsvm::Taxonomy;
use nhsvm_data::{
    Estimator, FileKind, Files, Holds, Imported, Limits, PrepareSettings, Prepared, ReadOptions,
    Report, Sources, classify, count, import, read_files,
};

use crate::console;
use crate::failure::{Failure, Result};
use crate::files::File;

#[derive(Args)]
#[group(skip)]
pub struct Input {
    /// The file to read, or - for standard input
    #[arg(value_name = "FILE")]
    pub file: PathBuf,
    /// The taxonomy, unless the labels spell it out
    #[arg(long, value_name = "FILE")]
    taxonomy: Option<PathBuf>,
    /// Rows to test on; without them, some are held out
    #[arg(long, value_name = "FILE")]
    test: Option<PathBuf>,
    /// Names for the taxonomy's ids: a table, a JSON map or NCBI's names.dmp
    #[arg(long, value_name = "FILE")]
    names: Option<PathBuf>,
    #[command(flatten)]
    options: ReadOptions,
    #[command(flatten, next_help_heading = "Making features")]
    settings: PrepareSettings,
}

impl Input {
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        [
            Some(&self.file),
            self.taxonomy.as_ref(),
            self.test.as_ref(),
            self.names.as_ref(),
        ]
        .into_iter()
        .flatten()
        .map(PathBuf::as_path)
    }

    /// Reads `file`, whatever it holds, with the other files, and tells the notes.
    pub fn import(&self, file: &File) -> Result<(Report, Imported)> {
        self.import_with(file, &self.options)
    }

    /// With class names, a class can be learned without rows, so none is pruned.
    pub fn keep_leaves_for(&mut self, estimator: &Estimator) {
        self.options.keep_empty_leaves |= estimator.features.class_names;
    }

    fn import_with(&self, file: &File, options: &ReadOptions) -> Result<(Report, Imported)> {
        let load = |path: &Option<PathBuf>| path.as_deref().map(File::load).transpose();
        let (taxonomy, test, names) =
            (load(&self.taxonomy)?, load(&self.test)?, load(&self.names)?);
        let files = Files {
            sources: Sources {
                data: Some(file.source()),
                taxonomy: taxonomy.as_ref().map(File::source),
                test: test.as_ref().map(File::source),
            },
            names: names.as_ref().map(File::source),
        };
        let (report, imported) = read_files(&files, options, &self.settings, &Limits::NATIVE);
        if let (Some(summary), Ok(_)) = (&report.summary, &imported) {
            console::tell_summary(summary);
        }
        console::tell_notes(&report.notes);
        Ok((report, imported?))
    }

    /// The training and test sets, with the estimator's features.
    pub fn prepare(&self, estimator: &Estimator) -> Result<Prepared> {
        let mut options = self.options.clone();
        // Here a taxonomy's form does not say that the main file is one.
        if options.taxonomy_format.is_some() || options.taxonomy_sheet.is_some() {
            options.holds.get_or_insert(Holds::Rows);
        }
        let file = File::load(&self.file)?;
        let has_only_names = estimator.features.class_names && self.taxonomy.is_none();
        if has_only_names
            && self.test.is_some()
            && classify(file.source(), &options, &Limits::NATIVE) == FileKind::Taxonomy
        {
            return Err(Failure::new(
                "--test needs training rows to match its columns to; save the model with --out, and score the test file with nhsvm predict",
            ));
        }
        let (report, imported) = self.import_with(&file, &options)?;
        if let Some(taxonomy) = report
            .taxonomy
            .filter(|_| !imported.has_rows() && !estimator.features.class_names)
        {
            let mut message = format!(
                "{} holds a taxonomy ({}), and no rows to train on; name the rows first, and pass this file with --taxonomy\n  {:<32}  classify text by the names of its classes alone",
                file.source().name,
                taxonomy.form,
                "--class-names"
            );
            let sources = Sources {
                data: Some(file.source()),
                ..Sources::default()
            };
            if let (
                Report {
                    data: Some(data), ..
                },
                Ok(_),
            ) = import(&sources, &options, &self.settings, &Limits::NATIVE)
            {
                message += &format!(
                    "\n  {:<32}  read it as {} all the same",
                    "--holds rows",
                    count(data.rows, "row")
                );
            }
            return Err(Failure::new(message));
        }
        Ok(imported.prepare_with(estimator.seed, &estimator.features)?)
    }
}

/// The taxonomy that a file declares, or that its rows' labels spell out.
pub fn read_taxonomy(
    path: &Path,
    names: Option<&Path>,
    options: &ReadOptions,
) -> Result<Arc<Taxonomy>> {
    let mut input = Input {
        file: path.into(),
        taxonomy: None,
        test: None,
        names: names.map(Path::to_owned),
        options: options.clone(),
        settings: PrepareSettings::default(),
    };
    input.options.keep_empty_leaves = true;
    let (_, imported) = input.import(&File::load(path)?)?;
    Ok(Arc::clone(imported.taxonomy()))
}
