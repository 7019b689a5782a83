// Loaded on first use, as the only way from this folder to the engine.
import type { RenderOptions } from "../../adapter/options.ts";
import { toSvg } from "../../adapter/to_svg.ts";
import { Identifier } from "../../adapter/finish/identify.ts";

export interface Picture {
  svg: string;
  ids: Identifier;
}

export async function draw(
  dot: string | Uint8Array,
  options: RenderOptions,
): Promise<Picture> {
  const svg = await toSvg(dot, {
    ...options,
    engine: "embedded",
    format: "svg_inline",
  });
  return { svg, ids: new Identifier(dot, svg) };
}
