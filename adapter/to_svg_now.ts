import { didYouMean } from "../common/did_you_mean.ts";
import { LAYOUTS } from "./engines/embedded/engine.ts";
import { runNow } from "./host/steps.ts";
import type { RenderOptions, Source } from "./options.ts";
import { renderSteps, withFormat } from "./render.ts";
import { RenderError } from "./render_error.ts";
import { toSvg } from "./to_svg.ts";

/** Between them, these drawings need all that loads on first use. */
const SAMPLES: [string, RenderOptions][] = [
  ["graph { a }", { layout: "sfdp", theme: "dark" }],
  ["graph { é }", { layout: "layered", look: "clean" }],
];

/**
 * Loads the engine, and gives a `toSvg` that returns at once, for hosts that
 * cannot wait. It refuses what takes waiting: a timeout, a stream, image files,
 * an installed Graphviz, and an engine that gives a promise.
 */
export async function loadToSvg(): Promise<
  (source: Source, options?: RenderOptions) => string
> {
  for (const [dot, options] of SAMPLES) await toSvg(dot, options);
  return (source, options = {}) => {
    checkLayout(options);
    return runNow(
      renderSteps(source, withFormat("toSvg", ["svg", "svg_inline"], options)),
      () =>
        new TypeError(
          "This drawing has to be made at once, so it cannot have a timeout, image " +
            "files, an installed Graphviz or a layout engine that gives a promise",
        ),
    ).output as string;
  };
}

/** `toSvg` would ask an installed Graphviz for a layout that it does not know. */
function checkLayout({ layout, layouts = {} }: RenderOptions): void {
  const names = [...LAYOUTS, "layered", "auto", ...Object.keys(layouts)];
  if (typeof layout !== "string" || names.includes(layout)) return;
  throw new RenderError(
    `There is no layout ${JSON.stringify(layout)}${didYouMean(layout, names)}`,
    { kind: "unknown-layout" },
  );
}
