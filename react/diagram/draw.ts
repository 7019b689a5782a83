// Loaded on first use, as the only way from this folder to the engine.
import type { RenderOptions } from "../../adapter/options.ts";
import { toSvg } from "../../adapter/to_svg.ts";
import { normalize } from "../../ast/normalize.ts";

export interface Picture {
  svg: string;
  dot: string;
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
  return { svg, dot: normalize(dot) };
}
