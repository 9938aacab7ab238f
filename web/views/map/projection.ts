import type { Points, DatasetSnapshot } from '../../engine';
import type { Spot } from '../../state/pointing.svelte';

/** Converts between the data's plane and a figure, whose y runs downwards. */
export class Projection {
  readonly bounds: DatasetSnapshot['bounds'];
  readonly width: number;
  readonly height: number;

  constructor(bounds: DatasetSnapshot['bounds'], width: number, height: number) {
    this.bounds = bounds;
    this.width = width;
    this.height = height;
  }

  x(value: number): number {
    const { x_min, x_max } = this.bounds;
    return ((value - x_min) / (x_max - x_min)) * this.width;
  }

  y(value: number): number {
    const { y_min, y_max } = this.bounds;
    return ((y_max - value) / (y_max - y_min)) * this.height;
  }

  holds(x: number, y: number): boolean {
    const { x_min, x_max, y_min, y_max } = this.bounds;
    return x >= x_min && x <= x_max && y >= y_min && y <= y_max;
  }

  /** The place at a figure position, held within the bounds and rounded to keep links short. */
  spot(x: number, y: number): Spot {
    const { x_min, x_max, y_min, y_max } = this.bounds;
    const along = (share: number, from: number, to: number): number => {
      const digits = Math.min(20, Math.max(0, Math.ceil(3 - Math.log10(Math.abs(to - from)))));
      return Number((from + Math.min(1, Math.max(0, share)) * (to - from)).toFixed(digits));
    };
    return { x: along(x / this.width, x_min, x_max), y: along(y / this.height, y_max, y_min) };
  }

  line(corners: readonly (readonly number[])[]): string {
    return `M${corners.map(([x, y]) => `${this.x(x).toFixed(2)},${this.y(y).toFixed(2)}`).join('L')}`;
  }

  distance(a: Spot, b: Spot): number {
    return Math.hypot(this.x(a.x) - this.x(b.x), this.y(a.y) - this.y(b.y));
  }

  /** The keys of the points within reach of a place, nearest first. */
  near(points: Points, spot: Spot, reach: number): number[] {
    return points.keys
      .map((key, at) => ({ key, away: this.distance(spot, { x: points.x[at], y: points.y[at] }) }))
      .filter(({ away }) => away <= reach)
      .sort((a, b) => a.away - b.away)
      .map(({ key }) => key);
  }
}
