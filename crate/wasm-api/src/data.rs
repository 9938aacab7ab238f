//! A taxonomy with its rows, from files or from memory.

use std::sync::Arc;

use nhsvm::Label;
use nhsvm_boundary::{Result, from_js, refusal, to_js};
use nhsvm_data::{
    Imported, Limits, PrepareSettings, ReadOptions, Report, Rows, Source, Sources, read_files,
};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

use crate::columns::Columns;
use crate::options::with_choices;
use crate::taxonomy::from_edges;
use nhsvm_data::ErrorKind;

#[derive(Deserialize)]
struct Files {
    data: Option<serde_bytes::ByteBuf>,
    taxonomy: Option<serde_bytes::ByteBuf>,
    test: Option<serde_bytes::ByteBuf>,
    names: Option<serde_bytes::ByteBuf>,
}

#[wasm_bindgen]
pub struct Data {
    pub(crate) imported: Imported,
    report: Report,
}

/// Unlike the command, the API trains on every row unless it is asked to hold some out.
fn feature_settings(options: JsValue) -> Result<PrepareSettings> {
    let mut settings: PrepareSettings = from_js("an option", options)?;
    settings.test_fraction.get_or_insert(0.0);
    Ok(settings)
}

#[wasm_bindgen]
impl Data {
    pub fn read(
        #[wasm_bindgen(
            unchecked_param_type = "Partial<Record<'data' | 'taxonomy' | 'test' | 'names', Uint8Array | undefined>>"
        )]
        files: JsValue,
        #[wasm_bindgen(unchecked_param_type = "object")] options: JsValue,
    ) -> Result<Self> {
        let files: Files = from_js("a file", files)?;
        let reading: ReadOptions = from_js("an option", options.clone())?;
        let [data, taxonomy, test, names] = [
            ("the data", &files.data),
            ("the taxonomy", &files.taxonomy),
            ("the test rows", &files.test),
            ("the names", &files.names),
        ]
        .map(|(name, bytes)| bytes.as_ref().map(|bytes| Source { name, bytes }));
        let sources = Sources {
            data,
            taxonomy,
            test,
        };
        let (report, imported) = read_files(
            &nhsvm_data::Files { sources, names },
            &reading,
            &feature_settings(options)?,
            &Limits::NATIVE,
        );
        Ok(Self {
            imported: imported.map_err(with_choices)?,
            report,
        })
    }

    pub fn in_memory(
        #[wasm_bindgen(unchecked_param_type = "unknown")] edges: JsValue,
        columns: Columns,
        #[wasm_bindgen(unchecked_param_type = "unknown")] labels: JsValue,
        #[wasm_bindgen(unchecked_param_type = "object")] options: JsValue,
    ) -> Result<Self> {
        let taxonomy = from_edges(edges)?;
        let leaf = |id: &String| {
            let leaf = taxonomy.find(id).filter(|&node| taxonomy.is_leaf(node));
            leaf.ok_or_else(|| {
                refusal(
                    ErrorKind::Rows,
                    format!("the label \"{id}\" is not a leaf of the taxonomy"),
                )
            })
        };
        let labels = from_js::<Vec<Vec<String>>>("a label", labels)?
            .iter()
            .map(|ids| ids.iter().map(leaf).collect())
            .collect::<Result<Vec<Label>>>()?;
        let imported = Imported::new(Arc::new(taxonomy), Rows::new(columns.columns, labels), None)?;
        Ok(Self {
            imported: imported.with_settings(feature_settings(options)?),
            report: Report::default(),
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn report(&self) -> Result<JsValue> {
        to_js(&self.report)
    }

    #[wasm_bindgen(unchecked_return_type = "[string, string][]")]
    pub fn edges(&self) -> Result<JsValue> {
        let taxonomy = self.imported.taxonomy();
        let ids = |(parent, child)| (taxonomy.id(parent), taxonomy.id(child));
        to_js(&taxonomy.edges().map(ids).collect::<Vec<_>>())
    }
}
