import type { Job } from "../../job.ts";
import { builtin } from "../../host/runtime.ts";

/**
 * The command line for `dot`. Each value is joined to its flag, so that none
 * can become a flag itself. Attributes and `scale` are in the DOT already.
 */
export function argumentsFor({ format, options, images }: Job): string[] {
  const { noop, library = [] } = options;
  const flags = {
    "-T": format,
    // `-n` counts only when the program is called as `neato`.
    "-K": noop ? `nop${noop}` : options.layout,
    "-y": options.y,
    "-x": options.reduce,
    "-Lg": options.grid === false,
    "-LO": options.oldAttractive,
    "-Ln": options.iterations,
    "-LU": options.unscaledFactor,
    "-LC": options.overlapExpansionFactor,
    "-LT": options.temperature,
  };
  return [
    ...Object.entries(flags)
      .filter(([, value]) => value !== undefined && value !== false)
      .map(([flag, value]) => value === true ? flag : `${flag}${value}`),
    // With images, `dot` runs in their folder.
    ...library.map((file) =>
      `-l${images.length > 0 ? builtin("path").resolve(file) : file}`
    ),
  ];
}
