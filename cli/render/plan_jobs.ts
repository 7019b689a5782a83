import { dirname, join, parse, relative } from "node:path";
import { isInside } from "../../adapter/read/images.ts";
import type { Arguments } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { isFolder, namesFolder, STANDARD } from "../inputs.ts";
import { formatOf, type Output } from "../outputs.ts";
import { type Reading, readingIn } from "../read_flags.ts";
import { isFenced } from "./is_fenced.ts";

/** A file, and where its first graph goes. */
export interface Job {
  input: string;
  reading: Reading;
  /** Whether it is Markdown, whose graphs are its fences. */
  isFenced: boolean;
  outputs: Output[];
}

/** Works out what `-o`, `-O` and `-T` mean for each input. */
export function planJobs(inputs: string[], args: Arguments): Job[] {
  const paths = args.all("output");
  const formats = args.all("format").map((format) => format.toLowerCase());
  const watching = args.has("watch");
  if (args.has("beside") && paths.length > 0) {
    throw new UsageError("Give -o or -O, not both");
  }
  if (watching && [...inputs, ...paths].includes(STANDARD)) {
    throw new UsageError("--watch needs files, not standard input or output");
  }
  const checking = args.has("check");
  if (checking && watching) {
    throw new UsageError("Give --check or --watch, not both");
  }
  if (checking && paths.includes(STANDARD)) {
    throw new UsageError(
      "--check needs a file to compare, not standard output",
    );
  }
  if (paths.length > 1 && formats.length && formats.length !== paths.length) {
    throw new UsageError("With more than one -o, give a -T for each, or none");
  }
  const folders = args.files.filter(isFolder);
  const several = inputs.length > 1 || folders.length > 0 ||
    formats.length > Math.max(paths.length, 1);
  const reading = readingIn(args);
  const fenced = new Set(inputs.filter((input) => isFenced(input, reading)));
  const beside = several || watching || checking || args.has("beside") ||
    fenced.size > 0;
  const length = Math.max(paths.length, formats.length, 1);
  return inputs.map((input) => ({
    input,
    reading,
    isFenced: fenced.has(input),
    outputs: Array.from({ length }, (_, index) => {
      const path = paths[index] ?? paths[0];
      const format = formats[index];
      if (path === undefined && beside) return namedFor(input, format);
      if (path === undefined || !meansFolder(path, several)) {
        const file = path ?? STANDARD;
        return { path: file, format: format ?? formatOf(file) ?? "svg" };
      }
      return namedFor(input, format, join(path, placeIn(folders, input)));
    }),
  }));
}

/** Where a file's graph at `index` goes: by its own name, or numbered as by `dot -O`. */
export function numbered(output: Output, index: number, own?: string): Output {
  if (index === 0 && !own || output.path === STANDARD) return output;
  const { dir, name, ext } = parse(output.path);
  if (own) return { ...output, path: join(dir, own + ext) };
  return { ...output, path: join(dir, `${name}.${index + 1}${ext}`) };
}

function meansFolder(path: string, several: boolean): boolean {
  if (path === STANDARD) return false;
  if (namesFolder(path)) return true;
  if (several && formatOf(path)) {
    throw new UsageError(
      `Several pictures cannot go into one file, ${path}: give -o a folder, ` +
        'with "/" at its end',
    );
  }
  return several;
}

/** The way to a file's folder from the named one that holds it, if any does. */
function placeIn(folders: string[], input: string): string {
  const folder = folders.find((folder) => isInside(folder, input));
  return folder === undefined ? "" : relative(folder, dirname(input));
}

function namedFor(input: string, format = "svg", folder?: string): Output {
  if (input === STANDARD) {
    throw new UsageError(
      "Standard input has no name to give its picture: name a file with -o",
    );
  }
  const { dir, name } = parse(input);
  const [extension] = format.replace(/^mermaid$/, "mmd").split(":");
  return { path: join(folder ?? dir, `${name}.${extension}`), format };
}
