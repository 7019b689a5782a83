import { unlessAborted } from "../../host/deadline.ts";
import { loadOnce, run, type Steps, wait } from "../../host/steps.ts";
import type { Job } from "../../job.ts";
import { readFaces } from "../../fonts/font_file.ts";
import type { RenderOptions } from "../../options.ts";
import { compile } from "../../wasm/compile.ts";

/** A character or an entity. A page with neither is spared most of the widths. */
const PAST_ASCII = /[\x80-\uffff]|&(?!(?:lt|gt|quot);)/;

const loadGraphviz = /* @__PURE__ */ loadOnce(async () =>
  compile((await import("../../assets/graphviz.ts")).packed)
);
const loadWidths = /* @__PURE__ */ loadOnce(() =>
  import("../../assets/widths.ts")
);
const loadAsciiWidths = /* @__PURE__ */ loadOnce(() =>
  import("../../assets/ascii_widths.ts")
);

/** The assets that the embedded Graphviz needs to draw `dot`. A worker is sent them. */
export function* loadEmbedded(
  dot: string,
  { fonts }: RenderOptions,
  signal: AbortSignal | undefined,
): Steps<Job["embedded"]> {
  // A file that is no font is the caller's mistake, which a worker would blur.
  fonts?.forEach(readFaces);
  const code =
    yield* (signal
      ? wait(unlessAborted(run(loadGraphviz()), signal))
      : loadGraphviz());
  const { packed } =
    yield* (PAST_ASCII.test(dot) ? loadWidths() : loadAsciiWidths());
  return { code, widths: packed };
}
