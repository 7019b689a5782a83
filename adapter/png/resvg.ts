import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** One picture to turn into pixels, with all that this takes. */
export interface ResvgInput {
  svg: string;
  fonts: Uint8Array[];
  wasm: Uint8Array<ArrayBuffer>;
}

let ready: Promise<void> | undefined;

/** Draws SVG as PNG. */
export async function runResvg(
  { svg, fonts, wasm }: ResvgInput,
): Promise<Uint8Array> {
  await (ready ??= WebAssembly.compile(wasm).then(initWasm).catch((error) => {
    // The program may use resvg too, and it can be loaded only once.
    if (!/Already initialized/.test(error.message)) throw error;
  }));
  const drawing = new Resvg(svg, { font: { fontBuffers: fonts } });
  try {
    const image = drawing.render();
    try {
      return image.asPng();
    } finally {
      image.free();
    }
  } finally {
    drawing.free();
  }
}
