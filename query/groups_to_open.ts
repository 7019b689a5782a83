// Which groups of an overview a user means.
import { describe } from "../common/describe.ts";
import { suggestId } from "./graph/suggest_id.ts";
import type { GroupTree } from "./overview/group_tree.ts";
import type { Group } from "./overview/types.ts";

/** A name is looked for among the boxes that the earlier words leave on show. */
export function groupsToOpen(
  tree: GroupTree,
  words: Iterable<string>,
): Group[] {
  const isList = typeof words === "object" && words && Symbol.iterator in words;
  const opened = new Set([tree.root]);
  for (const word of isList ? words : [words]) {
    if (typeof word !== "string") {
      throw new TypeError(`open must list ids, not ${describe(word)}`);
    }
    const shown = [...opened].flatMap((group) => tree.partsOf(group))
      .filter((group) => !opened.has(group));
    let group = shown.find(({ id }) => id === word) ??
      shown.findLast(({ name }) => `${name},`.startsWith(`${word},`)) ??
      tree.find(word) ?? findByEnding(tree, word);
    if (!group) {
      const hint = suggestId(word, shown.map(({ name }) => name.split(",")[0]));
      throw new RangeError(
        `The overview has no group ${JSON.stringify(word)}${hint}`,
      );
    }
    for (; group; group = group.parent) opened.add(group);
  }
  return [...opened];
}

/** The folder or node whose path ends in a word, if there is just one. */
function findByEnding(tree: GroupTree, word: string): Group | undefined {
  const { ids, names = ids } = tree.graph;
  const part = `/${word.replace(/^\.\/|\/$/g, "")}/`;
  const found = new Set<string>();
  ids.forEach((id, node) => {
    const at = `/${id}/`.indexOf(part);
    if (at >= 0) found.add(id.slice(0, at + part.length - 2));
    else if (names[node] === word) found.add(id);
  });
  if (found.size < 2) return [...found].map((id) => tree.find(id))[0];
  throw new RangeError(
    `${JSON.stringify(word)} is the ending of ${found.size} paths, such as ` +
      [...found].slice(0, 2).map((id) => JSON.stringify(id)).join(" and "),
  );
}
