import { figure } from "../../query/overview/naming.ts";
import { captionOf } from "../caption.ts";
import { button, element, textButton } from "../dom.ts";
import type { Place } from "../views/place.ts";
import type { Action, List, Report, Row } from "./report.ts";

/** What the panel asks of the viewer. */
export interface PanelActions {
  addressOf(place: Place): string;
  act(action: Action): void;
  /** Shows where some nodes are, or nothing. */
  mark(nodes: readonly number[]): void;
  /** Brings the selection into view. */
  locate(): void;
  close(): void;
  /** The panel has become smaller or larger. */
  onFold(): void;
}

/** So many rows share an element, which is laid out only when it is scrolled to. */
const BATCH = 20;
/** So many rows are made at once, so many in each later turn, and so many in all. */
const [FIRST_ROWS, MORE_ROWS, MOST_ROWS] = [24, 100, 5000];

/** Shows a report on the selection, or on the view. */
export class Panel {
  readonly element = element("section", "panel", { tabindex: -1, hidden: "" });
  readonly #actions: PanelActions;
  readonly #rows = new WeakMap<Element, Row>();
  /** The titles of the sections that the reader has closed. */
  readonly #closed = new Set<string>();
  #body: HTMLElement | undefined;
  #subject = "";
  /** How many more rows the report needs at once, to fill the panel as far as it is scrolled. */
  #due = 0;

  constructor(actions: PanelActions) {
    this.#actions = actions;
    const rowAt = ({ target }: Event) =>
      this.#rows.get((target as Element).closest("a")!);
    this.element.addEventListener("click", (event) => {
      const row = rowAt(event);
      if (!row || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      actions.act({ label: row.name, place: row.place });
    });
    for (const type of ["pointerover", "pointerleave", "focusin"]) {
      this.element.addEventListener(
        type,
        (event) => actions.mark(rowAt(event)?.nodes ?? []),
      );
    }
    this.element.addEventListener(
      "keydown",
      (event) => rowAt(event) && walk(event),
    );
  }

  /** Whether only its head shows. */
  get isFolded(): boolean {
    return this.element.hasAttribute("data-folded");
  }
  set isFolded(isFolded: boolean) {
    this.element.toggleAttribute("data-folded", isFolded);
    this.element.querySelector("[aria-expanded]")?.setAttribute(
      "aria-expanded",
      String(!isFolded),
    );
  }

  hide(): void {
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  /** Gives the focus to what a reader most likely does next. */
  focus(): void {
    const isGroup = this.element.ariaLabel === "Selected group";
    const first = isGroup &&
      this.element.querySelector<HTMLElement>(".dotloom-action");
    (first || this.element).focus({ preventScroll: true });
  }

  /** `links` are those of the selected parts. A new report on one subject keeps its scroll. */
  show(
    report: Report,
    links: Map<string, string | undefined>,
    isSelection: boolean,
  ): void {
    const { label, actions, chips, lists, attributes = {} } = report;
    const { act, locate, close, onFold } = this.#actions;
    const subject = `${label} ${report.name} ${report.other}`;
    const scroll = subject === this.#subject ? this.#body!.scrollTop : 0;
    this.#due = FIRST_ROWS + Math.ceil(scroll / 20);
    const fold = button("Details", "M4 10l4-4l4 4", () => {
      this.isFolded = !this.isFolded;
      onFold();
    });
    fold.ariaExpanded = String(!this.isFolded);
    const crosshair =
      "M8 1v3M8 12v3M1 8h3M12 8h3M4 8a4 4 0 1 0 8 0a4 4 0 1 0-8 0";
    const body = element(
      "div",
      "body",
      {},
      chips.length > 0 && element(
        "div",
        "legend",
        {},
        ...chips.map(([tone, text]) =>
          element("span", "chip", { "data-tone": tone }, text)
        ),
      ),
      ...Array.from(
        links,
        ([href, target]) =>
          element("a", "link", { href, target }, `\u2197 ${href}`),
      ),
      ...lists.map((list) => this.#list(list)),
      this.#table(Object.entries(attributes)),
    );
    this.element.ariaLabel = label;
    this.element.replaceChildren(
      element(
        "div",
        "head",
        {},
        element(
          "div",
          "title",
          { role: "heading", "aria-level": 2 },
          ...captionOf(report),
        ),
        label === "Selected node" &&
          button("Go to this node", crosshair, locate),
        fold,
        isSelection &&
          button("Clear the selection", "M4 4l8 8M12 4l-8 8", close, "Escape"),
      ),
      element(
        "div",
        "actions",
        {},
        ...actions.map((action) =>
          textButton("action", action.label, () => act(action))
        ),
      ),
      body,
    );
    this.element.hidden = false;
    [this.#body, this.#subject] = [body, subject];
    if (scroll) body.scrollTop = scroll;
  }

  #list({ title, tone, size, rowAt }: List): HTMLElement | undefined {
    if (size === 0) return undefined;
    const list = element("div", "list", { "data-tone": tone });
    const last = Math.min(size, MOST_ROWS);
    let at = 0, batch = list;
    const add = (count: number): void => {
      for (const end = Math.min(last, at + count); at < end; at++) {
        if (at % BATCH === 0) batch = list.appendChild(element("div", "batch"));
        batch.append(this.#row(rowAt(at), at === 0));
      }
      if (at < last) {
        requestAnimationFrame(() =>
          setTimeout(() => list.isConnected && add(MORE_ROWS), 30)
        );
      } else if (at < size) {
        list.append(
          element("span", "note", {}, `and ${figure(size - at)} more`),
        );
      }
    };
    add(Math.max(this.#due, 1));
    if (!this.#closed.has(title)) this.#due -= at;
    return this.#section(title, size, list);
  }

  /** A list is one stop of the Tab key, and the arrows go through it. */
  #row(row: Row, isStop: boolean): HTMLElement {
    const link = element(
      "a",
      "row",
      { href: this.#actions.addressOf(row.place), tabindex: isStop ? 0 : -1 },
      ...captionOf(row),
      row.amount !== undefined &&
        element("span", "amount", {}, figure(row.amount)),
      row.note && element("span", "note", { dir: "auto" }, row.note),
    );
    this.#rows.set(link, row);
    return link;
  }

  #table(entries: [string, unknown][]): HTMLElement | undefined {
    const cells = entries.flatMap(([key, value]) => [
      element("dt", "", {}, key),
      element("dd", "", { dir: "auto" }, String(value)),
    ]);
    return entries.length === 0 ? undefined : this.#section(
      "Attributes",
      entries.length,
      element("dl", "", {}, ...cells),
    );
  }

  #section(title: string, size: number, content: Element): HTMLElement {
    const amount = element("span", "", {}, figure(size));
    const summary = element("summary", "", {}, `${title} `, amount);
    const section = element("details", "", {}, summary, content);
    section.open = !this.#closed.has(title);
    summary.addEventListener(
      "click",
      () => this.#closed[section.open ? "add" : "delete"](title),
    );
    return section;
  }
}

/** Moves the focus, and the list's one stop, from a row to another. */
function walk(event: KeyboardEvent): void {
  const from = event.target as HTMLElement;
  const rows = [...from.closest(".dotloom-list")!.querySelectorAll("a")];
  const at = rows.indexOf(from as HTMLAnchorElement);
  const goal = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    Home: 0,
    End: rows.length - 1,
  }[event.key];
  if (goal === undefined) return;
  event.preventDefault();
  if (!rows[goal]) return;
  from.tabIndex = -1;
  rows[goal].tabIndex = 0;
  rows[goal].focus();
}
