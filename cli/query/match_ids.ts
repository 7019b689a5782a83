// Which ids a word on the command line means.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { Network } from "../../query/graph/network.ts";
import { suggestId } from "../../query/graph/suggest_id.ts";
import { isSerial, nameOf } from "../../query/names.ts";
import { namesIn } from "./names_in.ts";

/** The ids of the nodes that `word` names: by their ids, or else by their labels. */
export function matchNodes(
  word: string,
  graph: RootGraph,
): { found: string[]; isEnding: boolean; nameOf(id: string): string } {
  const { ids } = Network.of(graph);
  const byId = { ...matchIds(word, ids), nameOf: String };
  // An address may end in anything.
  const isChance = byId.isEnding && byId.found.every(isSerial) &&
    !byId.found.includes(word);
  if (byId.found.length > 0 && !isChance) return byId;
  const names = namesIn(graph, nameOf);
  const { found, isEnding } = matchIds(word, [...new Set(names.values())]);
  const fitting = new Set(found);
  return found.length === 0 ? byId : {
    found: ids.filter((id) => fitting.has(names.get(id)!)),
    isEnding: isEnding && found.length > 1,
    nameOf: (id) => names.get(id)!,
  };
}

/**
 * The ids that `word` names. The first of these that any id fits decides: the id
 * itself, the last parts of a path, a glob, a folder, and any ending.
 */
function matchIds(
  word: string,
  ids: readonly string[],
): { found: string[]; isEnding: boolean } {
  const path = slashed(word).replace(/^\.\//, "");
  const folder = `/${path.replace(/^\/|\/$/g, "")}/`;
  const globs = /[*?]|\{.*,.*\}|\[.+\]/.test(word) ? globsFor(path) : [];
  const rules: [fits: (id: string) => boolean, isEnding: boolean][] = [
    [(id) => id === word, false],
    [(id) => `/${slashed(id)}`.endsWith(`/${path}`), true],
    ...globs.map((glob): (typeof rules)[0] => [
      (id) => glob.test(slashed(id)),
      false,
    ]),
    [(id) => `/${slashed(id)}`.startsWith(folder), false],
    [(id) => `/${slashed(id)}`.includes(folder), false],
    [(id) => id.endsWith(word), true],
  ];
  for (const [fits, isEnding] of rules) {
    const found = ids.filter(fits);
    if (found.length > 0) return { found, isEnding };
  }
  return { found: [], isEnding: false };
}

/** Says that a flag's word fits no id. */
export function noMatch(
  flag: string,
  word: string,
  graph: RootGraph,
): string {
  const typed = word.replaceAll("*", "");
  const hint = suggestId(typed, [...namesIn(graph).values()]) ||
    suggestId(typed, [...namesIn(graph, nameOf).values()]);
  return `--${flag}: no node matches ${JSON.stringify(word)}${hint}`;
}

function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}

/**
 * A glob with a slash is for whole ids, or failing that, for their last parts. One
 * without is for any part, as in `.gitignore`.
 */
function globsFor(glob: string): RegExp[] {
  const source = sourceOf(glob.endsWith("/") ? `${glob}**` : glob);
  const forms = glob.includes("/")
    ? [`^${source}$`, `(^|/)${source}$`]
    : [`(^|/)${source}(/|$)`];
  try {
    return forms.map((form) => new RegExp(form, "su"));
  } catch {
    // A range such as `[z-a]` fits nothing.
    return [];
  }
}

function sourceOf(glob: string): string {
  return glob.replace(
    /\*\*+\/?|\[!?[^\]]+\]|\{[^{}]*,[^{}]*\}|[$()*+.?[\]^{|}]/g,
    (token) => {
      if (token === "*") return "[^/]*";
      if (token === "?") return "[^/]";
      if (token.length === 1) return `\\${token}`;
      if (token[0] === "*") return token.endsWith("/") ? "(.*/)?" : ".*";
      if (token[0] === "[") return token.replace(/^\[!/, "[^");
      return `(${token.slice(1, -1).split(",").map(sourceOf).join("|")})`;
    },
  );
}
