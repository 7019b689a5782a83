import type { RenderOptions } from "../../adapter/mod.ts";
import { overrideAttributes } from "../../adapter/read/override_attributes.ts";
import { overridesOf } from "../../adapter/read/overrides_of.ts";
import { fromDot } from "../../model/read/from_dot.ts";
import { mermaidBytes } from "../mermaid_output.ts";
import { withinLimits } from "../read_graph.ts";

/** One graph's DOT as a flowchart, with what -G, -N and -E set. */
export function asMermaid(
  source: string,
  options: RenderOptions,
  warn: (message: string) => void,
): Promise<Uint8Array> {
  const dot = overrideAttributes(source, overridesOf(options).attributes);
  return mermaidBytes(withinLimits(fromDot(dot, options), options), warn);
}
