import { isPath } from "../../check_options.ts";
import type { Job } from "../engine.ts";
import { isInside } from "../../read/images.ts";
import { builtin, toPath } from "../../host/runtime.ts";

/** The folder that `dot` must run in to find the job's images. */
export async function imageFolder(
  { options, images }: Job,
): Promise<{ path?: string; remove(): Promise<void> }> {
  if (images.length === 0 || isPath(options.images)) {
    const path = images.length ? toPath(options.images as string) : undefined;
    return { path, remove: () => Promise.resolve() };
  }
  const { mkdir, mkdtemp, rm, writeFile } = builtin("fs/promises");
  const { dirname, join, resolve } = builtin("path");
  const path = await mkdtemp(join(builtin("os").tmpdir(), "dotloom-images-"));
  const remove = () => rm(path, { recursive: true, force: true });
  try {
    for (const image of images) {
      const file = resolve(path, image.path);
      if (!isInside(path, file) || image.path.includes("://")) {
        throw new TypeError(
          `The system engine cannot be given an image named "${image.path}": ` +
            'use a relative name without ".."',
        );
      }
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, image.bytes);
    }
  } catch (error) {
    await remove();
    throw error;
  }
  return { path, remove };
}
