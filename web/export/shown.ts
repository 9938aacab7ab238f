// What the page shows, in the form that the figure and table writers take.
import type { DatasetSnapshot, Disagreement, RuleWeights } from '../engine';
import type { FigureKind, Overlay, Panel, Shown } from '../files';
import { Answer } from '../state/answer.svelte';
import type { Session } from '../state/session.svelte';
import { differenceNote, followDifference } from '../views/column/difference';
import { compact, percent } from '../views/format';
import { outlinesOf } from '../views/map/outlines.svelte';
import { columnName, RULES, ruleName } from '../views/names';

interface Part {
  /** The number of its column, or of its rule. */
  key: number;
  panel: Panel;
  overlay: Overlay;
}

const UNTRAINED = { weight_norms: [], regions: [], borders: [], mistakes: [], history: [] };

function channels(colour: string): [number, number, number] {
  const whole = parseInt(colour.slice(1), 16);
  return [whole >> 16, (whole >> 8) & 255, whole & 255];
}

/** A layout depends on its size, so a figure takes that of its like on the page, if there is one. */
function arrangementOnScreen(kind: FigureKind): Pick<Shown['screen'], 'size' | 'per_row'> {
  const picture = kind === 'regions' ? 'map' : 'taxonomy';
  const all = [...document.querySelectorAll<HTMLElement>(`[data-picture=${picture}]`)];
  if (kind === 'convergence' || all.length === 0) return { size: undefined, per_row: undefined };
  const [width, height] = (all[0].dataset.size ?? '').split(',').map(Number);
  const lefts = new Set(all.map((figure) => Math.round(figure.getBoundingClientRect().left)));
  return { size: [width, height], per_row: lefts.size };
}

function rulePart({ rule, alpha }: RuleWeights, key: number): Part {
  const subtitle = RULES.find(({ value }) => value === rule)?.hint ?? '';
  const panel = { ...UNTRAINED, title: ruleName(rule), subtitle, alpha };
  return { key, panel, overlay: { support: [], disputed: [] } };
}

export class ShownScene {
  readonly #session: () => Session;
  readonly #rules: Answer<RuleWeights[]>;
  readonly #difference: Answer<Disagreement>;

  /** Call where effects can be made. */
  constructor(session: () => Session) {
    this.#session = session;
    this.#difference = followDifference(session);
    this.#rules = new Answer<RuleWeights[]>(session).follow(() =>
      session().isTaxonomyAlone ? () => session().engine.alphaByRule() : undefined,
    );
  }

  /** The columns, or for a taxonomy alone the rules. */
  get panels(): Part[] {
    const { isTaxonomyAlone, columns } = this.#session();
    if (isTaxonomyAlone) return (this.#rules.value ?? []).map(rulePart);
    return columns.flatMap((column) => this.#columnPart(column));
  }

  /** False while an answer that the screen shows is still on its way. */
  get isWhole(): boolean {
    const { scene, snapshots } = this.#session();
    const isCompared = scene.view.difference?.every((column) => snapshots[column]?.fit);
    return this.panels.length > 0 && !(isCompared && !this.#difference.value);
  }

  describe(dataset: DatasetSnapshot, kind: FigureKind, only?: number): Shown {
    const { scene, graph, pointing, largestNorm } = this.#session();
    const { taxonomy, axis_names, aspect, is_slice } = dataset;
    const bounds = pointing.mapZoom.within(dataset.bounds);
    const { x, y, labels } = dataset[scene.view.points];
    const parts = this.panels.filter(({ key }) => only === undefined || key === only);
    const [pair, difference] = [scene.view.difference, this.#difference.value];
    const isHatched = pair && difference && parts.some(({ key }) => pair.includes(key));
    const mapNotes = [
      `The points are ${scene.view.points === 'train' ? 'training' : 'test'} rows.`,
      ...(dataset.credit ? [dataset.credit] : []),
      ...(parts.some(({ overlay }) => overlay.unsure?.no_leaf.length)
        ? [
            `For an accuracy of ${percent(scene.view.min_accuracy)}, the answer climbs to a parent in the light shade, and there is none in the dark.`,
          ]
        : []),
      ...(isHatched ? [differenceNote(scene, pair, difference)] : []),
    ];
    const points = x.map((value, index): [number, number] => [value, y[index]]);
    return {
      taxonomy: graph.stored,
      figure: {
        panels: parts.map(({ panel }) => panel),
        map: { bounds, axis_names, aspect, is_slice, labels, points },
        colours: taxonomy.colours.map(channels),
      },
      screen: {
        ...arrangementOnScreen(kind),
        focus: pointing.focus,
        markers: taxonomy.markers,
        largest_norm: largestNorm,
        deepest: pointing.sharedTotal(this.panels.map(({ panel }) => panel.alpha)),
        overlays: parts.map(({ overlay }) => overlay),
        outlines: outlinesOf(scene.source.kind),
        notes: kind === 'regions' ? mapNotes : [],
      },
    };
  }

  #columnPart(column: number): Part[] {
    const { scene, snapshots } = this.#session();
    const snapshot = snapshots[column];
    if (!snapshot) return [];
    const { fit, alpha, rule, lambda } = snapshot;
    const { points, difference } = scene.view;
    const trusted = this.#session().trust.of(column);
    const { share, rows } = this.#session().accuracy(column);
    const facts = [
      ruleName(rule),
      fit && `λ ${compact(lambda)}`,
      fit && rows !== 'training' && `${rows} ${percent(share)}`,
      // Not a percentage, which would pass for an error bar on the accuracy.
      fit && `gap ${fit.certificate.gap.toExponential(0)}`,
    ];
    const { weight_norms, regions, borders, history } = fit ?? UNTRAINED;
    const panel = {
      title: columnName(scene, column),
      subtitle: facts.filter(Boolean).join(', '),
      mistakes: fit?.[`${points}_mistakes`] ?? [],
      ...{ alpha, weight_norms, regions, borders, history },
    };
    const overlay = {
      support: (points === 'train' && fit?.support) || [],
      disputed: (difference?.includes(column) && this.#difference.value?.polygons) || [],
      ...(typeof trusted === 'object' && { unsure: trusted.unsure }),
    };
    return [{ key: column, panel, overlay }];
  }
}
