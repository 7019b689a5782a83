// The command from a cold start, in turns with the release RELEASE, which is
// unpacked from git. On Node both are built first, as npm would. Deno is kept from
// checking the development dependencies at each start, since users have none.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { race, report, runtime } from "./measure.ts";

const RELEASE = process.env.RELEASE ?? "bc026d5";

export async function coldStart(files: string[]): Promise<void> {
  const now = fileURLToPath(new URL("..", import.meta.url));
  const before = mkdtempSync(join(tmpdir(), "dotloom-release-"));
  const isDeno = runtime.startsWith("Deno");
  const shell = (line: string, cwd: string) =>
    execFileSync("sh", ["-c", line], { cwd, stdio: "ignore" });
  try {
    shell(`git archive ${RELEASE} | tar -x -C "${before}"`, now);
    for (const checkout of [before, now]) {
      shell(
        `npx -y deno@2 install${isDeno ? "" : " && npx -y deno@2 task build"}`,
        checkout,
      );
    }
    const rows = [], ratios: number[] = [];
    for (const file of files) {
      const draw = (checkout: string) => (): unknown =>
        execFileSync(process.execPath, [
          ...isDeno
            ? [
              "run",
              "-A",
              "--node-modules-dir=manual",
              join(checkout, "cli/mod.ts"),
            ]
            : [join(checkout, "dist/cli/mod.js")],
          ...["render", "-q", "-Klayered", file],
        ], { stdio: "ignore" });
      const ms = await race({ before: draw(before), now: draw(now) }, {
        rounds: 3,
        warmup: 1,
      });
      ratios.push(ms.now / ms.before);
      rows.push([
        basename(file, ".gv"),
        ms.before,
        ms.now,
        ratios.at(-1)!.toFixed(2),
      ]);
    }
    const mean = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
    report("Milliseconds of dotloom render -Klayered", [
      ["graph", RELEASE, "now", "now / then"],
      ...rows,
      ["mean", "", "", mean.toFixed(2)],
    ]);
  } finally {
    rmSync(before, { recursive: true });
  }
}
