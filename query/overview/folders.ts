// The groups that a graph has of itself: its clusters, and within those the
// folders in its ids or names.
import { WIDTH } from "./naming.ts";
import type { PlainGraph } from "./types.ts";

/** A cluster, a folder or the root. */
export interface Folder {
  readonly id: string;
  name: string;
  parent: Folder | undefined;
  /** The folders and nodes right inside it. */
  entries: Entry[];
  /** How many nodes it holds, at any depth. */
  size: number;
}

export type Entry = Folder | number;

/** Parts of a path that tell nothing. */
const FILLER =
  /^(src|source|lib|dist|build|out|cjs|esm?|commonjs|node|node_modules|(index|main|mod|__init__)\.\w+)$/;

export class Folders {
  readonly root: Folder;
  /** The folders by id. No node has the id of one. */
  readonly byId = new Map<string, Folder>();
  readonly #homes: Folder[] = [];
  /** The name of each node, without its folders. */
  readonly #leaves: string[] = [];
  readonly #separator: string;
  readonly #isNode: (id: string) => boolean;

  constructor(
    graph: PlainGraph,
    nodes: readonly number[],
    isNode: (id: string) => boolean,
  ) {
    const { ids, names = ids, clusters = [], clusterOf } = graph;
    this.#isNode = isNode;
    const all = [this.root = this.#add("", "", undefined)];
    for (const { id, name, parent } of clusters) {
      const label = name || id.replace(/^cluster[\W_]*/i, "") || id;
      all.push(this.#add(id, label, all[parent + 1]));
    }
    const hosts = all.slice();
    const { paths, separator } = findPaths([ids, names], nodes);
    this.#separator = separator ?? "/";
    const isTree = !!separator && !onlyNames(graph, paths, separator, nodes);
    const inner = new Map<Folder, Map<string, Folder>>();
    const lasts: string[] = [];
    for (const node of nodes) {
      let home = hosts[(clusterOf?.[node] ?? -1) + 1];
      const path = paths[node];
      const parts = separator ? foldersOf(path, separator, true) : [];
      for (const { name, end } of isTree ? parts : []) {
        if (!inner.has(home)) inner.set(home, new Map());
        const known = inner.get(home)!;
        if (!known.has(name)) {
          known.set(name, this.#add(path.slice(0, end), name, home));
          all.push(known.get(name)!);
        }
        home = known.get(name)!;
      }
      const last = firstLine(path).slice(parts.at(-1)?.end ?? 0);
      lasts[node] = parts.length ? last.replace(/^[/\\:.]+/, "") : last;
      const isPath = lasts[node] && names[node].endsWith(lasts[node]);
      this.#leaves[node] = isPath ? lasts[node] : names[node];
      this.#homes[node] = home;
    }
    const ofPaths = new Set(all.slice(hosts.length));
    for (const node of nodes) {
      // A package's own node goes with its contents.
      const around = this.#homes[node];
      const home = inner.get(around)?.get(lasts[node]) ?? around;
      this.#homes[node] = home;
      home.entries.push(node);
      home.size++;
    }
    for (const folder of all.reverse()) {
      folder.entries = folder.entries.filter((entry) => sizeOf(entry) > 0);
      if (folder.parent) folder.parent.size += folder.size;
    }
    for (const host of hosts) this.#dropCommonPath(host, ofPaths);
  }

  parentOf(entry: Entry): Folder | undefined {
    return typeof entry === "number" ? this.#homes[entry] : entry.parent;
  }

  /** The way from `base` to an entry, and on through all that holds just one thing. */
  nameOf(entry: Entry, base: Folder | undefined): string {
    if (entry === base) return "";
    const parts: string[] = [];
    const last = innermost(entry);
    let kept = Infinity;
    for (let at: Entry | undefined = last; at !== base && at !== undefined;) {
      parts.push(typeof at === "number" ? this.#leaves[at] : at.name);
      if (at === entry) kept = parts.length - 1;
      at = this.parentOf(at);
    }
    const join = (parts: string[]): string =>
      parts.filter(Boolean).reverse().join(this.#separator);
    // `espree/dist/espree.cjs` is `espree`, and `rxjs/dist/esm/util` is `rxjs/…/util`.
    const [stem] = parts[0].split(".");
    const isLong = join(parts).length > WIDTH;
    const isSpare = (at: number): boolean =>
      FILLER.test(parts[at]) ||
      typeof last === "number" &&
        (isLong || !!stem && parts.slice(1).some((it) => it.startsWith(stem)));
    let first = 0;
    while (first < kept && isSpare(first)) first++;
    const shown = parts.slice(first);
    return shown.length > 2 && join(shown).length > WIDTH - 4
      ? join([shown[0], "…", shown.at(-1)!])
      : join(shown);
  }

  #add(id: string, name: string, parent: Folder | undefined): Folder {
    if (this.#isNode(id)) id += "/";
    if (this.byId.has(id)) id = `${parent!.id}/${id}`;
    while (this.#isNode(id) || this.byId.has(id)) id += "/";
    const folder = { id, name, parent, entries: [], size: 0 };
    this.byId.set(id, folder);
    parent?.entries.push(folder);
    return folder;
  }

  /** The folders that all of a cluster's own nodes are in say nothing new. */
  #dropCommonPath(host: Folder, ofPaths: Set<Entry>): void {
    for (;;) {
      const own = host.entries.filter((entry) =>
        typeof entry === "number" || ofPaths.has(entry)
      );
      const [only] = own;
      if (own.length !== 1 || typeof only === "number") return;
      if (host === this.root && host.entries.length === 1) return;
      for (const entry of only.entries) {
        if (typeof entry === "number") this.#homes[entry] = host;
        else entry.parent = host;
      }
      host.entries = host.entries.filter((entry) => entry !== only)
        .concat(only.entries);
      this.byId.set(only.id, host);
    }
  }
}

export function sizeOf(entry: Entry): number {
  return typeof entry === "number" ? 1 : entry.size;
}

/** A folder that holds just one thing stands for it. */
export function innermost(entry: Entry): Entry {
  while (typeof entry !== "number" && entry.entries.length === 1) {
    [entry] = entry.entries;
  }
  return entry;
}

export function nodesIn(entries: readonly Entry[]): number[] {
  const nodes: number[] = [];
  for (const stack = [...entries]; stack.length > 0;) {
    const entry = stack.pop()!;
    if (typeof entry === "number") nodes.push(entry);
    else for (const inner of entry.entries) stack.push(inner);
  }
  return nodes.sort((a, b) => a - b);
}

/**
 * The folders in a path, and where each ends. Only its first line counts, since
 * Bazel puts several paths into one id. With `packages`, `//lib/cart:cart.h` is in
 * `cart`.
 */
export function foldersOf(
  path: string,
  separator = path.includes("/") ? "/" : "\\",
  packages = false,
): { name: string; end: number }[] {
  let line = separator === "\\" ? path.split("\n", 1)[0] : firstLine(path);
  if (packages) line = line.replace(/^((?:@.*?)?\/\/[^:]*):/, "$1/");
  let end = -separator.length;
  return line.split(separator).slice(0, -1)
    .map((name) => ({ name, end: end += separator.length + name.length }))
    .filter(({ name }) => name !== "" && name !== ".");
}

function firstLine(path: string): string {
  return path.includes("/") ? path.split(/\n|\\[nlr]/, 1)[0] : path;
}

/**
 * Whether paths only name files among other nodes, with no edges between those of a
 * folder. So it is in a build, where a rule stands between any two files.
 */
function onlyNames(
  { tails, heads }: PlainGraph,
  paths: readonly string[],
  separator: string,
  nodes: readonly number[],
): boolean {
  const isPath = (node: number): boolean => paths[node].includes(separator);
  if (nodes.filter(isPath).length > 0.75 * nodes.length) return false;
  let among = 0;
  for (let edge = 0; edge < tails.length; edge++) {
    if (isPath(tails[edge]) && isPath(heads[edge])) among++;
  }
  return among < tails.length / 50 && tails.length > nodes.length / 2;
}

/** Each separator, what a path with it looks like, and how many must look so. */
const SEPARATORS: [string, RegExp, number][] = [
  ["/", /^\S*\/\S|\S\/\S.*\.\w+$/, 0.2],
  ["\\", /^\S*\\\S/, 0.5],
  ["::", /^\w+::\w/, 0.3],
  // Not `a.ts`, nor `libglib2.0`.
  [".", /^[a-z_][\w-]*\.([a-z_][\w-]*\.)*[a-z_][\w-]{3}/i, 0.5],
];

/** Whether ids or names are paths, and what parts them. */
function findPaths(
  sources: (readonly string[])[],
  nodes: readonly number[],
): { paths: readonly string[]; separator?: string } {
  const step = Math.ceil(nodes.length / 1000);
  const sample = nodes.filter((_, at) => at % step === 0);
  for (const [separator, form, share] of SEPARATORS) {
    for (const paths of sources) {
      const fitting = sample
        .filter((node) => form.test(paths[node].slice(0, 200)));
      if (fitting.length > share * sample.length) return { paths, separator };
    }
  }
  return { paths: sources[0] };
}
