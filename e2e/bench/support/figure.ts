export type Unit = "ms" | "KB" | "MB" | "×" | "%" | "";

export interface Figure {
  name: string;
  value: number;
  unit: Unit;
  /** The most that the value may be. */
  target?: number;
  /** What the value is compared with, measured in the same run. */
  baseline?: string;
}

export type Figures = AsyncIterable<Figure> | Iterable<Figure>;

export const isMissed = ({ value, target }: Figure): boolean => target !== undefined && !(value <= target);

export function quantity(value: number, unit: Unit): string {
  const digits = Number.isInteger(value) || Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2;
  return `${value.toFixed(digits)} ${unit}`.trim();
}

function line(name: string, value: string, target: string, verdict: string, baseline: string): string {
  return `  ${name.padEnd(46)}${value.padStart(9)}${target.padStart(10)}  ${verdict.padEnd(8)}${baseline}`.trimEnd();
}

export const HEADING = line("", "measured", "target", "", "baseline");

export function formatFigure(figure: Figure): string {
  const { name, value, unit, target, baseline = "" } = figure;
  const limit = target === undefined ? "" : quantity(target, unit);
  return line(name, quantity(value, unit), limit, isMissed(figure) ? "MISSED" : "", baseline);
}
