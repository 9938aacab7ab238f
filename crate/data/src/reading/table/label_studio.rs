//! The tasks of Label Studio's full export, as plain records.

use std::collections::HashSet;

use serde_json::{Value, json};

pub(super) fn is_task(record: &Value) -> bool {
    record["data"].is_object() && record["annotations"].is_array()
}

/// What the tasks so far have shown.
#[derive(Default)]
pub(super) struct Tasks {
    /// The keys that hold an annotator's answers.
    pub(super) answers: HashSet<String>,
    /// How many had several annotations, of which none is the ground truth.
    pub(super) disputed: usize,
}

impl Tasks {
    pub(super) fn record(&mut self, task: &Value) -> Option<Value> {
        let mut record = is_task(task).then(|| task["data"].as_object().cloned())??;
        let given = task["annotations"]
            .as_array()?
            .iter()
            .filter(|annotation| annotation["was_cancelled"] != true);
        let truth = given
            .clone()
            .find(|annotation| annotation["ground_truth"] == true);
        self.disputed += usize::from(truth.is_none() && given.clone().count() > 1);
        let results = truth
            .or(given.clone().next())
            .and_then(|annotation| annotation["result"].as_array());
        for result in results.into_iter().flatten() {
            for key in ["taxonomy", "choices"]
                .into_iter()
                .filter(|key| result["value"][key].is_array())
            {
                let name = result["from_name"]
                    .as_str()
                    .filter(|name| task["data"].get(name).is_none())
                    .unwrap_or("annotation");
                self.answers.insert(name.into());
                if let Value::Array(labels) = record.entry(name).or_insert(json!([])) {
                    labels.push(json!({ key: result["value"][key] }));
                }
            }
        }
        Some(record.into())
    }
}
