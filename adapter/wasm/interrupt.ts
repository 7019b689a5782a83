// On Deno and Bun, `terminate` does not stop WebAssembly that is running, so an
// abandoned layout would hold a core for as long as it takes. Graphviz has no
// way to cancel either. This gives it one: its larger functions gain a
// countdown, which now and then calls the imported clock, and the clock throws
// once a shared flag is set.

const CALLS_PER_POLL = 200;

/** Smaller functions make most of the calls, and are not worth slowing. */
const SMALL_FUNCTION_BYTES = 250;

// Section ids and codes from the WebAssembly binary format.
const TYPE = 1, IMPORT = 2, GLOBAL = 6, CODE = 10;
const FUNCTION = 0, I32 = 0x7f, F64 = 0x7c, MUTABLE = 1, VOID = 0x40;
const IF = 0x04, END = 0x0b, CALL = 0x10, DROP = 0x1a;
const GET = 0x23, SET = 0x24, CONST = 0x41, EQZ = 0x45, SUB = 0x6b;

type Bytes = Uint8Array<ArrayBuffer>;

interface Clock {
  index: number;
  module: string;
  name: string;
}

/**
 * Makes Graphviz throw soon after `stop[0]` turns non-zero. It replaces
 * `WebAssembly.instantiate`, so it is only for a worker of our own.
 */
export function interruptOn(stop: Int32Array): void {
  const { instantiate } = WebAssembly;
  let polling: { module: WebAssembly.Module; clock: Clock } | undefined;
  WebAssembly.instantiate = (async (code: Bytes, imports: Imports) => {
    // resvg comes compiled. Its work is bounded by the size of the picture.
    if (!(code instanceof Uint8Array)) return instantiate(code, imports);
    const { module, clock } = polling ??= addPolling(code);
    const now = imports[clock.module][clock.name];
    imports[clock.module] = {
      ...imports[clock.module],
      [clock.name]: () => {
        if (Atomics.load(stop, 0)) throw new Error("Interrupted");
        return now();
      },
    };
    return { module, instance: await instantiate(module, imports) };
  }) as typeof instantiate;
}

type Imports = Record<string, Record<string, () => number>>;

function addPolling(code: Bytes): { module: WebAssembly.Module; clock: Clock } {
  const file = new Reader(code);
  const header = file.take(8);
  const sections: [id: number, body: Bytes][] = [];
  while (!file.done) sections.push([file.number(), file.sized()]);
  const open = (id: number) =>
    new Reader(sections.find((s) => s[0] === id)![1]);

  const clock = findClock(open(TYPE), open(IMPORT));
  const globals = open(GLOBAL);
  const counter = globals.number();
  const count = leb(counter);
  // deno-fmt-ignore
  const poll = [
    GET, ...count, EQZ, IF, VOID,
    CALL, ...leb(clock.index), DROP, CONST, ...leb(CALLS_PER_POLL), SET, ...count,
    END,
    GET, ...count, CONST, 1, SUB, SET, ...count,
  ];
  const bodies = open(CODE).list((section) => {
    const whole = section.sized();
    if (whole.length < SMALL_FUNCTION_BYTES) return sized(whole);
    const body = new Reader(whole);
    body.list((locals) => [locals.number(), locals.number()]);
    const steps = body.rest();
    return sized(join([whole.subarray(0, -steps.length), poll, steps]));
  });
  const declaration = [I32, MUTABLE, CONST, 0, END];
  const changed: Record<number, Bytes> = {
    [GLOBAL]: join([leb(counter + 1), globals.rest(), declaration]),
    [CODE]: join([leb(bodies.length), ...bodies]),
  };
  const parts = sections.flatMap((
    [id, body],
  ) => [[id], sized(changed[id] ?? body)]);
  return { module: new WebAssembly.Module(join([header, ...parts])), clock };
}

/** Names are minified, but only the clock takes nothing and gives a double. */
function findClock(types: Reader, imports: Reader): Clock {
  const isClock = types.list((type) => {
    type.number();
    const [parameters, results] = [type.sized(), type.sized()];
    return parameters.length === 0 && results[0] === F64;
  });
  const decoder = new TextDecoder();
  const found = imports.list((entry, index) => {
    const module = decoder.decode(entry.sized());
    const name = decoder.decode(entry.sized());
    if (entry.number() !== FUNCTION) throw new Error("Unexpected import");
    return isClock[entry.number()] ? [{ index, module, name }] : [];
  });
  return found.flat()[0];
}

class Reader {
  readonly #bytes: Bytes;
  #at = 0;

  constructor(bytes: Bytes) {
    this.#bytes = bytes;
  }

  get done(): boolean {
    return this.#at >= this.#bytes.length;
  }

  number(): number {
    for (let value = 0, shift = 0;; shift += 7) {
      const byte = this.#bytes[this.#at++];
      value |= (byte & 0x7f) << shift;
      if (!(byte & 0x80)) return value;
    }
  }

  take(length: number): Bytes {
    return this.#bytes.subarray(this.#at, this.#at += length);
  }

  sized(): Bytes {
    return this.take(this.number());
  }

  rest(): Bytes {
    return this.#bytes.subarray(this.#at);
  }

  list<Item>(read: (reader: Reader, index: number) => Item): Item[] {
    return Array.from({ length: this.number() }, (_, at) => read(this, at));
  }
}

/** LEB128, with the sign bit clear so that it is right for a constant too. */
function leb(value: number): number[] {
  return value < 0x40 ? [value] : [value & 0x7f | 0x80, ...leb(value >> 7)];
}

function sized(bytes: Bytes): Bytes {
  return join([leb(bytes.length), bytes]);
}

function join(parts: ArrayLike<number>[]): Bytes {
  const whole = new Uint8Array(parts.reduce((sum, p) => sum + p.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
