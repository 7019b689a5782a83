// A place as part of the page's address, beside whatever else is there:
//
//     #node=ID   #group=ID   #tail=ID&head=ID          what is selected
//     #around=ID   #from=ID&to=ID[&ways=all]           a view of some nodes
//     #view=overview|whole|cycles                      a view of them all
//     #open=ID&open=ID   #closed=ID                    groups
import {
  type Place,
  placeOf,
  type Selection,
  type View,
} from "../views/place.ts";

const NAMES = "node group tail head around from to ways view open closed";

/** The keys of the viewers that are in the page now. */
const taken = new Set<string>();

/** One viewer's share of the address. */
export class Address {
  readonly #key: string;
  /** Its names as they are in the address, and what each stands for. */
  readonly #names = new Map<string, string>();
  /** The part of the page that the address named when it was last seen. */
  #section = sectionOf(location.hash);

  /** Without a key, it is `node`, or for a second viewer `node2`, and so on. */
  constructor(key?: string) {
    for (let count = 1; key === undefined; count++) {
      const free = count > 1 ? `node${count}` : "node";
      if (!taken.has(free)) key = free;
    }
    taken.add(this.#key = key);
    for (const name of NAMES.split(" ")) {
      this.#names.set(this.#spell(name), name);
    }
  }

  /** Leaves its key to the next viewer. */
  release(): void {
    taken.delete(this.#key);
  }

  /**
   * The place that the address names, unless a link has just led to a section of
   * the page. `isKnown` settles whether a `+` is one, or stands for a space.
   */
  read(
    start: View["kind"],
    isKnown: (id: string) => boolean,
  ): Place | undefined {
    const values = new Map<string, string[]>();
    for (const part of partsOf(location.hash)) {
      const name = this.#nameIn(part);
      if (!name) continue;
      const [spaced, literal] = [part, part.replaceAll("+", "%2B")]
        .map((text) => [...new URLSearchParams(text)][0][1]);
      const value = !isKnown(spaced) && isKnown(literal) ? literal : spaced;
      values.set(name, [...values.get(name) ?? [], value]);
    }
    const last = this.#section;
    this.#section = sectionOf(location.hash);
    if (values.size === 0 && this.#section && this.#section !== last) return;

    const [node, group, tail, head, around, from, to, ways, named] = NAMES
      .split(" ").map((name) => values.get(name)?.[0]);
    const kind = (["whole", "overview", "cycles"] as const)
      .find((kind) => kind === named) ?? start;
    const place = around !== undefined
      ? placeOf("around", around)
      : from !== undefined && to !== undefined
      ? placeOf("between", from, to)
      : placeOf(kind);
    const { view } = place;
    view.all = view.kind === "between" && ways === "all";
    view.toggled = values.get(view.kind === "whole" ? "closed" : "open") ?? [];
    const selection: Selection | undefined = node !== undefined
      ? { kind: "node", id: node }
      : group !== undefined
      ? { kind: "group", id: group }
      : tail !== undefined && head !== undefined
      ? { kind: "link", id: tail, head }
      : place.selection;
    return { view, selection };
  }

  /** The fragment that leads to a place. */
  fragmentFor({ view, selection }: Place, start: View["kind"]): string {
    const { kind, ends, all, toggled } = view;
    const pairs: string[][] = [];
    if (kind === "around") pairs.push(["around", ends[0]]);
    else if (kind === "between") pairs.push(["from", ends[0]], ["to", ends[1]]);
    else if (kind !== start) pairs.push(["view", kind]);
    if (all) pairs.push(["ways", "all"]);
    for (const id of toggled) {
      pairs.push([kind === "whole" ? "closed" : "open", id]);
    }
    if (selection?.kind === "link") {
      pairs.push(["tail", selection.id], ["head", selection.head!]);
    } else if (selection && (kind !== "around" || selection.id !== ends[0])) {
      pairs.push([selection.kind, selection.id]);
    }
    const own = pairs.map(([name, value]) =>
      String(new URLSearchParams([[this.#spell(name), value]]))
        .replaceAll("%2F", "/")
    );
    const others = partsOf(location.hash).filter((part) => !this.#nameIn(part));
    return `#${[...others, ...own].join("&")}`;
  }

  /** Adds a step to the history, so that Back returns to the last place. */
  write(place: Place, start: View["kind"], isStep = true): void {
    const fragment = this.fragmentFor(place, start).replace(/^#$/, "");
    if (fragment === location.hash) return;
    const address = location.href.split("#")[0] + fragment;
    try {
      history[isStep ? "pushState" : "replaceState"](
        history.state,
        "",
        address,
      );
    } catch {
      // A sandboxed frame, as in a mail program, has no address to change.
    }
  }

  #spell(name: string): string {
    const key = this.#key;
    return name === "node" ? key : key === "node" ? name : `${key}.${name}`;
  }

  #nameIn(part: string): string | undefined {
    if (!part.includes("=")) return undefined;
    return this.#names.get([...new URLSearchParams(part).keys()][0]);
  }
}

function partsOf(hash: string): string[] {
  return hash.slice(1).split("&").filter((part) => part);
}

function sectionOf(hash: string): string | undefined {
  return partsOf(hash).find((part) => !part.includes("="));
}
