import { isBytes, isPath } from "../check_options.ts";
import type { Image } from "../image.ts";
import type { RenderOptions } from "../options.ts";
import { builtin, codeOf, isWindows, toPath } from "../host/runtime.ts";
import { unlessAborted } from "../host/deadline.ts";
import { type Steps, wait } from "../host/steps.ts";
import { dataUriNumber, readDataUri } from "../images/data_uris.ts";
import { imageInfo } from "../images/image_info.ts";
import { unindented, withPlainSize } from "../images/svg_icon.ts";
import { RenderError } from "../render_error.ts";
import type { NamedImages } from "./list_images.ts";

/** On any system: a graph gives the same picture on all. */
const ABSOLUTE = /^([a-z]:)?[/\\]/i;

/** Reads the images that the graph names and the `images` option allows. */
export function* loadImages(
  { names, imagepath = "", uris = [] }: NamedImages,
  { images = {} }: RenderOptions,
  warn: (message: string) => void,
  signal?: AbortSignal,
): Steps<Image[]> {
  const found: Image[] = [];
  const folders = foldersIn(imagepath);
  const first = /[^:]+/.exec(imagepath)?.[0];
  for (const name of names) {
    const paths = folders.length > 0 && !ABSOLUTE.test(name)
      ? folders.map((folder) => `${folder}/${name}`)
      : [name];
    const embeddedPath = first && name[0] !== "/" ? `${first}/${name}` : name;
    const uri = uris[dataUriNumber(name)];
    if (uri !== undefined) {
      const bytes = withPlainSize(readDataUri(uri));
      const title = `${uri.slice(0, 40)}…`;
      const image = { name, title, path: paths[0], embeddedPath, bytes };
      if (imageInfo(bytes)) found.push(image);
      else warn(`"${title}" holds no image that can be read`);
      continue;
    }
    for (const path of paths) {
      const reading = isPath(images)
        ? readInside(toPath(images), path, warn)
        : readGiven(images, [path, name, name.replace(/^\.\//, "")]);
      const bytes = reading && "then" in reading
        ? yield* wait(unlessAborted(reading, signal))
        : reading;
      if (!bytes) continue;
      const plain = withPlainSize(bytes);
      const isOnDisk = isPath(images) && unindented(plain) === bytes;
      found.push({ name, path, embeddedPath, bytes: plain, isOnDisk });
      break;
    }
  }
  found.forEach(checkSides);
  return found;
}

/** Graphviz ends its process on a side that is past a 32-bit number of points. */
function checkSides({ name, title = name, bytes }: Image): void {
  const { width = 0, height = 0 } = imageInfo(bytes) ?? {};
  if (width < 2 ** 31 && height < 2 ** 31) return;
  throw new RenderError(
    `The image "${title}" has a width or height that is too large to draw`,
    { kind: "limit" },
  );
}

/**
 * Graphviz parts them by `;` on Windows, and by `:` elsewhere. A letter with a
 * colon and a slash is a drive, unless the slash can only be Unix's root.
 */
function foldersIn(imagepath: string): string[] {
  const hasDrives = isWindows() || /[;\\]|^[A-Z]:\//.test(imagepath);
  const folder = hasDrives ? /(?:[a-z]:(?=[/\\]))?[^:;]+/gi : /[^:]+/g;
  return imagepath.match(folder) ?? [];
}

function readGiven(
  images: Record<string, Uint8Array | string | URL>,
  keys: string[],
): Uint8Array | Promise<Uint8Array> | undefined {
  const key = keys.find((key) => Object.hasOwn(images, key));
  if (key === undefined) return undefined;
  const image = images[key];
  return isBytes(image) ? image : builtin("fs/promises").readFile(image);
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
    const absent = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP", "EINVAL"];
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
