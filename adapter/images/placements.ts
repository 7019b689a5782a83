// Where Graphviz's SVG shows the job's images.
import { rewriteTags } from "../../drawing/tags.ts";
import { decodeXml } from "../../drawing/xml.ts";
import type { Image } from "../image.ts";

/** A box, at whose top left an image stands as large as it fits. */
export interface Placement {
  image: Image;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Replaces the `<image>` of each of `images` by what `write` makes of it. */
export function replacePlacements(
  svg: string,
  images: Image[],
  write: (placement: Placement) => string,
): string {
  if (images.length === 0) return svg;
  const named = new Map(images.map((image) => [image.name, image]));
  return rewriteTags(svg, "image", ({ attributes }) => {
    const { "xlink:href": name = "", transform } = attributes;
    const image = named.get(name) ?? named.get(decodeXml(name));
    if (!image) return undefined;
    const [across, down, x, y] = ["width", "height", "x", "y"]
      .map((key) => Number.parseFloat(attributes[key]));
    // In a rotated graph Graphviz turns the image back, and off its node.
    const [width, height] = transform ? [down, across] : [across, down];
    return write({ image, x, y, width, height });
  });
}

/** The placements of each image that is shown. */
export function placementsOf(
  svg: string,
  images: Image[],
): Map<Image, Placement[]> {
  const found = new Map<Image, Placement[]>();
  replacePlacements(svg, images, (placement) => {
    const { image } = placement;
    if (!found.get(image)?.push(placement)) found.set(image, [placement]);
    return "";
  });
  return found;
}
