// A long run of operators or of `else if` is flat here, but a tall tree once it is lowered.
// `lower/chains.ts` cuts it into pieces, and what height remains counts toward the nesting limit.
import type { Branch, Expression, Operations } from "../model/surface/index.ts";
import type { Scanner } from "./scanner.ts";

export const pieceLength = 100;
const linksPerLevel = 4;

/** Counts `links` more nodes above the deepest one read so far. False when that is too deep. */
export function addHeight(p: Scanner, links: number): boolean {
  if (links >= linksPerLevel) p.reach(p.peak + Math.floor(links / linksPerLevel));
  return !p.halted || links < linksPerLevel;
}

/** Whether a run is long, and means the same in pieces. */
export function isCutInPieces({ first, links, groups }: Operations): boolean {
  if (links.length <= pieceLength) return false;
  if (groups === "left") return first.kind !== "hole" && links.every(({ operand }) => operand.kind !== "hole");
  const { text } = links[0].operator;
  return (text === "&&" || text === "||") && links.every(({ operator }) => operator.text === text);
}

export function withinHeight(p: Scanner, run: Operations): Expression {
  const fits = addHeight(p, isCutInPieces(run) ? pieceLength : run.links.length);
  return fits ? run : { kind: "invalid", start: run.start, end: p.end };
}

export function ifOf(p: Scanner, branches: Branch[], otherwise: Expression | undefined): Expression {
  const { end } = p;
  const { start } = branches[0];
  const fits = addHeight(p, Math.min(branches.length, pieceLength));
  return fits ? { kind: "if", start, end, branches, otherwise } : { kind: "invalid", start, end };
}
