import { isGranted } from "../host/runtime.ts";
import type { RenderOptions, Source } from "../options.ts";
import { embeddedEngine } from "./embedded/engine.ts";
import { systemEngine } from "./system/engine.ts";
import { spawn } from "./system/spawn.ts";

/**
 * The engine for a PDF whose options name none. An installed `dot` reads any
 * image and has the machine's fonts, and programs rely on that. So it serves,
 * unless it is missing or cannot do as asked.
 */
export async function pdfEngine(
  source: Source,
  options: RenderOptions,
): Promise<"embedded" | "system"> {
  const needsDot = embeddedEngine.lacks("pdf", { ...options, layout: "dot" });
  // Part of the look is made in the SVG, from which only ours draws a PDF.
  const look = options.look ?? options.attributes?.graph?.look;
  const isClean = look
    ? look === "clean"
    : typeof source === "string" && /\blook"?\s*=\s*"?clean\b/.test(source);
  const needsOurs = isClean || systemEngine.lacks("pdf", options) ||
    options.theme === "dark" || options.systemFonts === false;
  return needsDot || !needsOurs && await canRunDot() ? "system" : "embedded";
}

/** Only trying tells: on Deno, the folders of `PATH` may not be read. */
async function canRunDot(): Promise<boolean> {
  if (!isGranted({ name: "run", command: "dot" })) return false;
  const child = await spawn("dot", ["-V"], "", undefined).catch(() => {});
  await child?.kill();
  return child !== undefined;
}
