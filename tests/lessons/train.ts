// Trains the lessons' scenes to their end, without workers.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Scene, Study, Summary } from '../../web/engine';
import { renumbered } from '../../web/lessons/workings';
import { Graph } from '../../web/views/taxonomy/graph';
import { add_table, plan_study, Session, summarize_study, TrialJob } from '../engine/wasm';

const WORK = 1e6;

add_table('airports', JSON.parse(readFileSync('generated/tables/airports.json', 'utf8')));

export function train(scene: Scene, settings: Partial<Scene['settings']> = {}) {
  const session = new Session();
  const numbers = [...scene.columns.keys()];
  session.set_scene({ ...scene, settings: { ...scene.settings, ...settings } }, numbers);
  const columns = numbers.map((column) => {
    while (session.is_running(column)) session.step(column, WORK);
    const { fit, ...snapshot } = session.snapshot(column);
    expect(fit.status).toBe('converged');
    return { ...snapshot, ...fit, accuracy: fit.test?.accuracy };
  });
  const stage = session.stage();
  return { session, stage, graph: new Graph(stage.taxonomy), columns };
}

type Trained = ReturnType<typeof train>;

/** The share of the map on which a column differs between two taxonomies. */
export function movedArea(one: Trained, other: Trained, column: number): number {
  const verdicts = renumbered(other.session.verdicts(column), other.graph, one.graph);
  return one.session.difference(column, verdicts).area;
}

export function tunedAccuracy({ session }: Trained, column: number): number {
  const job = session.tune(column);
  while (!job.step(WORK));
  return job.report().choice.test.accuracy;
}

/** Some series of a study on the one-sided tree, with the settings that a lesson opens on. */
export function runStudy(study: Study, series: string[]): Summary {
  const results = plan_study({ study, size: 'quick', repeats: 3, seed: 0 })
    .filter((trial) => trial.condition === 'unbalanced' && series.includes(trial.series))
    .map((trial) => {
      const job = new TrialJob(trial);
      while (!job.step(WORK));
      return job.report().result;
    });
  return summarize_study(results);
}
