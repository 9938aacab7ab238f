import { shorten, type Measure } from '../labels';

export const CELL_LINE = 11.5;

export interface Phrase {
  kind: 'name' | 'alpha' | 'norm';
  text: string;
}

export interface Caption {
  lines: Phrase[][];
  upright: boolean;
}

/** As much of a node's name, α and ‖W‖ as its cell holds, turned on end if that helps. */
export function cellCaption(
  [name, ...numbers]: readonly Phrase[],
  across: number,
  down: number,
  measure: Measure,
): Caption {
  const upright = measure(name.text) > across - 3 && down > across;
  const [length, thickness] = upright ? [down - 4, across] : [across - 3, down];
  const short = { ...name, text: shorten(name.text, length, measure) };
  const [alpha] = numbers;
  const arrangements = [
    [[short], ...numbers.map((number) => [number])],
    [[short], numbers],
    [[name, ...numbers]],
    [[short], [alpha]],
    [[name, alpha]],
    [[short]],
  ];
  const fits = (lines: Phrase[][]): boolean =>
    lines.length * CELL_LINE <= thickness &&
    lines.every((line) => measure(line.map(({ text }) => text).join(' ')) <= length);
  return { lines: arrangements.find(fits) ?? [], upright };
}
