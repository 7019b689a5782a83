import { button, element } from "../dom.ts";

/** What the buttons and keys do. */
export interface Commands {
  zoomBy(factor: number): void;
  panBy(x: number, y: number): void;
  fit(): void;
  search(): void;
  /** Clears the selection, and says whether there was anything to leave. */
  escape(): boolean;
  /** Returns to the view before, and says whether there was one. */
  back(): boolean;
  save(): void;
}

const ZOOM_STEP = 1.6;
const PAN_STEP = 100;

/** The buttons. */
export function toolbar(commands: Commands): HTMLElement {
  const { zoomBy, fit, save } = commands;
  return element(
    "div",
    "toolbar",
    { role: "group", "aria-label": "View" },
    button("Zoom in", "M8 3v10M3 8h10", () => zoomBy(ZOOM_STEP), "+"),
    button("Zoom out", "M3 8h10", () => zoomBy(1 / ZOOM_STEP), "-"),
    button("Fit to window", "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4", fit, "0"),
    button("Save as SVG", "M8 2v8M4.5 7L8 10.5L11.5 7M2.5 14h11", save),
  );
}

/** Does what a key asks for, and keeps that key from the page. */
export function press(event: KeyboardEvent, commands: Commands): void {
  const { key, shiftKey } = event;
  const target = event.target as Element;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.matches("input, textarea, select, [contenteditable]")) return;
  const step = PAN_STEP * (shiftKey ? 4 : 1);
  const [x, y] = ARROWS.get(key) ?? [];
  // In the panel, the arrows scroll it.
  if (x !== undefined && !target.closest(".dotloom-panel .dotloom-body")) {
    commands.panBy(x * step, y! * step);
  } else if (key === "+" || key === "=") commands.zoomBy(ZOOM_STEP);
  else if (key === "-" || key === "_") commands.zoomBy(1 / ZOOM_STEP);
  else if (key === "0") commands.fit();
  else if (key === "/") commands.search();
  else if (key === "Backspace") {
    if (!commands.back()) return;
  } else if (key !== "Escape" || !commands.escape()) return;
  event.preventDefault();
  event.stopPropagation();
}

const ARROWS = /* @__PURE__ */ new Map([
  ["ArrowLeft", [1, 0]],
  ["ArrowRight", [-1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
]);
