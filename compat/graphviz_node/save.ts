import { type Format, toFile } from "../../adapter/mod.ts";
import { writeFile } from "../../adapter/host/write_file.ts";
import { localImages } from "../local_images.ts";

/** Writes the source first, so that it is there even if it cannot be drawn. */
export async function save(
  dot: string,
  name: string,
  format: Format,
): Promise<void> {
  await writeFile(`${name}.dot`, new TextEncoder().encode(dot));
  const [extension] = String(format).split(":");
  // The laid-out DOT must not replace the source.
  const path = `${name}.${extension === "dot" ? "dot.dot" : extension}`;
  await toFile(dot, path, { format, images: localImages() });
}
