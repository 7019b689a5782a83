import { builtin, deno } from "../../host/runtime.ts";

/**
 * The full path of a program, or nothing if there is none. A program that is
 * to run in another folder needs it: Windows would look in that folder first,
 * and Unix would take a relative entry of PATH from there.
 */
export async function findProgram(
  command: string,
): Promise<string | undefined> {
  const { delimiter, extname, resolve } = builtin("path");
  if (/[/\\]/.test(command)) return resolve(command);
  // Deno has resolved `--allow-run=dot` at its start, and runs no other file.
  const permissions = deno()?.permissions;
  const needed = [{ name: "env", variable: "PATH" }, { name: "read" }] as const;
  if (
    permissions &&
    needed.some((it) => permissions.querySync(it).state !== "granted")
  ) {
    return command;
  }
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
