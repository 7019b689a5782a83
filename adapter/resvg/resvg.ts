import { newResvg } from "../assets/resvg_glue.ts";

/** One picture to turn into pixels, with all that this takes. */
export interface ResvgInput {
  svg: string;
  fonts: Uint8Array[];
  code: WebAssembly.Module;
  /** Asks for SVG again, with no styles, and with text and shapes as paths. */
  simplify?: boolean;
  /** Asks for the bare pixels: red, green and blue times alpha, and alpha. */
  pixels?: boolean;
}

/** The parts of @resvg/resvg-wasm that we use. */
interface Library {
  initWasm(code: WebAssembly.Module): Promise<void>;
  Resvg: new (svg: string, options: object) => {
    render(): {
      width: number;
      height: number;
      pixels: Uint8Array;
      asPng(): Uint8Array;
      free(): void;
    };
    toString(): string;
    free(): void;
  };
}

/** An instance's memory never shrinks, so one that drew more is let go. */
const KEPT_PIXELS = 2 ** 23;

let spare: Promise<Library> | undefined;

/** Draws SVG as PNG. */
export async function runResvg(
  { svg, fonts, code, simplify, pixels }: ResvgInput,
): Promise<Uint8Array> {
  let isKept = false;
  try {
    const { Resvg } = await (spare ??= start(code));
    const drawing = new Resvg(svg, { font: { fontBuffers: fonts } });
    if (simplify) {
      const simple = new TextEncoder().encode(drawing.toString());
      drawing.free();
      isKept = true;
      return simple;
    }
    const image = drawing.render();
    const output = pixels ? image.pixels : image.asPng();
    isKept = image.width * image.height <= KEPT_PIXELS;
    image.free();
    drawing.free();
    return output;
  } finally {
    // Nor is one sound after a panic.
    if (!isKept) spare = undefined;
  }
}

async function start(code: WebAssembly.Module): Promise<Library> {
  const library = newResvg() as Library;
  await library.initWasm(code);
  return library;
}
