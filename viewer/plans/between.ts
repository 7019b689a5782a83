import { counted } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { apart, type End, waysBetween } from "../graph/ways.ts";
import { Composer } from "./compose.ts";
import { fewLinks } from "./links.ts";
import type { Plan, PlanLink } from "./plan.ts";

/** The shortest ways from one end to another, or all, in about `room` boxes. */
export function planBetween(
  graph: Graph,
  [from, to]: End[],
  showsAll: boolean,
  room: number,
  open: string[],
): Plan {
  const ways = waysBetween(graph, from, to), { tails, heads, directed } = graph;
  const nodes = showsAll ? ways.all : ways.steps.flat(), isOn = new Set(nodes);
  // Of a group, only the nodes show that some way starts or ends at.
  const [sources, targets] = [apart(from, to), apart(to, from)]
    .map((own) => isOn.size > 0 ? own.filter((node) => isOn.has(node)) : own);
  const isEnd = new Set([...sources, ...targets]);
  const composer = new Composer(
    graph,
    [...new Set([...isEnd, ...nodes])],
    open,
  );
  const { boxOf, frames } = composer;
  const edges = !showsAll
    ? ways.edges
    : [...tails.keys()].filter((edge) =>
      isOn.has(tails[edge]) && isOn.has(heads[edge])
    );
  const relink = (plan: Plan) => ({
    ...plan,
    links: fewLinks(graph, plan, edges),
  });
  const sections = showsAll
    ? [nodes.filter((node) => !isEnd.has(node))]
    : ways.steps.slice(1, -1);
  const share = shareOf(room, [sources, ...sections, targets]);
  const addEnd = (key: string, { name, isGroup }: End, own: number[]): void => {
    const rest = own.filter((node) => boxOf[node] < 0);
    if (rest.length === 0) return;
    if (!isGroup) return composer.addChief(rest[0]);
    const frame = frames.push({ id: `${key}: ${name}/`, name, parent: -1 }) - 1;
    composer.addSection(key, rest, share, frame, relink);
  };
  addEnd("from", from, sources);
  sections.forEach((section, at) =>
    composer.addSection(
      showsAll ? "ways" : `step ${at + 1}`,
      section,
      share,
      -1,
      relink,
    )
  );
  addEnd("to", to, targets);

  // The layers of an overview would not start at one end and finish at the other.
  const links = fewLinks(graph, composer, edges).map((link) => ({
    ...link,
    span: 1,
  }));
  if (directed) {
    const [first, last] = [sources, targets].map((own) =>
      new Set(own.map((node) => boxOf[node]))
    );
    connect(links, first, "tail", "head");
    connect(links, last, "head", "tail");
    for (const link of links) {
      const { tail, head } = link;
      if (
        first.has(head) && !first.has(tail) || last.has(tail) && !last.has(head)
      ) link.ranks = false;
    }
  }
  // However light they are, one shortest way always shows.
  ways.first.slice(1).forEach((node, at) => {
    const [tail, head] = [boxOf[ways.first[at]], boxOf[node]];
    const link = links.find((it) => it.tail === tail && it.head === head) ??
      links.find((it) => it.tail === head && it.head === tail);
    if (link) Object.assign(link, { drawn: true }, showsAll && { tone: "out" });
  });
  const summary = ways.count === 0
    ? "There is no way."
    : showsAll
    ? `All ways, over ${counted(nodes.length, "node")}.`
    : `${countOfWays(ways.count)}, of ${
      counted(ways.steps.length - 1, "step")
    }.`;
  return composer.finish(links, summary, "LR");
}

/** The most boxes of a section. The narrow ones show whole, and the others share the rest. */
function shareOf(room: number, sections: number[][]): number {
  const widths = sections.map(({ length }) => length).sort((a, b) => a - b);
  let share = room;
  for (let at = 0, left = room; at < widths.length; left -= widths[at++]) {
    share = Math.max(4, Math.floor(left / (widths.length - at)));
    if (widths[at] > share) break;
  }
  return share;
}

/** Draws the heaviest links that it takes for every box to be seen on a way from or to `ends`. */
function connect(
  links: PlanLink[],
  ends: Set<number>,
  near: "tail" | "head",
  far: "tail" | "head",
): void {
  const byWorth = links.toSorted((a, b) =>
    Number(b.drawn) - Number(a.drawn) || b.count - a.count
  );
  for (const reached = new Set(ends);;) {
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
