import { unindented } from "../../images/svg_icon.ts";
import { isPath } from "../../check_options.ts";
import type { Image } from "../../image.ts";
import type { Job } from "../../job.ts";
import { dataUriNumber } from "../../images/data_uris.ts";
import { listImages } from "../../read/list_images.ts";
import { isInside } from "../../read/images.ts";
import { builtin, toPath } from "../../host/runtime.ts";

interface Folder {
  path?: string;
  remove(): Promise<void>;
}

/** The folder that `dot` must run in to find the job's images. */
export async function imageFolder(job: Job): Promise<Folder> {
  const { options, images, warn } = job;
  const inPlace = (path?: string) => ({
    path,
    remove: () => Promise.resolve(),
  });
  if (images.length === 0) return inPlace();
  if (options.images && !isPath(options.images)) return copyOf(images);

  const given = inPlace(options.images && toPath(options.images));
  if (images.every(({ isOnDisk }) => isOnDisk)) return given;
  if (!canMove(job)) {
    if (images.some(({ name }) => dataUriNumber(name) >= 0)) {
      warn(
        'The system engine shows a "data:" URI only if the other images are ' +
          'in the folder that "images" names',
      );
    }
    return given;
  }
  // Where no folder may be made, `dot` shows what it can, and warns of the rest.
  const { isAbsolute } = builtin("path");
  return await copyOf(images.filter(({ path }) => !isAbsolute(path)))
    .catch(() => given);
}

/** Whether `dot` finds all that it would, if it runs among copies instead. */
function canMove({ dot, options }: Job): boolean {
  const { names, imagepath = "" } = listImages(dot);
  return names.every((name) =>
    !`${imagepath}/${name}`.includes("..") &&
    (options.images || dataUriNumber(name) >= 0 ||
      builtin("path").isAbsolute(name))
  );
}

async function copyOf(images: Image[]): Promise<Folder> {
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
      await writeFile(file, unindented(image.bytes));
    }
  } catch (error) {
    await remove();
    throw error;
  }
  return { path, remove };
}
