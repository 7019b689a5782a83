// Finds the machine's fonts that have a character. It looks in the usual folders
// of each system, where it may read without a prompt, and tries the files in an
// order that puts first the fonts whose widths the layout assumed. Among equals,
// the one with the most of the character's block wins: a font for Adlam also has
// Arabic's tatweel, and one for Grantha a few Tamil letters. What it has read it
// keeps for the life of the program.
import {
  builtin,
  hasBuiltins,
  isGranted,
  variableOf,
} from "../host/runtime.ts";
import { type Face, readCoverage, readFaces } from "./font_file.ts";

/** Matches the names of files, the best first. */
const PREFERRED = [
  /^NotoSans-/,
  /^NotoSansCJK/,
  /^NotoSans(?!Mono|Display|Math|Symbols)(?!.*(UI-|Condensed|Unjoined))/,
  /^(PingFang|Hiragino|AppleSDGothic|Geeza|Kohinoor|Thonburi|Arial Unicode)/,
  /^(segoeui|msyh|YuGoth|malgun|Nirmala|Leelaw|ebrima|seguisym)/i,
  /^(NotoSans(Math|Symbols)|DejaVuSans[.-])/,
  /sans/i,
  /^/,
];

const BOLD = /(?<!semi|demi|extra|ultra)bold|(bd|uib|GothB)\.|W6/i;
const OTHER_STYLE =
  /italic|oblique|thin|light|medium|black|heavy|(semi|demi|extra|ultra)bold/i;

interface FontFile {
  path: string;
  name: string;
  coverage?: Promise<(character: string) => boolean>;
  faces?: Promise<Face[]>;
}

/** The files, in groups that are equally preferred. */
let listed: Promise<FontFile[][]> | undefined;

/** The faces of each file that has all the characters, the best file first. */
export async function* systemFaces(
  characters: string[],
  bold: boolean,
): AsyncGenerator<Face[]> {
  const groups = await (listed ??= listFiles());
  for (const wanted of [bold, !bold]) {
    for (const files of groups) {
      const able: [FontFile, (character: string) => boolean][] = [];
      for (const file of files) {
        if (BOLD.test(file.name) !== wanted) continue;
        const has = await (file.coverage ??= coverageOf(file.path));
        if (characters.every(has)) able.push([file, has]);
      }
      const share = (has: (character: string) => boolean) =>
        blockOf(characters[0]).filter(has).length;
      for (const [file] of able.sort(([, a], [, b]) => share(b) - share(a))) {
        yield await (file.faces ??= builtin("fs/promises").readFile(file.path)
          .then((bytes) => readFaces(bytes)).catch(() => []));
      }
    }
  }
}

/** The 128 code points among which a character stands. */
function blockOf(character: string): string[] {
  const first = character.codePointAt(0)! & ~127;
  return Array.from(
    { length: 128 },
    (_, at) => String.fromCodePoint(first + at),
  );
}

async function listFiles(): Promise<FontFile[][]> {
  if (!hasBuiltins()) return [];
  const lists = await Promise.all(
    folders().filter((path) => isGranted({ name: "read", path }))
      .map(async (folder) => {
        const names = await builtin("fs/promises")
          .readdir(folder, { recursive: true });
        return names.map((name) => `${folder}/${name}`);
      }).map((list) => list.catch(() => [])),
  );
  const rank = (name: string) =>
    PREFERRED.findIndex((pattern) => pattern.test(name)) +
    (OTHER_STYLE.test(name) ? PREFERRED.length : 0);
  const groups: FontFile[][] = [];
  for (const path of lists.flat().sort()) {
    const name = path.split(/[/\\]/).at(-1)!;
    // Emoji fonts are in colour, and macOS has a font of placeholders.
    if (!/^(?!LastResort|.*emoji).*\.[to]t[fc]$/i.test(name)) continue;
    (groups[rank(name)] ??= []).push({ path, name });
  }
  return groups.filter(Boolean);
}

function folders(): string[] {
  const under = (variable: string, ...paths: string[]) => {
    const root = variableOf(variable);
    return root ? paths.map((path) => `${root}/${path}`) : [];
  };
  switch (builtin("process").platform) {
    case "win32":
      return [
        under("WINDIR", "Fonts")[0] ?? "C:/Windows/Fonts",
        ...under("LOCALAPPDATA", "Microsoft/Windows/Fonts"),
      ];
    case "darwin":
      return [
        "/System/Library/Fonts",
        "/Library/Fonts",
        ...under("HOME", "Library/Fonts"),
      ];
    default:
      return [
        "/usr/share/fonts",
        "/usr/local/share/fonts",
        ...under("HOME", ".fonts", ".local/share/fonts"),
      ];
  }
}

/** A file that cannot be read, or is damaged, has no characters. */
async function coverageOf(path: string): Promise<(text: string) => boolean> {
  let file;
  try {
    const opened = file = await builtin("fs/promises").open(path);
    const has = await readCoverage(async (start, length) => {
      const bytes = new Uint8Array(Math.min(length, 2 ** 24));
      await opened.read(bytes, 0, bytes.length, start);
      return bytes;
    });
    return (character) => attempt(() => has(character));
  } catch {
    return () => false;
  } finally {
    await file?.close();
  }
}

function attempt(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}
