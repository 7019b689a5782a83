// Which ids a word on the command line means.
import { suggestId } from "../../query/graph/suggest_id.ts";

/**
 * The ids that `word` names. The first of these that any id fits decides: the id
 * itself, the last parts of a path, a glob, a folder, and any ending.
 */
export function matchIds(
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
  ids: readonly string[],
): string {
  const hint = suggestId(word.replaceAll("*", ""), ids);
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
