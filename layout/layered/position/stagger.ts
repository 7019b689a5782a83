// Needs: the blocks' x.
// Leaves: for each link that is almost level, how low in its gap it runs.
//
// Such links would lie on each other if all went from the top of the gap to its
// bottom. Of those that go one way and overlap, the one that is farthest that
// way runs highest, so that those that do not cross move apart.
import type { Ordered } from "../ordered.ts";
import { placesByKey } from "../solve/lists.ts";

/** A link that goes farther across than this is almost level. */
const LEVEL = 200;

/** By edge and gap: from 0, the highest, to 1. */
export type Stagger = (edge: number, gap: number) => number | undefined;

export function stagger({ blocks, layers }: Ordered, x: Float64Array): Stagger {
  const level = blocks.links.filter(({ upper, lower }) =>
    Math.abs(x[lower] - x[upper]) > LEVEL
  );
  const lanes = placesByKey(
    level.map(({ upper, lower }) =>
      2 * blocks.bottom[upper] + Number(x[lower] > x[upper])
    ),
    2 * layers.count,
  );
  const shares = new Map<number, number>();
  for (let lane = 0; lane < 2 * layers.count; lane++) {
    const way = lane % 2 ? 1 : -1, links = [];
    for (let i = lanes.start[lane]; i < lanes.start[lane + 1]; i++) {
      const { edge, upper, lower } = level[lanes.items[i]];
      const key = edge * layers.count + (lane >> 1);
      links.push({ key, from: way * x[upper], to: way * x[lower] });
    }
    links.sort((a, b) => Math.sign(a.from - b.from || a.to - b.to));
    for (let first = 0, end = 1; first < links.length; first = end++) {
      let reach = links[first].to;
      for (; end < links.length && links[end].from < reach; end++) {
        reach = Math.max(reach, links[end].to);
      }
      for (let i = first; i < end && end - first > 1; i++) {
        shares.set(links[i].key, (end - 1 - i) / (end - 1 - first));
      }
    }
  }
  return (edge, gap) => shares.get(edge * layers.count + gap);
}
