import { setAsMeasured } from "../../measure/set_as_measured.ts";
import { TextMeasurer } from "../../measure/text_measurer.ts";
import { unpackTables } from "../../measure/width_tables.ts";
import { withoutOverlaps } from "../../overlap/without_overlaps.ts";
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

let spare: Instance | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Runs Graphviz: twice if overlaps are to be removed in between. */
export async function runGraphviz(
  input: GraphvizInput,
): Promise<GraphvizResult> {
  if (/^(canon|dot_json)$/.test(input.formats[0])) return runOnce(input);
  let first: GraphvizResult | undefined;
  const run = await withoutOverlaps(input, async (run) => {
    first = await runOnce({ ...input, ...run, formats: ["json0"], y: false });
    return first.outputs?.[0] as string | undefined;
  });
  if (first && !first.outputs) return first;
  const result = await runOnce({ ...input, ...run });
  return first ? { ...result, log: `${first.log}\n${result.log}` } : result;
}

/** Runs Graphviz, each time as if it had just been loaded. */
function runOnce(input: GraphvizInput): Promise<GraphvizResult> {
  // In turn, or calls made together would each load an instance of their own.
  const result = queue.then(async () => {
    const tables = await unpackTables(input.widths);
    const instance = spare ?? await createInstance(input.code);
    spare = undefined;
    const result = runOn(
      instance,
      input,
      new TextMeasurer(tables, input.fonts),
    );
    if (instance.reset()) spare = instance;
    return result;
  });
  queue = result.then(() => {}, () => {});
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
