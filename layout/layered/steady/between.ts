// Needs: the x of the nodes that are fixed, with room between them for the rest.
// Leaves: the best x for the rest, by the costs of a fresh drawing.
//
// Where edges ran before plays no part in it. So a drawing that is laid out again
// comes out the same to the last digit, and its file does not change. After an
// edit the nodes may give way too, where their edges pull harder than they hold:
// else every push would stay for good, and edges would wind more and more.
import type { Across } from "../draw.ts";
import { costsAcross } from "../position/x.ts";
import { Constraints } from "../solve/constraints.ts";
import { networkSimplex } from "../solve/network_simplex.ts";

/** Eighths and hundredths of a point are whole numbers of this part of it. */
const PARTS = 200;
/** What it costs to squeeze a separation, and to leave room in the drawing. */
const COST = { squeeze: 256, room: 1 / 64 };
/** What it costs to move a node, to move it past its reach, and to be too wide. */
const GIVING = { move: 2, far: 16, width: 100 };
const STEPS = 5e7;

/**
 * `tight` has the lengths that the separations keep in any case. With `give`,
 * fixed nodes are only drawn to its `x`, and the drawing to within its `width`.
 */
export function placeBetween(
  across: Across,
  tight: number[],
  isFixed: Uint8Array,
  give?: { x: Float64Array; width: number; reach: number },
): Float64Array | undefined {
  const { x, apart, blocks: { count, firstSide } } = across;
  // All that is fixed is one variable, the first.
  const local = new Constraints(1);
  const localOf = new Int32Array(count), base = new Float64Array(count);
  for (let block = 0; block < count; block++) {
    const at = Math.round((give?.x ?? x)[block] * PARTS);
    if (isFixed[block] && !give) base[block] = at;
    else localOf[block] = local.variables++;
    if (!isFixed[block] || !give) continue;
    local.align(0, localOf[block], at, GIVING.move);
    const far = Math.round(give.reach * PARTS);
    local.add(0, localOf[block], at - far, 0, GIVING.far);
    local.add(localOf[block], 0, -at - far, 0, GIVING.far);
  }
  const add = (
    a: number,
    b: number,
    length: number,
    weight: number,
    penalty: number,
  ): void => {
    if (localOf[a] === localOf[b]) return;
    const least = Math.floor(length * PARTS) + base[a] - base[b];
    local.add(localOf[a], localOf[b], least, weight, penalty);
  };
  apart.from.forEach((from, arc) => {
    add(from, apart.to[arc], tight[arc] - 0.02, 0, Infinity);
    if (tight === apart.length) return;
    add(from, apart.to[arc], apart.length[arc], 0, COST.squeeze);
  });
  const { from, to, length, weight, penalty } = costsAcross(
    across,
    across.around,
  );
  from.forEach((a, i) => add(a, to[i], length[i], weight[i], penalty[i]));
  add(firstSide, firstSide + 1, 0, COST.room, Infinity);
  if (give) add(firstSide + 1, firstSide, -give.width, 0, GIVING.width);

  const best = networkSimplex(local, STEPS);
  if (!best) return undefined;
  const { least, greatest } = best.around(best.least, (each) => each === 0);
  return base.map((fixed, block) => {
    const each = localOf[block];
    return (fixed + (least[each] + greatest[each]) / 2 - least[0]) / PARTS;
  });
}
