import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { toBytes, toStream, toSvg } from "../../adapter/mod.ts";
import { inTempDir, systemDot } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { collecting, decode, fakeDot, redPng, until } from "./support.ts";

const GRAPH = "graph { a -- b -- c -- a; c -- d }";

/** Runs `body` with options that run `script`, in which `$D` is a new folder. */
const withFake = (script, body) =>
  inTempDir((dir) => {
    const dotCommand = fakeDot(dir, `D='${dir}'; echo $$ >"$D/pid"; ${script}`);
    return body({ dotCommand, format: "pdf" }, dir);
  });

function pidIn(dir) {
  const file = join(dir, "pid");
  return until(() => existsSync(file) && Number(readFileSync(file, "utf8")));
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test(
  "the system engine serves the formats that the embedded one lacks",
  needs("dot"),
  async () => {
    assert.match(decode(await toBytes(GRAPH, { format: "pdf" })), /^%PDF/);
    const jpeg = await toBytes(GRAPH, { format: "jpg" });
    assert.deepEqual([...jpeg.subarray(0, 2)], [0xff, 0xd8]);
  },
);

test(
  "a format or layout added through $keywords reaches dot",
  needs("dot"),
  async () => {
    await assert.rejects(
      toBytes(GRAPH, { format: "mp4" }),
      /Format: "mp4" not recognized/,
    );
    await assert.rejects(
      toBytes(GRAPH, { layout: "spiral" }),
      /no layout engine support for "spiral"/,
    );
  },
);

test(
  "fdp's options and library reach dot",
  needs("dot"),
  () =>
    inTempDir(async (dir) => {
      const base = { engine: "system", layout: "fdp", format: "plain" };
      for (
        const [options, ...flags] of [
          [{ grid: true }],
          [{ grid: false, oldAttractive: true }, "-Lg", "-LO"],
          [{ iterations: 5, temperature: 2 }, "-Ln5", "-LT2"],
          [{ unscaledFactor: 2, overlapExpansionFactor: 3 }, "-LU2", "-LC3"],
        ]
      ) {
        assert.equal(
          decode(await toBytes(GRAPH, { ...base, ...options })),
          systemDot(GRAPH, "-Kfdp", "-Tplain", ...flags),
        );
      }
      const library = [join(dir, "my shapes.ps")];
      writeFileSync(library[0], "% my own shapes\n");
      const ps = await toBytes(GRAPH, {
        engine: "system",
        format: "ps",
        library,
      });
      assert.match(decode(ps), /my own shapes/);
    }),
);

test("the system engine passes arguments through no shell", () =>
  withFake(`printf '%s\\n' "$@"`, async (options) => {
    const output = await toBytes(GRAPH, {
      ...options,
      format: "a b; $(c)",
      layout: "-o x",
    });
    assert.equal(decode(output), "-Ta b; $(c)\n-K-o x\n");
  }));

test("a missing dot says how to install it", () =>
  inTempDir((dir) =>
    assert.rejects(toBytes(GRAPH, { dotCommand: join(dir, "dot") }), {
      name: "RenderError",
      message: /not found.*apt install graphviz.*dotCommand/,
    })
  ));

test("a run that fails or writes nothing rejects, even as a stream", async () => {
  for (
    const [script, message] of [
      ["exit 0", /wrote nothing/],
      ["echo half; echo 'no licence' >&2; exit 3", /status 3\nno licence/],
      ["echo half; kill -SEGV $$", /killed by SIGSEGV/],
    ]
  ) {
    await withFake(
      script,
      (options) =>
        assert.rejects(toStream(GRAPH, options), {
          name: "RenderError",
          message,
        }),
    );
  }
});

test("a run that fails late errors its stream", () =>
  withFake(
    "head -c 500000 /dev/zero; echo 'Error: late' >&2; exit 1",
    async (options) => {
      const stream = await toStream(GRAPH, options);
      await assert.rejects(stream.pipeTo(new WritableStream()), {
        messages: ["late"],
      });
    },
  ));

test("a dot that exits before it has read is an error, not EPIPE", () =>
  withFake(
    "echo 'Error: early' >&2; exit 1",
    (options) =>
      assert.rejects(
        toBytes(`graph { ${"a ".repeat(200_000)} }`, options),
        /early/,
      ),
  ));

test("a flood of warnings neither blocks nor is lost", () =>
  withFake("seq -f 'Warning: number %g' 40000 >&2; echo done", async (base) => {
    const [options, warnings] = collecting(base);
    assert.equal(decode(await toBytes(GRAPH, options)), "done\n");
    assert.deepEqual([warnings.length, warnings.at(-1)], [
      40000,
      "number 40000",
    ]);
  }));

test("toStream holds dot back while nobody reads", () =>
  withFake(
    'head -c 20000000 /dev/zero; touch "$D/end"',
    async (options, dir) => {
      const stream = await toStream(GRAPH, options);
      await sleep(200);
      assert.ok(!existsSync(join(dir, "end")));
      let size = 0;
      for await (const chunk of stream) size += chunk.length;
      assert.equal(size, 20_000_000);
    },
  ));

test("cancelling the stream ends dot", () =>
  withFake("exec yes", async (options, dir) => {
    const stream = await toStream(GRAPH, options);
    assert.ok(isRunning(await pidIn(dir)));
    await stream.cancel();
    assert.ok(!isRunning(await pidIn(dir)));
  }));

test("an abort ends dot, before its output or during it", async () => {
  for (const script of ["trap '' TERM; exec sleep 60", "exec yes"]) {
    await withFake(script, async (options, dir) => {
      const controller = new AbortController();
      const stream = toStream(GRAPH, { ...options, signal: controller.signal });
      const pid = await pidIn(dir);
      if (script === "exec yes") await stream;
      controller.abort(new Error("enough"));
      const drained = stream.then((s) => s.pipeTo(new WritableStream()));
      await assert.rejects(drained, /enough/);
      assert.ok(!isRunning(pid));
    });
  }
});

test("a timeout rejects even when dot's own child keeps the pipes open", () =>
  withFake('sleep 60 & echo $! >"$D/pid"; wait', async (options, dir) => {
    await assert.rejects(toBytes(GRAPH, { ...options, timeout: 500 }), {
      name: "TimeoutError",
    });
    const pid = await pidIn(dir);
    if (isRunning(pid)) process.kill(pid);
  }));

test(
  "a dot among the images is not the one that is run",
  needs("dot"),
  () =>
    inTempDir(async (dir) => {
      writeFileSync(join(dir, "dot"), "#!/bin/sh\nexit 7\n", { mode: 0o755 });
      writeFileSync(join(dir, "red.png"), await redPng());
      const { PATH } = process.env;
      // As Windows does without being told.
      process.env.PATH = `.:${PATH}`;
      try {
        const source = 'graph { a [image="red.png"] }';
        const options = { engine: "system", images: dir };
        assert.match(await toSvg(source, options), /<image/);
        await assert.rejects(
          toSvg(source, { ...options, dotCommand: "no-such-dot" }),
          /the program was not found/,
        );
      } finally {
        process.env.PATH = PATH;
      }
    }),
);
