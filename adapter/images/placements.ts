// Where Graphviz's SVG shows the job's images.
import type { Image } from "../image.ts";
import { decodeXml } from "../../drawing/xml.ts";

const TAG =
  /<image xlink:href="([^"]*)" width="([^"]*)px" height="([^"]*)px" preserveAspectRatio="[^"]*" x="([^"]*)" y="([^"]*)"( transform="[^"]*")?\/>/g;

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
  return svg.replace(TAG, (tag, name: string, ...rest: string[]) => {
    const image = named.get(name) ?? named.get(decodeXml(name));
    if (!image) return tag;
    const [across, down, x, y] = rest.slice(0, 4).map(Number);
    // In a rotated graph Graphviz turns the image back, and off its node.
    const [width, height] = rest[4] ? [down, across] : [across, down];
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
