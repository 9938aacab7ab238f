mod edits;
mod points;
mod sources;
mod training;

use nhsvm_scene::{Library, Scene, Session, Snapshot, Stage};

const ALL: [usize; 4] = [0, 1, 2, 3];

fn scene(kind: &str) -> Scene {
    Scene::default_for(kind).unwrap()
}

fn session_with(scene: &Scene, library: &Library) -> Session {
    let mut session = Session::default();
    session.set_scene(scene.clone(), &ALL, library).unwrap();
    session
}

fn session(scene: &Scene) -> Session {
    session_with(scene, &Library::default())
}

fn stage(scene: &Scene) -> Stage {
    session(scene).stage().unwrap()
}

fn refusal(scene: &Scene) -> String {
    Session::default()
        .set_scene(scene.clone(), &ALL, &Library::default())
        .unwrap_err()
        .to_string()
}

fn trained(session: &mut Session, column: usize) -> Snapshot {
    let fit = session.column_mut(column).unwrap();
    while fit.is_running() {
        fit.advance();
    }
    fit.snapshot()
}

fn node(stage: &Stage, name: &str) -> usize {
    stage
        .taxonomy
        .names
        .iter()
        .position(|other| other == name)
        .unwrap()
}
