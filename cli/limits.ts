// The options that bound what a command reads.
import type { Limits } from "../ast/limits.ts";
import type { Arguments, Options } from "./arguments.ts";
import { UsageError } from "./errors.ts";

export const LIMIT_OPTIONS: Options = {
  "max-input-size": { type: "string" },
  "max-depth": { type: "string" },
  "max-elements": { type: "string" },
};

export const LIMITS_HELP = `Limits, each a number or "none":
  --max-input-size BYTES  The largest file, also as 64K, 10M or 1G. Default: 128M
  --max-depth N           How deep subgraphs may nest. Default: 1000
  --max-elements N        The most ids, values and comments. Default: 1000 to 3000
                          for each MB of the heap`;

/** The library's limits for a command line. */
export function limitsIn(args: Arguments): Limits {
  return {
    maxInputSize: readLimit(args, "max-input-size", "KMG"),
    maxDepth: readLimit(args, "max-depth", ""),
    maxElements: readLimit(args, "max-elements", ""),
  };
}

/** A number, which may end in one of `units`, each 1024 times the one before. */
export function readLimit(
  args: Arguments,
  option: string,
  units: string,
): number | undefined {
  const text = args.one(option);
  if (text === undefined) return undefined;
  if (/^(none|Infinity)$/i.test(text)) return Infinity;
  const [, digits, unit] = /^(\d+)([a-z])?$/i.exec(text) ?? [];
  const power = unit ? units.indexOf(unit.toUpperCase()) + 1 : 0;
  if (digits && (power || !unit)) return Number(digits) * 1024 ** power;
  throw new UsageError(
    `--${option} needs a whole number or "none", not "${text}"`,
  );
}
