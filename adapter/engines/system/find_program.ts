import { builtin, isGranted } from "../../host/runtime.ts";

/**
 * The full path of a program, or nothing if there is none. A program that is
 * to run in another folder needs it, since Unix would take a relative entry of
 * PATH from there. On Windows all do, since it looks in the current folder first.
 */
export async function findProgram(
  command: string,
): Promise<string | undefined> {
  const { delimiter, extname, resolve } = builtin("path");
  if (/[/\\]/.test(command)) return resolve(command);
  // Deno has resolved `--allow-run=dot` at its start, and runs no other file.
  const needed = [{ name: "env", variable: "PATH" }, { name: "read" }] as const;
  if (!needed.every(isGranted)) return command;
  const { env, platform } = builtin("process");
  const endings = platform === "win32"
    ? [...extname(command) ? [""] : [], ".com", ".exe"]
    : [""];
  for (const folder of (env.PATH ?? "/usr/bin:/bin").split(delimiter)) {
    for (const ending of endings) {
      const file = resolve(folder.replace(/^"(.*)"$/, "$1"), command + ending);
      if (await isProgram(file)) return file;
    }
  }
}

async function isProgram(file: string): Promise<boolean> {
  const { access, constants, stat } = builtin("fs/promises");
  try {
    await access(file, constants.X_OK);
    return (await stat(file)).isFile();
  } catch {
    return false;
  }
}
