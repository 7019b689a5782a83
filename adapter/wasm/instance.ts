// Graphviz keeps pointers into freed graphs in its globals, so an instance that
// has drawn once may crash or draw differently the next time. A new instance
// costs three small drawings; copying back the memory of an unused one costs a
// few microseconds. That takes the Emscripten module behind viz's public
// interface, which is why package.json pins viz's exact version.
import { instance, type Viz } from "@viz-js/viz";

/** The parts of viz's Emscripten module that we use. */
export interface Module {
  agerrMessages: string[];
  stderrMessages: string[];
  FS: {
    createPath(parent: string, path: string): void;
    writeFile(path: string, bytes: Uint8Array): void;
    unlink(path: string): void;
    read(stream: unknown, heap: Int8Array, ...rest: unknown[]): number;
  };
  PATH: { join(...parts: string[]): string; dirname(path: string): string };
  UTF8ToString(pointer: number): unknown;
  getValue(pointer: number, type: "i8" | "i32"): number;
  ccall(name: string, result: null, types: string[], args: unknown[]): unknown;
  _malloc(size: number): number;
  _callback?: (pointer: number) => unknown;
}

/** A loaded Graphviz. */
export interface Instance {
  viz: Viz;
  module: Module;
  /** Its memory, which reads as empty once it has grown. */
  memory: Int32Array;
  /** Runs `body`, which calls `viz`, on a stack that is large enough. */
  call<Result>(body: () => Result): Result;
  /** Makes it as new. False if its memory has grown, and is best let go. */
  reset(): boolean;
}

/** More than Graphviz's globals and its original stack take. */
const STATIC_BYTES = 320 * 1024;

/** More than the drawing in `findMemory` touches. */
const PROBE_BYTES = 2 * 1024 * 1024;

/** viz's own 64 KB overflow into the globals at about a thousand nodes. */
const STACK_BYTES = 4 * 1024 * 1024;

/** Loads Graphviz. */
export async function createInstance(): Promise<Instance> {
  const viz = await instance();
  const { module } = viz as unknown as { module: Module };
  // In a browser, `image="/dev/stdin"` would open a prompt.
  module.FS.unlink("/dev/tty");

  const unused = new Int32Array(STATIC_BYTES / 4);
  for (let word = 0; word < unused.length; word++) {
    unused[word] = module.getValue(word * 4, "i32");
  }
  const memory = findMemory(viz, module);
  memory.fill(0, 0, PROBE_BYTES / 4).set(unused);

  const stack = module._malloc(STACK_BYTES);
  const top = stack + STACK_BYTES & ~15;
  const globals = memory.slice(0, stack >> 2);
  // Of the globals that this `malloc` set, the heap's end is the highest.
  const changed = globals.filter((value, word) => value !== unused[word]);
  const heapEnd = globals.indexOf(
    Math.max(...changed.filter((value) => value >> 20 === top >> 20)),
  );
  const heap = memory.slice(top >> 2, memory[heapEnd] >> 2);

  return {
    viz,
    module,
    memory,
    call: (body) => onStack(module, top, body),
    reset(): boolean {
      if (memory.length === 0) return false;
      memory.fill(0, top >> 2, memory[heapEnd] >> 2);
      memory.set(globals);
      memory.set(heap, top >> 2);
      return true;
    },
  };
}

/** The module does not export its memory, but shows it when reading a file. */
function findMemory(viz: Viz, { FS }: Module): Int32Array {
  const { read } = FS;
  let memory: Int32Array | undefined;
  FS.read = (stream, heap, ...rest) => {
    memory = new Int32Array(heap.buffer);
    return read(stream, heap, ...rest);
  };
  const images = [{ name: "probe", width: 1, height: 1 }];
  viz.render("graph { a [image=probe] }", { format: "svg", images });
  FS.read = read;
  return memory!;
}

/**
 * `ccall` moves the stack pointer down by an array argument's length, and puts
 * it back afterwards. A negative length moves it up, to `top`.
 */
function onStack<Result>(
  module: Module,
  top: number,
  body: () => Result,
): Result {
  const callWith = <Value>(length: number, run: (pointer: number) => Value) => {
    module._callback = run;
    return module.ccall("callback", null, ["array"], [{ length }]) as Value;
  };
  try {
    return callWith(callWith(0, (pointer) => pointer) - top, body);
  } finally {
    delete module._callback;
  }
}
