import type { Arguments } from "../arguments.ts";
import { UsageError } from "../errors.ts";

/** The value of a flag that is a count from `least`, or "all". */
export function readDepth(
  args: Arguments,
  flag: string,
  least: number,
): number | undefined {
  const text = args.one(flag);
  if (text === undefined) return undefined;
  if (/^(all|Infinity)$/.test(text)) return Infinity;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(
    `--${flag} needs a whole number from ${least}, or "all", not "${text}"`,
  );
}
