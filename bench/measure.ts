// Timing for the benchmarks. Rivals run in turn, so that a machine whose speed
// drifts slows all of them alike.
import process from "node:process";

/** The runtime and its version, for a report's heading. */
export const runtime: string = process.versions.deno
  ? `Deno ${process.versions.deno}`
  : `Node ${process.versions.node}`;

/** The median time of each job in milliseconds, after warm-up rounds. */
export async function race<Name extends string>(
  jobs: Record<Name, () => unknown>,
  { rounds = 9, warmup = 3 }: { rounds?: number; warmup?: number } = {},
): Promise<Record<Name, number>> {
  const names = Object.keys(jobs) as Name[];
  const times = names.map((): number[] => []);
  for (let round = -warmup; round < rounds; round++) {
    for (const [index, name] of names.entries()) {
      const start = performance.now();
      await jobs[name]();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return Object.fromEntries(
    names.map((name, index) => [name, median(times[index])]),
  ) as Record<Name, number>;
}

/** Prints rows as a Markdown table under a heading. The first is the header. */
export function report(title: string, rows: (string | number)[][]): void {
  const [header, ...body] = rows.map((row) =>
    row.map((cell) =>
      typeof cell === "number" ? cell.toFixed(cell < 100 ? 1 : 0) : cell
    )
  );
  const lines = [header, header.map(() => "---"), ...body]
    .map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n### ${title} (${runtime})\n\n${lines.join("\n")}`);
}

/** The middle one of some values. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
