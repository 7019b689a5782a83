import { toBase64 } from "../host/bytes.ts";
import { isBytes, isPath } from "../check_options.ts";
import type { Image } from "../draw/engine.ts";
import type { RenderOptions } from "../options.ts";
import { builtin, codeOf, toPath } from "../host/runtime.ts";
import { decodeXml } from "../sanitize/xml.ts";
import type { NamedImages } from "./list_images.ts";

/** Reads the images that the graph names and the `images` option allows. */
export async function loadImages(
  { names, imagepath }: NamedImages,
  { images = {} }: RenderOptions,
  warn: (message: string) => void,
): Promise<Image[]> {
  const found: Image[] = [];
  for (const name of names) {
    const paths = imagepath && !name.startsWith("/")
      ? imagepath.split(/[:;]/).map((folder) => `${folder}/${name}`)
      : [name];
    for (const path of paths) {
      const bytes = isPath(images)
        ? await readInside(toPath(images), path, warn)
        : await readGiven(images, [path, name, name.replace(/^\.\//, "")]);
      if (!bytes) continue;
      found.push({ name, path, bytes: withXmlDeclaration(bytes) });
      break;
    }
  }
  return found;
}

/** Puts the images into the SVG itself, so that it shows them anywhere. */
export function inlineImages(svg: string, images: Image[]): string {
  if (images.length === 0) return svg;
  const urls = new Map(images.map(({ name, bytes }) => [
    name,
    `data:${mediaType(bytes)};base64,${toBase64(bytes)}`,
  ]));
  return svg.replace(
    /(?<=<image xlink:href=")[^"]*/g,
    (name) => urls.get(name) ?? urls.get(decodeXml(name)) ?? name,
  );
}

/** Graphviz knows an SVG file only by the `<?xml` at its very start. */
function withXmlDeclaration(bytes: Uint8Array): Uint8Array {
  if (!/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 256)))) {
    return bytes;
  }
  if (String.fromCharCode(...bytes.subarray(0, 5)) === "<?xml") return bytes;
  const markup = new TextDecoder().decode(bytes).replace(
    /^\s*<\?xml[^>]*>/,
    "",
  );
  return new TextEncoder().encode(`<?xml version="1.0"?>\n${markup}`);
}

async function readGiven(
  images: Record<string, Uint8Array | string | URL>,
  keys: string[],
): Promise<Uint8Array | undefined> {
  const key = keys.find((key) => Object.hasOwn(images, key));
  if (key === undefined) return undefined;
  const image = images[key];
  return isBytes(image) ? image : await builtin("fs/promises").readFile(image);
}

/** Reads a file, unless `..` or a symbolic link leads out of the folder. */
async function readInside(
  folder: string,
  name: string,
  warn: (message: string) => void,
): Promise<Uint8Array | undefined> {
  const { readFile, realpath, stat } = builtin("fs/promises");
  const file = builtin("path").resolve(folder, name);
  const root = await realpath(folder);
  try {
    const real = isInside(folder, file) && await realpath(file);
    if (real && isInside(root, real)) {
      return (await stat(file)).isFile() ? await readFile(file) : undefined;
    }
    warn(`The image "${name}" is outside the images folder, ${folder}`);
  } catch (error) {
    // Graphviz itself reports an image that is not there.
    const absent = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"];
    if (!absent.includes(codeOf(error)!)) throw error;
  }
  return undefined;
}

/** Whether the path `file` lies in `folder` or below it. */
export function isInside(folder: string, file: string): boolean {
  const { isAbsolute, relative, sep } = builtin("path");
  const way = relative(folder, file);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function mediaType(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "\x89PNG") return "image/png";
  if (start === "GIF8") return "image/gif";
  if (start === "RIFF") return "image/webp";
  return start.startsWith("\xff\xd8") ? "image/jpeg" : "image/svg+xml";
}
