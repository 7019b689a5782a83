import { counted } from "../query/overview/naming.ts";
import { Notice } from "./controls/notice.ts";
import type { Search } from "./controls/search.ts";
import type { Gallery } from "./gallery.ts";
import type { Settled } from "./settle.ts";

/** What the viewer says to the reader, and the one thing that it asks. */
export class Prompter {
  readonly notice = new Notice();
  /** The node or group from which ways are to lead, while the reader chooses their end. */
  waysFrom: string | undefined;
  readonly #search: Search;
  readonly #gallery: () => Gallery;

  constructor(search: Search, gallery: () => Gallery) {
    [this.#search, this.#gallery] = [search, gallery];
  }

  askForEnd(id: string, name: string, takesFocus: boolean): void {
    const { input } = this.#search;
    this.waysFrom = id;
    input.placeholder = "Ways to…";
    this.notice.show(
      `Ways from ${name}: search for their end, or click it.`,
      ["Cancel", () => this.clear()],
    );
    if (!takesFocus) return;
    input.value = "";
    this.#search.focus();
  }

  /** Says what an address names in vain, and offers a node that has it in its name. */
  complain(
    { kind, id }: NonNullable<Settled["missing"]>,
    select: (id: string) => void,
  ): void {
    const { finder, graph } = this.#gallery();
    const { items, areGuesses } = finder.findNodes(id);
    const [best] = kind === "node" && id && !areGuesses ? items : [];
    this.notice.show(
      kind === "link"
        ? "This view has no such edge."
        : `There is no ${kind} “${id.slice(0, 80)}”.`,
      best
        ? [`Go to ${graph.nameOf(best.number)}`, () => select(best.id)]
        : ["Close", () => this.clear()],
    );
  }

  clear(): void {
    this.waysFrom = undefined;
    this.#search.input.placeholder = `Search ${
      counted(this.#gallery().graph.size, "node")
    }`;
    this.notice.hide();
  }
}
