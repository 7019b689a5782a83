import type { Job } from "../job.ts";
import { textOf, unpack } from "../host/bytes.ts";
import { onFirstUse } from "../host/on_first_use.ts";
import type { Conversion, Converted } from "./converter.ts";
import { runInWorker } from "../workers/pool.ts";

/** Makes PNG or PDF in a worker of its own kind, which `signal` ends. */
export async function convertInWorker(
  svg: string,
  json: string,
  { format, images, palette, options: { fonts, systemFonts }, warn }: Job,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const options = { fonts, systemFonts };
  const input: Conversion = { svg, json, format, images, palette, options };
  const { bytes, warnings } = await runInWorker(
    { input },
    signal,
    program,
  ) as Converted;
  for (const message of warnings) warn(message);
  return bytes;
}

/** The worker's code, after the assets that the package does not hold twice. */
const program = /* @__PURE__ */ onFirstUse(async () => {
  const [code, arimo, cousine, emoji, harfbuzz, resvg, symbols, tinos] =
    await Promise.all([
      import("../assets/converter.ts"),
      import("../assets/arimo.ts"),
      import("../assets/cousine.ts"),
      import("../assets/emoji.ts"),
      import("../assets/harfbuzz.ts"),
      import("../assets/resvg.ts"),
      import("../assets/symbols.ts"),
      import("../assets/tinos.ts"),
    ]);
  const assets = { arimo, cousine, emoji, harfbuzz, resvg, symbols, tinos };
  const script = await textOf(await unpack(code.packed));
  return `const ASSETS = ${JSON.stringify(assets)};\n${script}`;
});
