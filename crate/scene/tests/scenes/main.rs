mod edits;
mod points;
mod sources;
mod taking_away;
mod training;

use nhsvm_scene::{DatasetSnapshot, Library, Scene, SceneFits, Snapshot};

const ALL: [usize; 4] = [0, 1, 2, 3];

fn scene(kind: &str) -> Scene {
    Scene::default_for(kind).unwrap()
}

fn session_with(scene: &Scene, library: &Library) -> SceneFits {
    let mut fits = SceneFits::default();
    fits.set_scene(scene.clone(), &ALL, library).unwrap();
    fits
}

fn fits(scene: &Scene) -> SceneFits {
    session_with(scene, &Library::default())
}

fn dataset(scene: &Scene) -> DatasetSnapshot {
    fits(scene).dataset().unwrap()
}

fn refusal(scene: &Scene) -> String {
    SceneFits::default()
        .set_scene(scene.clone(), &ALL, &Library::default())
        .unwrap_err()
        .to_string()
}

fn trained(fits: &mut SceneFits, column: usize) -> Snapshot {
    let fit = fits.column_mut(column).unwrap();
    while fit.is_running() {
        fit.advance();
    }
    fit.snapshot()
}

fn node(dataset: &DatasetSnapshot, name: &str) -> usize {
    dataset
        .taxonomy
        .names
        .iter()
        .position(|other| other == name)
        .unwrap()
}
