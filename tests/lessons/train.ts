// Trains the lessons' scenes to their end, without workers.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Scene, Study, Summary } from '../../web/engine';
import { renumbered } from '../../web/lessons/workings';
import { Graph } from '../../web/state/graph';
import { add_table, plan_study, SceneJob, summarize_study, TrialJob } from '../engine/wasm';

for (const name of ['airports', 'animals'])
  add_table(name, JSON.parse(readFileSync(`generated/tables/${name}.json`, 'utf8')));

export function train(scene: Scene, settings: Partial<Scene['settings']> = {}) {
  const job = new SceneJob();
  const numbers = [...scene.columns.keys()];
  job.set_scene({ ...scene, settings: { ...scene.settings, ...settings } }, numbers);
  job.run(Infinity);
  const columns = numbers.map((column) => {
    const { fit, ...snapshot } = job.snapshot(column);
    expect(fit.status).toBe('converged');
    return { ...snapshot, ...fit, accuracy: fit.test?.accuracy };
  });
  const dataset = job.dataset();
  return { job, dataset, graph: new Graph(dataset.taxonomy), columns };
}

type Trained = ReturnType<typeof train>;

/** The share of the map on which a column differs between two taxonomies. */
export function movedArea(one: Trained, other: Trained, column: number): number {
  const predictions = renumbered(other.job.predictions(column), other.graph, one.graph);
  return one.job.difference(column, predictions).area;
}

/** The scene with each column's settings as Tune chooses them. */
export function tuned(scene: Scene): Scene {
  const job = new SceneJob();
  job.set_scene(scene, [...scene.columns.keys()]);
  const columns = scene.columns.map((column, number) => {
    const tuning = job.tune(number);
    tuning.run(Infinity);
    const { lambda, alpha, margin } = tuning.report().choice;
    tuning.free();
    return { ...column, lambda, alpha, margin };
  });
  job.free();
  return { ...scene, columns };
}

/** Some series of a study on the one-sided tree, with the settings that a lesson opens on. */
export function runStudy(study: Study, series: string[], intercept = false): Summary {
  const results = plan_study({ study, size: 'quick', repeats: 3, seed: 0 })
    .filter((trial) => trial.condition === 'unbalanced' && series.includes(trial.series))
    .map((trial) => {
      const job = new TrialJob({ ...trial, intercept });
      job.run(Infinity);
      return job.report().result;
    });
  return summarize_study(results);
}
