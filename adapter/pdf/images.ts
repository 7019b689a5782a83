// Stores each image once: a bitmap as it is, and an SVG icon as a drawing.
import type { Image } from "../image.ts";
import { imageInfo } from "../images/image_info.ts";
import type { Element } from "../svg/elements.ts";
import { type Bounds, numbersIn } from "../svg/outline.ts";
import { drawElements } from "./draw_elements.ts";
import { readPicture } from "./elements.ts";
import type { Document } from "./pdfkit.ts";

/** Shows an image at the top left of a box, as large as it fits. */
export type Stamp = (box: Bounds) => void;

/** Whether `storeImage` can draw SVG that resvg has simplified. */
export function canDrawIcon(svg: string): boolean {
  const { root: { attributes }, elements } = readPicture(svg);
  const box = numbersIn(attributes.viewBox).slice(2);
  // PDF's numbers have no exponent.
  return [attributes.width, attributes.height, ...box].map(Number)
    .every((side) => side > 1e-3 && side < 1e9) && elements.every(isPlain);
}

/** Takes a PNG from resvg, a JPEG, or an icon that `canDrawIcon`. */
export function storeImage(document: Document, { bytes }: Image): Stamp {
  const { type, width, height } = imageInfo(bytes)!;
  const show = type === "svg+xml"
    ? storeIcon(document, new TextDecoder().decode(bytes))
    : storeBitmap(document, bytes);
  return ([x, y, across, down]) => {
    const scale = Math.min(across / width, down / height);
    if (scale > 0) show([x, y, width * scale, height * scale]);
  };
}

/** Groups, paths, gradients that do not repeat, and clipping by one path. */
function isPlain(element: Element): boolean {
  const { name, attributes, children, parent } = element;
  if (parent?.name === "clipPath") {
    return name === "path" && !attributes.transform && !attributes["clip-path"];
  }
  if (name === "clipPath") {
    return children.length === 1 && Object.keys(attributes).join() === "id";
  }
  // The parts of a group that is translucent as a whole hide each other.
  if (attributes.opacity && !paintsOnce(element)) return false;
  return /^(svg|defs|g|path|\w+Gradient|stop)$/.test(name) &&
    !["spreadMethod", "preserveAspectRatio", "style", "paint-order"]
      .some((key) => key in attributes);
}

/** Whether all that an element draws is one fill, or one line. */
function paintsOnce(element: Element): boolean {
  while (element.children.length === 1) [element] = element.children;
  const { children, attributes: { fill, stroke = "none" } } = element;
  return children.length === 0 && (fill === "none" || stroke === "none");
}

function storeBitmap(document: Document, bytes: Uint8Array): Stamp {
  const bitmap = document.openImage(bytes);
  return ([x, y, width, height]) => {
    document.image(bitmap, x, y, { width, height });
  };
}

/**
 * Draws an icon into a form, which PDFKit lacks: the form stands in for the
 * page meanwhile, and the icon fills it, since PDFKit's gradients end at the
 * page's edges. It must be called before the page is transformed.
 */
function storeIcon(document: Document, svg: string): Stamp {
  const { page } = document;
  const { content, resources, width, height } = page;
  const picture = readPicture(svg);
  const { attributes } = picture.root;
  const [across, down] = numbersIn(`${attributes.width} ${attributes.height}`);
  const [left, top, wide, high] = numbersIn(attributes.viewBox);
  const zoom = Math.min(across / wide, down / high);

  page.resources = document.ref({});
  const form = page.content = document.ref({
    Type: "XObject",
    Subtype: "Form",
    BBox: [0, 0, width, height],
    Resources: page.resources,
  });
  document.addContent(`1 0 0 -1 0 ${height} cm`).save()
    .transform(width / across, 0, 0, height / down, width / 2, height / 2)
    .transform(zoom, 0, 0, zoom, 0, 0)
    .transform(1, 0, 0, 1, -left - wide / 2, -top - high / 2);
  Array.from(drawElements({ document, picture }, picture.root));
  document.restore();
  form.end();
  page.resources.end();
  Object.assign(page, { content, resources });

  const name = `Icon${Object.keys(page.xobjects).length}`;
  page.xobjects[name] = form;
  // In two steps, since PDFKit rounds a small factor to few digits.
  return ([x, y, across, down]) => {
    document.transform(across / 1e3, 0, 0, -down / 1e3, x, y + down)
      .transform(1e3 / width, 0, 0, 1e3 / height, 0, 0)
      .addContent(`/${name} Do`);
  };
}
