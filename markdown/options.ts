import { checkOptions, OPTION_NAMES } from "../adapter/check_options.ts";
import type { RenderOptions } from "../adapter/options.ts";
import { checkOptionNames } from "../common/check_option_names.ts";
import { show } from "../common/describe.ts";

/** How every diagram is drawn. A fence's own `layout` and `look` beat these. */
export interface MarkdownOptions extends Omit<RenderOptions, "format" | "fit"> {
  /** Whether flowcharts in `mermaid` fences are drawn too. Default: `false`. */
  mermaid?: boolean;
}

/** Throws a `TypeError` for a bad option, or one of those that are `refused`. */
export function checkMarkdownOptions(
  options: MarkdownOptions,
  refused: string[] = [],
): void {
  const unfit = ["format", "fit", ...refused];
  checkOptionNames(options, [
    "mermaid",
    ...OPTION_NAMES.filter((name) => !unfit.includes(name)),
  ]);
  const { mermaid = false, ...others } = options;
  if (typeof mermaid !== "boolean") {
    throw new TypeError(
      `Option "mermaid" must be true or false, not ${show(mermaid)}`,
    );
  }
  checkOptions(others);
}
