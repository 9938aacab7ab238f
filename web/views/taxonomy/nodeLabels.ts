import { boxAround, Room, shorten, type Box, type Measure } from '../labels';
import { FAN_HEIGHT, LINE, type Diagram, type Mark } from './diagram';

export const NAME_SIZE = 10;
export const NUMBER_SIZE = 9;
const NUMBER_LINE = LINE - 1;
const ROOM_BEFORE_END = 24;
const ROOM_BEFORE_INNER = 46;
const NUMBERS = ['alpha', 'norm'] as const;

export interface Label {
  node: number;
  kind: 'name' | 'alpha' | 'norm';
  text: string;
  box: Box;
  upright?: boolean;
}

/** What there is to write at each node; an empty text is left out. */
export interface Annotations extends Record<Label['kind'], (node: number) => string> {
  measureName: Measure;
  measureNumber: Measure;
}

/** Writes a label in the first of the places that is free, and returns that place. */
type Write = (label: Omit<Label, 'box'>, places: Box[]) => Box | undefined;

/** An end node has its lane to itself, so its numbers and name hang below it. */
function labelEnd(
  mark: Mark,
  rank: number,
  diagram: Diagram,
  notes: Annotations,
  write: Write,
): void {
  const { node, x } = mark;
  const { width, height, lane, names } = diagram;
  let top = mark.y + diagram.radius + 2 + (mark.isCollapsed ? FAN_HEIGHT : 0);
  const hang = (across: number, down: number): Box[] => [
    {
      x: Math.max(0, Math.min(x - across / 2, width - across)),
      y: top,
      width: across,
      height: down,
    },
  ];

  for (const kind of NUMBERS.slice(0, diagram.numbers)) {
    const text = notes[kind](node);
    write({ node, kind, text }, hang(notes.measureNumber(text), NUMBER_LINE - 0.1));
    top += NUMBER_LINE;
  }
  if (names === 'staggered') top += (rank % 2) * LINE;
  const upright = names === 'upright';
  const space = { level: lane - 2, staggered: 2 * lane - 8, upright: height - top }[names];
  // A neighbour, or in a DAG a node further down, may be in the way of the whole name.
  [1, 0.75, 0.5].some((share) => {
    const text = shorten(notes.name(node), share * space, notes.measureName);
    const run = notes.measureName(text);
    return write(
      { node, kind: 'name', text, upright },
      upright ? hang(LINE, run) : hang(run, LINE - 0.1),
    );
  });
}

/** An inner node has α on its left, its name above or on its right, and then ‖W‖ if it fits. */
function labelInner(
  mark: Mark,
  { marks, radius }: Diagram,
  notes: Annotations,
  write: Write,
): void {
  const { node, x, y } = mark;
  const clearance = Math.max(radius, 3.5) + 2;
  const beside = (run: number, side: number, shift = 0, rise = 0): Box =>
    boxAround(x + side * (clearance + shift + run / 2), y - rise, run + 2, NUMBER_LINE - 0.1);
  const gapOn = (side: number): number =>
    Math.min(
      ...marks
        .filter((other) => other.y === y && side * (other.x - x) > 0)
        .map((other) => Math.abs(other.x - x)),
    );

  // What stands on the right queues up there, and must stay clear of the next node's α.
  let shift = 0;
  const nextIsInner = marks.some(
    (other) => !other.isEnd && other.y === y && other.x - x === gapOn(1),
  );
  const roomOnRight = gapOn(1) - (nextIsInner ? ROOM_BEFORE_INNER : ROOM_BEFORE_END);
  const onRight = (run: number): Box[] =>
    shift + run < roomOnRight ? [beside(run, 1, shift)] : [];
  const put = (kind: Label['kind'], text: string, places: Box[]): boolean => {
    const box = write({ node, kind, text }, places);
    if (box && box.x > x && box.y + box.height > y) shift += box.width + 2;
    return box !== undefined;
  };

  const [alpha, norm] = NUMBERS.map((kind) => notes[kind](node));
  const [alphaRun, normRun] = [alpha, norm].map((text) => notes.measureNumber(text));
  const onLeft = gapOn(-1) > alphaRun + 20 ? [beside(alphaRun, -1)] : [];
  const hasAlpha = put('alpha', alpha, [...onLeft, ...onRight(alphaRun)]);

  const headroom = Math.min(...marks.filter((other) => other.y < y).map((other) => y - other.y));
  const top = marks.reduce((highest, other) => (other.y < highest.y ? other : highest));
  const isTop = mark === top;
  const name = shorten(notes.name(node), isTop ? 150 : 100, notes.measureName);
  const run = notes.measureName(name);
  const clear = (side: number): boolean => gapOn(side) > run + clearance + 6;
  // Above the node, the side away from the top is free of the incoming link.
  const outwards = x < top.x ? -1 : 1;
  const rise = LINE + 3;
  const raised = [
    ...[outwards, -outwards].filter(clear).map((side) => beside(run, side, 2 - clearance, rise)),
    ...(run < 1.5 * Math.min(gapOn(1), gapOn(-1)) ? [1, 2] : [])
      .filter((lines) => headroom > (lines + 1.5) * LINE)
      .map((lines) => beside(run, 0, 0, lines * rise)),
  ];
  put('name', name, [
    ...(!isTop && mark.fanOut > 1 && headroom > 2.5 * LINE ? raised : []),
    ...onRight(run),
    ...[1, -1].filter(clear).map((side) => beside(run, side)),
  ]);
  // On its own, ‖W‖ would be taken for α.
  if (hasAlpha) put('norm', norm, onRight(normRun));
}

/** Labels in order of importance, each only where it covers no disc and no other label. */
export function labelsOf(diagram: Diagram, notes: Annotations): Label[] {
  const { marks } = diagram;
  const room = new Room(diagram.width, diagram.height);
  const labels: Label[] = [];
  const write: Write = (label, places) => {
    const box = label.text ? room.claim(places) : undefined;
    if (box) labels.push({ ...label, box });
    return box;
  };
  // Room is kept for the largest disc, so that labels hold still while the discs change.
  for (const { x, y } of marks)
    room.reserve(boxAround(x, y, 2 * diagram.radius, 2 * diagram.radius));
  marks
    .filter(({ isEnd }) => isEnd)
    .sort((a, b) => a.x - b.x)
    .forEach((mark, rank) => labelEnd(mark, rank, diagram, notes, write));
  for (const mark of marks) if (!mark.isEnd) labelInner(mark, diagram, notes, write);
  return labels;
}
