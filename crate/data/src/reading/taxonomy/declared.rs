//! A taxonomy as it was read, with the other things that labels may call its nodes.

use std::collections::HashMap;

use nhsvm::Taxonomy;

/// Joins the names in the id of a node that a path declares.
pub(crate) const PATH_JOINT: &str = " > ";

/// A taxonomy as its file declares it.
#[derive(Clone, Debug)]
pub(crate) struct Declared {
    pub(crate) taxonomy: Taxonomy,
    /// Other things that labels may call nodes, such as the numbers before paths.
    pub(crate) codes: HashMap<String, Vec<usize>>,
    pub(crate) has_path_ids: bool,
    pub(crate) form: &'static str,
}

impl Declared {
    /// The codes of the nodes that `kept` has too, each with its node's id.
    pub(crate) fn codes_within(&self, kept: &Taxonomy) -> Vec<(String, String)> {
        let pairs = self.codes.iter().flat_map(|(code, nodes)| {
            nodes
                .iter()
                .map(move |&node| (code, self.taxonomy.id(node)))
        });
        let mut codes: Vec<_> = pairs
            .filter(|(_, id)| kept.find(id).is_some())
            .map(|(code, id)| (code.clone(), id.to_owned()))
            .collect();
        codes.sort_unstable();
        codes
    }

    /// A model's taxonomy, with the codes that were kept for it.
    pub(crate) fn with_codes(taxonomy: Taxonomy, codes: &[(String, String)]) -> Self {
        let has_path_ids = taxonomy
            .leaves()
            .iter()
            .any(|&leaf| taxonomy.id(leaf).contains(PATH_JOINT));
        Self {
            codes: nodes_by_code(&taxonomy, codes),
            taxonomy,
            has_path_ids,
            form: "",
        }
    }
}

pub(super) fn nodes_by_code(
    taxonomy: &Taxonomy,
    coded: &[(String, String)],
) -> HashMap<String, Vec<usize>> {
    let mut codes = HashMap::<String, Vec<usize>>::new();
    for (code, id) in coded {
        codes
            .entry(code.clone())
            .or_default()
            .extend(taxonomy.find(id));
    }
    for nodes in codes.values_mut() {
        nodes.sort_unstable();
        nodes.dedup();
    }
    codes.retain(|_, nodes| !nodes.is_empty());
    codes
}
