// Which node of one version is which of another, where ids say nothing.
//
// Needs: two outlines, and which nodes may be paired by their labels.
// Leaves: the first, with the ids that its nodes have in the second. A node that is
// gone, and whose id now means another, gets ` (old)` after it.
// Method: nodes with the same label are told apart by the labels ever farther
// around them, as in colour refinement. Those alike the farthest are paired first.
import { gather } from "../algorithms/gather.ts";
import { isSerial, labelLines } from "../names.ts";
import type { Outline } from "../outline/outline.ts";

/** How many edges away labels count. */
const REACH = 4;

export function pairNodes(
  before: Outline,
  after: Outline,
  by: "auto" | "label",
): void {
  const colours = new Map<string, number>();
  const colourOf = (mark: string): number =>
    colours.get(mark) ?? colours.set(mark, colours.size).size - 1;
  const versions = [before, after].map(({ nodes }) => {
    const labelled = new Set<string>();
    const marks = new Map<string, number>();
    for (const [id, { attributes }] of nodes) {
      const lines = by === "label" || isSerial(id)
        ? labelLines(id, attributes)
        : [];
      // `a1` and `b1` are names that someone chose.
      const stem = by === "auto" && /^[a-z_]+(?=\d{1,7}$)/i.exec(id) || "";
      if (lines.length > 0) labelled.add(id);
      const mark = lines.length > 0
        ? `${stem}\n${lines.join("\n")}`
        : `\0${id}`;
      marks.set(id, colourOf(mark));
    }
    return { labelled, marks };
  });
  const [old, now] = versions;
  const idsBy = (side: number, marks: Map<string, number>) =>
    gather(versions[side].labelled, (id) => marks.get(id)!);

  // While each label that just one node has is under the same id, ids hold.
  const [olds, nows] = [idsBy(0, old.marks), idsBy(1, now.marks)];
  const hasMoved = [...olds].some(([mark, [id, other]]) => {
    const found = nows.get(mark) ?? [];
    return other === undefined && found.length === 1 && found[0] !== id;
  });
  if (!hasMoved && [...old.labelled].some((id) => after.nodes.has(id))) return;
  if (olds.size === 0) return;

  const rounds = [versions.map(({ marks }) => marks)];
  const isPlain = olds.size === old.labelled.size &&
    nows.size === now.labelled.size;
  while (!isPlain && rounds.length <= REACH) {
    rounds.unshift(
      [before, after].map((it, side) => refined(it, rounds[0][side], colourOf)),
    );
  }
  const renamed = new Map<string, string>();
  for (const [oldMarks, marks] of rounds) {
    const pair = (id: string, partner: string): void => {
      renamed.set(id, partner);
      old.labelled.delete(id);
      now.labelled.delete(partner);
    };
    for (const id of old.labelled) {
      if (now.labelled.has(id) && marks.get(id) === oldMarks.get(id)) {
        pair(id, id);
      }
    }
    const waiting = idsBy(1, marks);
    for (const id of [...old.labelled].reverse()) {
      const partner = waiting.get(oldMarks.get(id)!)?.pop();
      if (partner !== undefined) pair(id, partner);
    }
  }
  const taken = new Set(renamed.values());
  for (const id of before.nodes.keys()) {
    const isReused = taken.has(id) || now.labelled.has(id);
    if (renamed.has(id) || !isReused) continue;
    let free = `${id} (old)`;
    while (before.nodes.has(free) || after.nodes.has(free)) free += "'";
    renamed.set(id, free);
  }
  rename(before, (id) => renamed.get(id) ?? id);
}

/** Marks that are the same for nodes with the same mark and the same ones beside. */
function refined(
  { edges, directed }: Outline,
  marks: Map<string, number>,
  colourOf: (mark: string) => number,
): Map<string, number> {
  const beside = new Map([...marks.keys()].map((id) => [id, [] as number[]]));
  for (const { tail, head } of edges) {
    beside.get(tail)!.push(marks.get(head)!);
    beside.get(head)!.push(directed ? ~marks.get(tail)! : marks.get(tail)!);
  }
  return new Map([...marks].map((
    [id, mark],
  ) => [id, colourOf(`\t${mark} ${beside.get(id)!.sort()}`)]));
}

function rename(outline: Outline, idOf: (id: string) => string): void {
  outline.nodes = new Map([...outline.nodes].map(([id, it]) => [idOf(id), it]));
  for (const edge of outline.edges) {
    [edge.tail, edge.head] = [idOf(edge.tail), idOf(edge.head)];
  }
  for (const group of outline.groups.values()) {
    group.members = new Set([...group.members].map(idOf));
  }
}
