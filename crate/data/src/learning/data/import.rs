//! The whole way from files to an [`Imported`].

use std::sync::Arc;

use serde_json::Value;

use super::Imported;
use super::measure::measure;
use crate::common::{Result, Source};
use crate::features::PrepareSettings;
use crate::reading::{
    Files, Limits, Notes, ReadOptions, Reading, Report, Sources, read_training_rows,
};

/// As [`read_files`], for a caller that knows what each file holds: `data` is always read as rows.
///
/// ```
/// use nhsvm_data::{Limits, Source, Sources, import};
///
/// let bytes = b"weight,label\n4,pet > cat\n30,pet > dog\n600,farm > cow\n";
/// let sources = Sources { data: Some(Source { name: "animals.csv", bytes }), ..Sources::default() };
/// let (report, imported) = import(&sources, &Default::default(), &Default::default(), &Limits::NATIVE);
/// assert_eq!(report.taxonomy.unwrap().leaves, 3);
/// assert_eq!(imported?.prepare(0)?.train.len(), 3);
/// # Ok::<(), nhsvm_data::Error>(())
/// ```
pub fn import(
    sources: &Sources<'_>,
    options: &ReadOptions,
    settings: &PrepareSettings,
    limits: &Limits,
) -> (Report, Result<Imported>) {
    read_placed(
        &Files {
            sources: *sources,
            names: None,
        },
        options,
        settings,
        limits,
    )
}

/// Reads files as the explorer and the command do: a file of `data` that comes alone may prove to
/// be a taxonomy. The report tells how far reading got even when it fails.
///
/// ```
/// use nhsvm_data::{Files, Limits, Source, read_files};
///
/// let mut files = Files::default();
/// files.sources.data = Some(Source { name: "outline.txt", bytes: b"pet\n  cat\n  dog\n" });
/// let (_, imported) = read_files(&files, &Default::default(), &Default::default(), &Limits::NATIVE);
/// assert!(!imported?.has_rows());
/// # Ok::<(), nhsvm_data::Error>(())
/// ```
///
/// # Errors
/// If a file cannot be read, is too large, or can be read in several ways. That last is an
/// [`ErrorKind::Question`](crate::ErrorKind::Question), whose choices are options that settle it.
pub fn read_files(
    files: &Files<'_>,
    options: &ReadOptions,
    settings: &PrepareSettings,
    limits: &Limits,
) -> (Report, Result<Imported>) {
    match files.placed(options, limits) {
        Ok(files) => {
            let (report, imported) = read_placed(&files, options, settings, limits);
            (
                report,
                imported.map_err(|error| files.widened(error, options, limits)),
            )
        }
        Err(error) => (Report::default(), Err(error)),
    }
}

fn read_placed(
    files: &Files<'_>,
    options: &ReadOptions,
    settings: &PrepareSettings,
    limits: &Limits,
) -> (Report, Result<Imported>) {
    if let Err(error) = settings.check() {
        return (Report::default(), Err(error));
    }
    let (mut report, reading) = read_training_rows(files, options, !settings.raw, limits);
    let imported = reading.and_then(
        |Reading {
             taxonomy,
             rows,
             test,
             schema,
             written,
         }| {
            let mut imported = Imported {
                taxonomy,
                rows: Arc::new(rows),
                test: test.map(Arc::new),
                added: 0,
                settings: *settings,
                notes: Vec::new(),
                arguments: arguments(files, options, settings),
                schema,
                written,
                derived: Default::default(),
            };
            if let Some(data) = files.sources.data {
                let mut notes = Notes::default();
                let measured = (imported.check()).and_then(|()| measure(&imported, &mut notes));
                report.notes.extend(notes.0);
                let fits = measured.and_then(|size| {
                    limits.check_training(report.data.insert(size).training_bytes)
                });
                fits.map_err(|error| error.in_file(data.name))?;
            }
            imported.notes.clone_from(&report.notes);
            Ok(imported)
        },
    );
    (report, imported)
}

impl Imported {
    /// Reads one file of labelled rows, with every option at its default. [`read_files`] takes a
    /// taxonomy, a test file and options too.
    ///
    /// # Errors
    /// If the file cannot be read, or can be read in several ways.
    pub fn read(source: Source<'_>) -> Result<Self> {
        let sources = Sources {
            data: Some(source),
            ..Sources::default()
        };
        import(
            &sources,
            &Default::default(),
            &Default::default(),
            &Limits::NATIVE,
        )
        .1
    }
}

fn arguments(
    Files { sources, names }: &Files<'_>,
    options: &ReadOptions,
    settings: &PrepareSettings,
) -> Vec<String> {
    let mut words: Vec<String> = Vec::from_iter(
        sources
            .data
            .or(sources.taxonomy)
            .map(|source| source.name.into()),
    );
    for (flag, source) in [
        ("--taxonomy", sources.data.and(sources.taxonomy)),
        ("--test", sources.test),
        ("--names", *names),
    ] {
        words.extend(
            source
                .into_iter()
                .flat_map(|source| [flag.into(), source.name.into()]),
        );
    }
    words.extend(flags(options, settings));
    words
}

/// The command-line flags that say the same as `options` and `settings`.
fn flags(options: &ReadOptions, settings: &PrepareSettings) -> Vec<String> {
    let objects = [
        serde_json::to_value(options),
        serde_json::to_value(settings),
    ];
    let mut flags = Vec::new();
    for (key, value) in objects
        .iter()
        .flatten()
        .filter_map(Value::as_object)
        .flatten()
    {
        let flag = format!("--{}", key.replace('_', "-"));
        for value in value
            .as_array()
            .map_or(std::slice::from_ref(value), Vec::as_slice)
        {
            match value {
                Value::Bool(true) => flags.push(flag.clone()),
                Value::String(text) if text.starts_with('-') => {
                    flags.push(format!("{flag}={text}"))
                }
                Value::String(text) => flags.extend([flag.clone(), text.clone()]),
                Value::Number(number) => flags.extend([flag.clone(), number.to_string()]),
                _ => {}
            }
        }
    }
    flags
}
