//! The starter: the page's module without what the opening scene does not need. It has the same
//! exports, so the same JavaScript drives it, but the functions that it lacks trap. A worker that
//! meets one is started again with the whole module. So these lists decide only how soon that is.

use std::collections::HashSet;

use walrus::ir::{Visitor, dfs_in_order};
use walrus::{ElementItems, ExportItem, FunctionId, FunctionKind, Module};

/// The exports that only workers call. The page's own thread cannot start again, so it lacks nothing.
const OF_WORKERS: [&str; 6] = [
    "scenejob_",
    "tuningjob_",
    "featurejob_",
    "trialjob_",
    "add_table",
    "add_upload",
];
/// Those of them that show the opening scene.
const OPENING: [&str; 12] = [
    "scenejob_new",
    "scenejob_set_scene",
    "scenejob_dataset",
    "scenejob_reset",
    "scenejob_run",
    "scenejob_advance",
    "scenejob_is_running",
    "scenejob_has_model",
    "scenejob_has_news",
    "scenejob_snapshot",
    "scenejob_score",
    "scenejob_predictions",
];
/// Parts of the names of functions that those can reach, but only in other scenes.
const LATER: [&str; 24] = [
    "clarabel::",
    "minilp::",
    "nhsvm::confidence",
    "nhsvm::kernel",
    "nhsvm::selection",
    "nhsvm::solver::ascent",
    "nhsvm::solver::marginals",
    "nhsvm::solver::pegasos",
    "nhsvm::weights::dag",
    "nhsvm::weights::cones",
    "Plane::separating",
    "Plane::principal",
    "nhsvm::regions::curved",
    "nhsvm_data::cell",
    "nhsvm_data::prepared",
    "nhsvm_data::stored",
    "feature_search",
    "Library::upload",
    "Estimator::search",
    "nhsvm::split",
    "ColumnFit>::calibrate",
    "ColumnFit>::refit",
    "Base::imported",
    "nhsvm_data::features::ngrams",
];

#[derive(Default)]
struct Calls(Vec<FunctionId>);

impl Visitor<'_> for Calls {
    fn visit_function_id(&mut self, function: &FunctionId) {
        self.0.push(*function);
    }
}

pub fn hollow_out(module: &mut Module) {
    let exported = |is_wanted: &dyn Fn(&str) -> bool| -> Vec<FunctionId> {
        let wanted = module
            .exports
            .iter()
            .filter(|export| is_wanted(&export.name));
        let function = |export: &walrus::Export| match export.item {
            ExportItem::Function(function) => Some(function),
            _ => None,
        };
        wanted.filter_map(function).collect()
    };
    let is_among = |names: &[&str], name: &str| names.iter().any(|start| name.starts_with(start));
    let mut of_page = exported(&|name| !is_among(&OF_WORKERS, name));
    of_page.extend(module.start);
    let mut of_opening = exported(&|name| is_among(&OPENING, name));
    // Whatever is in a table may be called from anywhere.
    for element in module.elements.iter() {
        if let ElementItems::Functions(functions) = &element.items {
            of_opening.extend(functions);
        }
    }
    let mut kept = reached(module, of_page, &[]);
    kept.extend(reached(module, of_opening, &LATER));
    for (_, function) in (module.funcs.iter_local_mut()).filter(|(id, _)| !kept.contains(id)) {
        let mut body = function.builder_mut().func_body();
        body.instrs_mut().clear();
        body.unreachable();
    }
    walrus::passes::gc::run(module);
}

/// The functions that `waiting` call, directly or not, short of those whose names hold one of `stops`.
fn reached(module: &Module, mut waiting: Vec<FunctionId>, stops: &[&str]) -> HashSet<FunctionId> {
    let mut reached = HashSet::new();
    while let Some(id) = waiting.pop() {
        let function = module.funcs.get(id);
        let name = function.name.as_deref().unwrap_or_default();
        // Even an absent value is dropped.
        let is_cut =
            !name.contains("drop_in_place") && stops.iter().any(|stop| name.contains(stop));
        if !is_cut
            && reached.insert(id)
            && let FunctionKind::Local(local) = &function.kind
        {
            let mut calls = Calls::default();
            dfs_in_order(&mut calls, local, local.entry_block());
            waiting.extend(calls.0);
        }
    }
    reached
}
