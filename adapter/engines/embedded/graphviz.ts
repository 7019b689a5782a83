import { loadOnce, type Steps, wait } from "../../host/steps.ts";
import { setAsMeasured } from "../../fonts/set_as_measured.ts";
import { TextMeasurer } from "../../fonts/text_measurer.ts";
import { unpackTables, type WidthTables } from "../../fonts/width_tables.ts";
import {
  createInstance,
  type Instance,
  type Outcome,
  type Run,
} from "../../wasm/instance.ts";

/** One run of Graphviz, with all that a worker needs for it. */
export interface GraphvizInput extends Omit<Run, "measure"> {
  code: WebAssembly.Module;
  /** The tables of widths, packed. */
  widths: string;
  fonts?: readonly Uint8Array[];
}

/** How a run ended, and the fonts that it had no widths for. */
export interface GraphvizResult extends Outcome {
  unknownFonts: string[];
}

const loadOverlaps = /* @__PURE__ */ loadOnce(() =>
  import("./without_overlaps.ts")
);

let spare: Instance | undefined;
/** By the length of the asset: there is a small one for ASCII. */
const tables = new Map<number, WidthTables>();

/** Runs Graphviz: twice if overlaps are to be removed in between. */
export function* runGraphviz(input: GraphvizInput): Steps<GraphvizResult> {
  const { widths } = input;
  if (!tables.has(widths.length)) {
    tables.set(widths.length, yield* wait(unpackTables(widths)));
  }
  const mayOverlap = input.layout === "sfdp" || /sfdp|prism/i.test(input.dot);
  if (!mayOverlap || /^(canon|dot_json)$/.test(input.formats[0])) {
    return runOnce(input);
  }
  const { withoutOverlaps } = yield* loadOverlaps();
  let first: GraphvizResult | undefined;
  const run = withoutOverlaps(input, (run) => {
    first = runOnce({ ...input, ...run, formats: ["json0"], y: false });
    return first.outputs?.[0] as string | undefined;
  });
  if (first && !first.outputs) return first;
  const result = runOnce({ ...input, ...run });
  return first ? { ...result, log: `${first.log}\n${result.log}` } : result;
}

/** Runs Graphviz, each time as if it had just been loaded. */
function runOnce(input: GraphvizInput): GraphvizResult {
  const instance = spare ?? createInstance(input.code);
  spare = undefined;
  const measurer = new TextMeasurer(
    tables.get(input.widths.length)!,
    input.fonts,
  );
  const result = runOn(instance, input, measurer);
  if (instance.reset()) spare = instance;
  return result;
}

function runOn(
  instance: Instance,
  input: GraphvizInput,
  measurer: TextMeasurer,
): GraphvizResult {
  const { outputs, log, crash } = instance.run({
    ...input,
    measure: (text, font, bold, italic) =>
      measurer.width(text, font, { bold, italic }),
  });
  // Before the SVG is measured, which may name a font in another way.
  const unknownFonts = [...measurer.unknownFonts];
  return {
    outputs: outputs?.map((output, at) =>
      input.formats[at].startsWith("svg")
        ? setAsMeasured(output as string, measurer)
        : output
    ),
    log,
    crash,
    unknownFonts,
  };
}
