import { figure } from "../../query/overview/naming.ts";
import { captionOf } from "../caption.ts";
import { element } from "../dom.ts";
import type { Finding } from "../graph/finder.ts";
import type { Matches } from "../graph/match.ts";

/** What the search box asks of the viewer. */
export interface SearchActions {
  find(query: string): Matches<Finding>;
  captionOf(finding: Finding): { name: string; other?: string | undefined };
  /** Shows where the matches are. */
  mark(findings: Finding[]): void;
  /** Enter would choose this one. */
  expect(finding: Finding): void;
  choose(finding: Finding): void;
  /** Gives the focus back to the picture. */
  leave(): void;
}

/** So many matches are listed at once. The arrow keys go through them all. */
const PAGE = 20;

/** A combobox over the names in a graph. */
export class Search {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  readonly #list: HTMLElement;
  readonly #tally = element("span", "tally", { role: "status" });
  readonly #actions: SearchActions;
  #matches: Finding[] = [];
  #active = 0;

  constructor(actions: SearchActions) {
    this.#actions = actions;
    const id = `dotloom-${Math.random().toString(36).slice(2)}`;
    const list = this.#list = element("div", "matches", {
      id,
      role: "listbox",
      tabindex: -1,
    });
    const input = this.input = element("input", "", {
      type: "text",
      role: "combobox",
      "aria-label": "Search nodes",
      "aria-autocomplete": "list",
      "aria-controls": id,
      "aria-keyshortcuts": "/",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      enterkeyhint: "go",
    });
    const key = element("kbd", "", { "aria-hidden": "true" }, "/");
    const field = element("label", "field", {}, input, this.#tally, key);
    this.element = element("div", "search", { role: "search" }, field, list);
    this.#close();
    input.addEventListener("input", () => this.#open());
    input.addEventListener("focus", () => input.value && this.#open());
    input.addEventListener("blur", () => this.#close());
    input.addEventListener("keydown", (event) => this.#press(event));
    // The box keeps the focus, or the list would close before the click.
    list.addEventListener("mousedown", (event) => event.preventDefault());
    list.addEventListener("scroll", () => {
      const isAtEnd =
        list.scrollTop + 2 * list.clientHeight > list.scrollHeight;
      if (isAtEnd) this.#listUpTo(list.children.length + PAGE);
    });
  }

  focus(): void {
    this.input.focus({ preventScroll: true });
    this.input.select();
  }

  /** Searches again, if the matches are showing. */
  refresh(): void {
    if (this.input.ariaExpanded === "true") this.#open();
  }

  #open(): void {
    const query = this.input.value;
    const { items, areGuesses } = this.#actions.find(query);
    const { length } = this.#matches = items;
    const count = (noun: string) =>
      `${figure(length)} ${noun}${length === 1 ? "" : "es"}`;
    this.#tally.textContent = length === 0
      ? "No matches"
      : areGuesses
      ? `No match; ${count("guess")}`
      : count("match");
    this.#list.ariaLabel = areGuesses ? "Guesses" : "Matches";
    this.#list.replaceChildren();
    this.#list.hidden = length === 0;
    this.input.ariaExpanded = "true";
    this.#activate(0);
    this.#actions.mark(query.trim() && !areGuesses ? items : []);
  }

  #close(): void {
    if (this.input.ariaExpanded === "true") this.#actions.mark([]);
    this.#matches = [];
    this.#list.hidden = true;
    this.#tally.textContent = "";
    this.input.ariaExpanded = "false";
    this.input.removeAttribute("aria-activedescendant");
  }

  #press(event: KeyboardEvent): void {
    // The page's own shortcuts are not to take what is typed here.
    if (event.key !== "Tab") event.stopPropagation();
    if (event.isComposing) return;
    const { length } = this.#matches;
    const step = event.key === "ArrowDown" ? 1 : -1;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const next = Math.max(0, Math.min(length - 1, this.#active + step));
      if (length === 0) this.#open();
      else this.#activate(next);
    } else if (event.key === "Enter") {
      if (length > 0) this.#choose(this.#matches[this.#active]);
      else this.#open();
    } else if (event.key === "Escape") {
      this.input.value = "";
      this.#actions.leave();
    } else return;
    event.preventDefault();
  }

  #choose(finding: Finding): void {
    this.#close();
    this.#actions.choose(finding);
  }

  #activate(index: number): void {
    const list = this.#list;
    this.#listUpTo(Math.max(PAGE, index + 2));
    list.children[this.#active]?.setAttribute("aria-selected", "false");
    const option = list.children[this.#active = index] as HTMLElement;
    if (!option) return this.input.removeAttribute("aria-activedescendant");
    option.ariaSelected = "true";
    this.#actions.expect(this.#matches[index]);
    this.input.setAttribute("aria-activedescendant", option.id);
    // Not `scrollIntoView`, which would scroll the page too.
    const { offsetTop: top, offsetHeight: height } = option;
    const least = top + height + 4 - list.clientHeight;
    list.scrollTop = Math.max(least, Math.min(list.scrollTop, top - 4));
  }

  #listUpTo(end: number): void {
    const list = this.#list;
    for (const finding of this.#matches.slice(list.children.length, end)) {
      const id = `${list.id}-${list.children.length}`;
      const caption = captionOf(
        this.#actions.captionOf(finding),
        this.input.value.trim(),
      );
      const option = element("div", "row", { id, role: "option" }, ...caption);
      option.addEventListener("click", () => this.#choose(finding));
      list.append(option);
    }
  }
}
