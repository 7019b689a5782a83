// Runs Graphviz's WebAssembly. That is Viz.js's build with five changes, all made
// ahead of time by tools/assets/patch_graphviz.ts. Its head says what is patched,
// why, and how to move to a new Viz.js.
//
// Graphviz keeps pointers into freed graphs in its globals, so an instance that
// has drawn once may crash or draw differently the next time. A new instance
// costs as much as a few small drawings; copying back the memory of an unused one
// costs microseconds, and also spares us freeing anything.
import startEmscripten from "../assets/graphviz_glue.ts";
import { poll } from "./interrupt.ts";

/** One run of Graphviz. */
export interface Run {
  dot: string;
  formats: string[];
  layout: string;
  reduce: boolean;
  y: boolean;
  /** What Graphviz may open. */
  images: { embeddedPath: string; bytes: Uint8Array }[];
  /** The most bytes that the memory may grow to. */
  maxMemory: number;
  /** The most times that it may call `poll`. */
  effort?: number;
  /** The width of a line of text, in ems. */
  measure(text: string, font: string, bold: boolean, italic: boolean): number;
}

/** An output for each format unless it failed, and Graphviz's messages. */
export interface Outcome {
  outputs?: (string | Uint8Array)[];
  log: string;
  /** Why Graphviz ended without returning: "out of memory", "out of steps", or its own words. */
  crash?: string;
}

/** A loaded Graphviz. */
export interface Instance {
  memory: WebAssembly.Memory;
  run(run: Run): Outcome;
  /** Makes it as new. False if it cannot be, and has to be let go. */
  reset(): boolean;
}

/** The parts of Emscripten's module that we use. */
type Module = Record<`_${string}`, (...values: number[]) => number> & {
  agerrMessages: string[];
  FS: {
    createPath(parent: string, path: string): void;
    writeFile(path: string, bytes: Uint8Array): void;
    close(stream: unknown): void;
    streams: unknown[];
  };
  PATH: { join(...parts: string[]): string; dirname(path: string): string };
};

/** What the patches export. */
type Exports =
  & Record<"stackStart" | "heapStart" | "heapEndAt", WebAssembly.Global>
  & { memory: WebAssembly.Memory };

/** All that 32-bit pointers reach in this build. */
const MOST_MEMORY = 2 ** 31;

/** Starts Graphviz from its compiled code. */
export function createInstance(
  code: WebAssembly.Module,
): Instance {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let exports!: Exports;
  let current: Run | undefined;
  let printed: string[] = [];
  let isClean = true, polls = 0;

  const measure = (font: number, text: number, flags: number) =>
    current!.measure(textAt(text), textAt(font), !!(flags & 1), !!(flags & 2));
  function count(): void {
    if (++polls > (current?.effort ?? Infinity)) {
      throw new Error("out of steps");
    }
    poll();
  }
  const module = startEmscripten({
    print: (line: string) => printed.push(line),
    allowMemory(wanted: number): number {
      const most = Math.min(current!.maxMemory, MOST_MEMORY);
      // Not all of Graphviz checks what `malloc` returns.
      if (wanted > most) throw new Error("out of memory");
      return most;
    },
    instantiate(imports: WebAssembly.Imports): unknown {
      const instance = new WebAssembly.Instance(code, {
        ...imports,
        dotloom: { measure, poll: count },
      });
      exports = instance.exports as Exports;
      return instance;
    },
  }) as Module;
  const context = module._viz_create_context();
  const { memory, stackStart, heapStart, heapEndAt } = exports;
  // A view reads as empty once the memory has grown.
  const words = new Int32Array(memory.buffer);
  const heapEnd = () => words[heapEndAt.value >> 2] >> 2;
  const statics = words.slice(0, stackStart.value >> 2);
  const heap = words.slice(heapStart.value >> 2, heapEnd());
  let bytes = new Uint8Array(memory.buffer);

  return {
    memory,
    run(run): Outcome {
      [current, printed, module.agerrMessages] = [run, [], []];
      const log = () => [module.agerrMessages.join(""), ...printed].join("\n");
      // Open files and a failure's unwound stack are not in the memory's copy.
      [isClean, polls] = [false, 0];
      try {
        const outputs = draw(run);
        isClean = outputs !== undefined && run.images.length === 0;
        return { outputs, log: log() };
      } catch (error) {
        // Gives up a last line that has no end.
        module.FS.close(module.FS.streams[2]);
        const crash = (error as Error).message.replace(/\. Build with .*/, "");
        return { log: log(), crash };
      } finally {
        current = undefined;
      }
    },
    reset(): boolean {
      if (!isClean || words.length === 0) return false;
      words.fill(0, heapStart.value >> 2, heapEnd());
      words.set(statics);
      words.set(heap, heapStart.value >> 2);
      return true;
    },
  };

  function draw(run: Run): Outcome["outputs"] {
    for (const image of run.images) {
      addFile(module, image.embeddedPath, image.bytes);
    }
    const source = store(run.dot);
    const graph = module._viz_read_one_graph(source);
    if (!graph) return undefined;
    module._free(source);
    module._viz_set_y_invert(Number(run.y));
    module._viz_set_reduce(Number(run.reduce));
    module._viz_reset_errors();
    if (module._viz_layout(context, graph, store(run.layout))) return undefined;
    const outputs = [];
    for (const format of run.formats) {
      const output = module._viz_render(context, graph, store(format));
      if (!output) return undefined;
      // Graphviz writes PostScript in Latin-1.
      const isText = !/^(ps2?|eps)$/.test(format);
      outputs.push(isText ? textAt(output) : bytesAt(output).slice());
      module._free(output);
    }
    return outputs;
  }

  function view(): Uint8Array {
    return bytes.length > 0 ? bytes : bytes = new Uint8Array(memory.buffer);
  }

  function store(text: string): number {
    const encoded = new TextEncoder().encode(`${text}\0`);
    const pointer = module._malloc(encoded.length);
    view().set(encoded, pointer);
    return pointer;
  }

  function bytesAt(pointer: number): Uint8Array {
    return view().subarray(pointer, bytes.indexOf(0, pointer));
  }

  function textAt(pointer: number): string {
    return decoder.decode(bytesAt(pointer));
  }
}

/** Puts an image in the in-memory file system, where Graphviz measures it. */
function addFile({ FS, PATH }: Module, path: string, bytes: Uint8Array): void {
  const file = PATH.join("/", path);
  try {
    FS.createPath("/", PATH.dirname(file));
    FS.writeFile(file, bytes);
  } catch {
    // No file can have this name. Graphviz reports the image as missing.
  }
}
