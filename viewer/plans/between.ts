import { counted } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { waysBetween } from "../graph/ways.ts";
import { Composer } from "./compose.ts";
import { fewLinks } from "./links.ts";
import type { Plan, PlanLink } from "./plan.ts";

/** The shortest ways from one node to another, or all, in about `room` boxes. */
export function planBetween(
  graph: Graph,
  [from, to]: number[],
  showsAll: boolean,
  room: number,
  open: string[],
): Plan {
  const ways = waysBetween(graph, from, to);
  const ends = [...new Set([from, to])];
  const nodes = showsAll ? ways.all : ways.steps.flat();
  const composer = new Composer(graph, [...new Set([...ends, ...nodes])], open);
  const { boxOf } = composer;
  const isOn = new Set(nodes), { tails, heads, directed } = graph;
  const edges = !showsAll
    ? ways.edges
    : [...tails.keys()].filter((edge) =>
      isOn.has(tails[edge]) && isOn.has(heads[edge])
    );
  const relink = (plan: Plan) => ({
    ...plan,
    links: fewLinks(graph, plan, edges),
  });
  composer.addChief(from);
  const sections = showsAll
    ? [nodes.filter((node) => !ends.includes(node))]
    : ways.steps.slice(1, -1);
  // The narrow steps show whole, and the wide ones share what room is left.
  const widths = sections.map(({ length }) => length).sort((a, b) => a - b);
  let share = room;
  for (let at = 0, left = room; at < widths.length; left -= widths[at++]) {
    share = Math.max(4, Math.floor(left / (widths.length - at)));
    if (widths[at] > share) break;
  }
  sections.forEach((section, at) =>
    composer.addSection(
      showsAll ? "ways" : `step ${at + 1}`,
      section,
      share,
      -1,
      relink,
    )
  );
  if (to !== from) composer.addChief(to);

  // The layers of an overview would not start at one end and finish at the other.
  const links = fewLinks(graph, composer, edges).map((link) => ({
    ...link,
    span: 1,
  }));
  if (directed) {
    const [first, last] = [boxOf[from], boxOf[to]];
    connect(links, first, "tail", "head");
    connect(links, last, "head", "tail");
    for (const link of links) {
      if (link.head === first || link.tail === last) link.ranks = false;
    }
  }
  // However light they are, one shortest way always shows.
  for (let node = from, step = 1; step < ways.steps.length; step++) {
    const neighbours = graph.neighboursOf(node, "out"), tail = boxOf[node];
    node = ways.steps[step].find((next) => neighbours.has(next))!;
    const link = links.find((it) =>
      it.tail === tail && it.head === boxOf[node]
    );
    if (link) Object.assign(link, { drawn: true }, showsAll && { tone: "out" });
  }
  const summary = ways.count === 0
    ? "There is no way."
    : showsAll
    ? `All ways, over ${counted(nodes.length, "node")}.`
    : `${countOfWays(ways.count)}, of ${
      counted(ways.steps.length - 1, "step")
    }.`;
  return composer.finish(links, summary, "LR");
}

/** Draws the heaviest links that it takes for every box to be seen on a way from or to `end`. */
function connect(
  links: PlanLink[],
  end: number,
  near: "tail" | "head",
  far: "tail" | "head",
): void {
  const byWorth = links.toSorted((a, b) =>
    Number(b.drawn) - Number(a.drawn) || b.count - a.count
  );
  for (const reached = new Set([end]);;) {
    const link = byWorth.find((it) =>
      reached.has(it[near]) && !reached.has(it[far])
    );
    if (!link) return;
    link.drawn = link.ranks = true;
    reached.add(link[far]);
  }
}

/** A mesh has more shortest ways than can be counted exactly. */
export function countOfWays(count: number): string {
  return count > 1e9
    ? "Over a billion shortest ways"
    : counted(count, "shortest way");
}
