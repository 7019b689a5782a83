// The members that an invented group is named for.
import type { Weighted } from "../algorithms/bundle.ts";
import { gather, sum } from "../algorithms/gather.ts";
import { familiesOf, WIDTH, wordsOf } from "./naming.ts";
import type { Item } from "./room.ts";
import type { Units } from "./units.ts";

/** Gives the chief of some items, and a name such as `kio, libkf5*, …`. */
export function namer(
  graph: Weighted,
  items: Item[],
  units: Units,
): (members: number[]) => { chief: number; name: string } {
  const namesakes = gather(items, ({ name }) => name);
  return (members) => {
    const fame = fameOf(members, graph, items, units);
    const names = members.map((item) => items[item].name);
    const counts = gather(names.slice(0, 500).flatMap(wordsOf), (word) => word);
    const byFame = (a: number, b: number): number =>
      fame.get(b)! - fame.get(a)!;
    const best = members.toSorted(byFame).slice(0, 40);
    // A short name of its own, in words that other members have too, says most.
    const merits = best.map((item) => {
      const { name } = items[item];
      const words = wordsOf(name);
      const echoes = sum(words, (word) => (counts.get(word)?.length ?? 1) - 1);
      const typical = echoes / (words.length || 1) /
        Math.min(names.length, 500);
      const bulk = Math.max(1, name.length / 14) *
        (name.length > WIDTH ? 3 : 1);
      return (1 + 3 * typical) / bulk / namesakes.get(name)!.length;
    });
    best.forEach((item, at) => fame.set(item, fame.get(item)! * merits[at]));
    const [chief] = best.sort(byFame);

    // `webhook-*` is no name for one of several groups of webhooks.
    const family = familiesOf(names).find((start) =>
      2.5 * sum(names, (name) => +name.startsWith(start)) >
        sum(items, ({ name }) => +name.startsWith(start))
    );
    const shown = [items[chief].name];
    if (family === shown[0]) return { chief, name: `${family}, …` };
    if (family) shown.push(`${family}*`);
    const isTold = (name: string): boolean =>
      shown.includes(name) || !!family && name.startsWith(family);
    const [word] = wordsOf(shown[0]);
    const others = best.filter((item) =>
      members.length === 2 || fame.get(item)! > fame.get(chief)! / 6
    )
      .map((item) => items[item].name).slice(1, 6);
    const unlike = others.filter((name) => wordsOf(name)[0] !== word);
    for (const name of [...unlike, ...others]) {
      const fits = shown.length === 1
        ? name.length <= WIDTH
        : shown.length === 2 &&
          `${shown[1]}, ${name}`.length <= WIDTH / 2 + 3 &&
          !/^\d+$/.test(name);
      if (fits && !isTold(name)) shown.push(name);
    }
    if (!names.every(isTold)) shown.push("…");
    return { chief, name: shown.join(", ") };
  };
}

/** What counts is an item's size, its edges, above all to members, and its unit. */
function fameOf(
  members: number[],
  graph: Weighted,
  items: Item[],
  { leaders }: Units,
): Map<number, number> {
  const fame = new Map(members.map((item) => [item, 0]));
  for (const item of members) {
    const { size, uses, users } = items[item];
    const [used, using] = [graph.out, graph.in].map(({ starts, others }) =>
      sum(
        others.subarray(starts[item], starts[item + 1]),
        (it) => +fame.has(it),
      )
    );
    const edges = Math.sqrt((uses / 2 + users) * (used / 2 + using + 0.5));
    fame.set(item, fame.get(item)! + size + edges);
    const leader = leaders[item];
    if (leader !== item && fame.has(leader)) {
      fame.set(leader, fame.get(leader)! + size);
    }
  }
  return fame;
}
