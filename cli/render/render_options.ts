import { readFileSync } from "node:fs";
import { embeddedEngine } from "../../adapter/engines/embedded/engine.ts";
import type {
  Format,
  Layout,
  RenderOptions,
  Theme,
} from "../../adapter/options.ts";
import { toBytes } from "../../adapter/to_bytes.ts";
import type { Arguments } from "../arguments.ts";
import { inFile, messageOf, UsageError } from "../errors.ts";
import { isFolder } from "../inputs.ts";
import { limitsIn, readLimit } from "../limits.ts";

/** The library's options for a command line. */
export function renderOptions(args: Arguments): RenderOptions {
  const engine = args.one("engine");
  if (engine !== undefined && engine !== "embedded" && engine !== "system") {
    throw new UsageError(
      `--engine must be embedded or system, not "${engine}"; -K picks the layout`,
    );
  }
  const theme = args.one("theme");
  if (theme !== undefined && !/^(light|dark|auto)$/.test(theme)) {
    throw new UsageError(`--theme must be light, dark or auto, not "${theme}"`);
  }
  const look = args.one("look");
  if (look !== undefined && look !== "classic" && look !== "clean") {
    throw new UsageError(`--look must be classic or clean, not "${look}"`);
  }
  const images = args.one("images");
  if (images !== undefined && !isFolder(images)) {
    throw new UsageError(`--images needs a folder, and ${images} is none`);
  }
  const [graph, node, edge] = ["graph", "node", "edge"]
    .map((kind) => Object.fromEntries(args.all(kind).map(readSetting)));
  return {
    ...limitsIn(args),
    engine,
    images,
    look,
    theme: theme as Theme | undefined,
    attributes: { graph, node, edge },
    layout: args.one("layout") as Layout | undefined,
    timeout: readDuration(args.one("timeout")),
    maxMemory: readLimit(args, "max-memory", "KMG"),
    fonts: args.all("fonts").map(readFont),
    fit: args.has("fit"),
    trusted: args.has("trusted"),
  };
}

/** Fails once, as bad usage, for a format or layout that no engine here has. */
export async function checkEngine(
  format: string,
  options: RenderOptions,
): Promise<void> {
  const { engine, layout, fonts } = options;
  const missing = embeddedEngine.lacks(format === "html" ? "svg" : format, {
    layout,
  });
  if (!missing && engine !== "system") return;
  const trial = { engine, layout, fonts, format: format as Format };
  try {
    await toBytes("graph { a }", { ...trial, suppressWarnings: true });
  } catch (error) {
    const summary = missing ? `Cannot draw with ${missing}\n` : "";
    throw new UsageError(summary + messageOf(error));
  }
}

/** As for `dot`, a name alone is set to true. */
function readSetting(setting: string): [name: string, value: string] {
  const [, name, value = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(setting)!;
  if (name) return [name, value];
  throw new UsageError(`An attribute is NAME=VALUE, not "${setting}"`);
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 };

function readDuration(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, amount, unit = "s"] = /^(\d*\.?\d+)(ms|s|m)?$/.exec(text) ?? [];
  if (Number(amount) > 0) return Math.ceil(Number(amount) * MILLISECONDS[unit]);
  throw new UsageError(
    `--timeout needs a time above 0, such as 30, 500ms or 2m, not "${text}"`,
  );
}

function readFont(path: string): Uint8Array {
  try {
    return new Uint8Array(readFileSync(path));
  } catch (error) {
    throw inFile(error, path);
  }
}
