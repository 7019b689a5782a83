// Makes a PDF of one page from Graphviz's SVG: the same shapes, text that can be
// selected, links and images. A small one is made on the calling thread even
// under a timeout, so it pauses often.
import type { Job } from "../job.ts";
import { unlessAborted } from "../host/deadline.ts";
import { replacePlacements } from "../images/placements.ts";
import { withPlainColors } from "../images/plain_colors.ts";
import { redrawImages } from "../images/redraw_images.ts";
import type { Face } from "../fonts/font_file.ts";
import { setLines } from "../fonts/set_lines.ts";
import { loadShaper } from "../fonts/shape.ts";
import { shippedFaces } from "../fonts/shipped_fonts.ts";
import { RenderError } from "../render_error.ts";
import { safeSvg } from "../sanitize/safe_svg.ts";
import { type Bounds, numbersIn } from "../svg/outline.ts";
import { drawElements, type Leaves } from "./draw_elements.ts";
import { numberOf, readPicture } from "./elements.ts";
import { canDrawIcon, storeImage } from "./images.ts";
import { finish, newDocument } from "./pdfkit.ts";
import { lineIn, Typesetter } from "./text.ts";

/** Pixels to the point, for an icon that cannot stay a drawing: print quality. */
const DENSITY = 300 / 72;

/** How long the thread is kept at a stretch, in milliseconds. */
const STRETCH = 20;

/** Makes a PDF from the `svg` output of a layout. */
export async function drawPdf(svg: string, job: Job): Promise<Uint8Array> {
  const { options, signal, warn } = job;
  svg = safeSvg(svg, {
    format: "svg",
    images: job.images,
    // Whatever else is left out, a PDF could not hold.
    warn(message): void {
      if (message.includes("xlink:href=")) {
        warn("Links that would run a script were left out of the PDF");
      }
    },
  });
  svg = await withPlainColors(job.paint?.(svg) ?? svg, job);
  const images = await redrawImages(svg, job, {
    density: DENSITY,
    canDrawIcon,
  });
  const picture = readPicture(
    replacePlacements(svg, images, ({ image, x, y, width, height }) => {
      const box = [x, y, width, height].join(" ");
      return `<image id="${images.indexOf(image)}" box="${box}"/>`;
    }),
  );
  const texts = picture.elements.filter(({ name }) => name === "text");
  const [lines, shaper] = await unlessAborted(
    Promise.all([setLines(texts.map(lineIn), options, warn), loadShaper()]),
    signal,
  );

  // Few fonts are unfit, so they are looked for only after a failure.
  return await write().catch(async () => {
    signal?.throwIfAborted();
    const unfit = await Typesetter.unfitFaces(lines.flat(), shaper);
    const [standIn] = await shippedFaces("serif");
    return write(new Map(unfit.map((face) => [face, standIn])));
  }).catch((cause) => {
    signal?.throwIfAborted();
    const { message = cause } = cause as Error;
    throw new RenderError(`Cannot make the PDF: ${message}`, { cause });
  });

  async function write(standIns?: Map<Face, Face>): Promise<Uint8Array> {
    const [width, height] = ["width", "height"]
      .map((side) => Math.max(1, numberOf(picture.root.attributes[side])));
    const document = newDocument(width, height);
    const canvas = { document, picture };
    const stamps = images.map((image) => storeImage(document, image));
    const typesetter = new Typesetter(
      document,
      shaper,
      new Map(texts.map((text, at) => [text, lines[at]])),
      standIns,
    );
    const leaves: Leaves = {
      text: (element) => typesetter.draw(canvas, element),
      image({ attributes }) {
        if (!attributes.box) return [];
        const [x, y, across, down] = numbersIn(attributes.box) as Bounds;
        stamps[Number(attributes.id)]([x, y, across, down]);
        return [[x, y], [x + across, y + down]];
      },
    };
    await inStretches(drawElements(canvas, picture.root, leaves), signal);
    return await finish(document);
  }
}

/** Takes all the steps, and lets timers run between them if one may stop it. */
async function inStretches(
  steps: Iterable<void>,
  signal: AbortSignal | undefined,
): Promise<void> {
  let since = performance.now();
  for (const _ of steps) {
    if (!signal || performance.now() - since < STRETCH) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    since = performance.now();
  }
}
