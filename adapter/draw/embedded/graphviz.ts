import type { Image } from "../engine.ts";
import { withoutOverlaps } from "../../overlap/without_overlaps.ts";
import { addFontWidths } from "../../wasm/font_widths.ts";
import {
  createInstance,
  type Instance,
  type Module,
} from "../../wasm/instance.ts";

/** One run of Graphviz. */
export interface GraphvizInput {
  dot: string;
  formats: string[];
  layout: string;
  reduce: boolean;
  y: boolean;
  images: Image[];
}

/** An output for each format unless it failed, and Graphviz's messages. */
export interface GraphvizResult {
  outputs?: (string | Uint8Array)[];
  log: string;
  crash?: string;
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
    const instance = spare ?? await createInstance();
    spare = undefined;
    const result = runOn(instance, input);
    // Open files and a failure's unwound stack are not in the memory's copy.
    const isClean = result.outputs && input.images.length === 0;
    if (isClean && instance.reset()) spare = instance;
    return result;
  });
  queue = result.then(() => {}, () => {});
  return result;
}

function runOn(instance: Instance, input: GraphvizInput): GraphvizResult {
  const { viz, module } = instance;
  const { dot, formats, layout, reduce, y } = input;
  const log = () =>
    [module.agerrMessages.join(""), ...module.stderrMessages].join("\n");
  addFontWidths(instance, dot);
  for (const image of input.images) addFile(module, image);
  // Graphviz writes PostScript in Latin-1, which viz would decode as UTF-8.
  const { UTF8ToString } = module;
  if (/^(ps2?|eps)$/.test(formats[0])) {
    module.UTF8ToString = (pointer) => readBytes(module, pointer);
  }
  try {
    const { output } = instance.call(() =>
      viz.renderFormats(dot, formats, { engine: layout, reduce, yInvert: y })
    );
    return {
      outputs: output && formats.map((name) => output[name]),
      log: log(),
    };
  } catch (error) {
    return { log: log(), crash: (error as Error).message };
  } finally {
    module.UTF8ToString = UTF8ToString;
  }
}

/** Puts an image in the in-memory file system, where Graphviz measures it. */
function addFile({ FS, PATH }: Module, { path, bytes }: Image): void {
  const file = PATH.join("/", path);
  try {
    FS.createPath("/", PATH.dirname(file));
    FS.writeFile(file, bytes);
  } catch {
    // No file can have this name. Graphviz reports the image as missing.
  }
}

function readBytes(module: Module, pointer: number): Uint8Array {
  const bytes: number[] = [];
  for (let byte; (byte = module.getValue(pointer++, "i8"));) bytes.push(byte);
  return new Uint8Array(bytes);
}
