import assert from "node:assert/strict";
import * as fs from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { projectDir } from "../support/needs.ts";
import "./clients.ts";
import "./sites.ts";
import {
  addProgram,
  assertCommandWorks,
  attempt,
  clone,
  config,
  deno,
  folder,
  manifest,
  once,
  readJson,
  run,
  tarball,
} from "./support.ts";

/** Tools that nothing else needs, and so are no dependencies of the project. */
const tools = once(async () => {
  const { esbuild, typescript } = manifest.devDependencies;
  const cwd = folder("tools", {
    "package.json": {
      dependencies: {
        "@arethetypeswrong/cli": "^0.18.5",
        bun: "^1.5.0",
        esbuild,
        publint: "^0.3.25",
        typescript,
      },
      allowScripts: { bun: true, esbuild: true },
    },
  });
  await run(cwd, "npm", "install", "--prefer-offline");
  return (name) => join(cwd, "node_modules", ".bin", name);
});

async function userOf(name, ...packages) {
  const cwd = folder(name, { "package.json": { type: "module" } });
  await run(cwd, "npm", "install", "--prefer-offline", ...packages);
  return cwd;
}

const pinned = (name) => `${name}@${manifest.devDependencies[name]}`;
const users = {
  "a tarball": once(async () => userOf("tarball", (await tarball()).path)),
  "a git URL": once(async () =>
    userOf("git", `git+${pathToFileURL(await clone())}`)
  ),
};
const fullUser = once(async () =>
  userOf(
    "react",
    (await tarball()).path,
    ...Object.keys(manifest.peerDependencies).map(pinned),
    // What the files of tests/types import.
    ...["@types/node", "@valibot/to-json-schema", "arktype", "valibot", "zod"]
      .concat("@sinclair/typebox", "typebox").map(pinned),
  )
);

/** How each runtime starts a program, and the installed command. */
const runtimes = {
  Node: () => ({ start: ["node"], command: ["npx", "--no", "--", "dotloom"] }),
  Deno: () => ({
    start: [deno, "run"],
    command: [deno, "run", "-A", `npm:${manifest.name}`],
  }),
  async Bun() {
    const bun = (await tools())("bun");
    return {
      start: [bun],
      command: [bun, "--bun", "run", "--silent", "dotloom"],
    };
  },
};

async function assertWorks(cwd, runtime) {
  const { start, command } = await runtimes[runtime]();
  const { out, err } = await run(cwd, ...start, addProgram(cwd, "draw.mjs"));
  assert.deepEqual([out, err], ["drawn\n", ""]);
  await assertCommandWorks(cwd, ...command);
}

test("npm pack takes the built library and its licences, and no more", async () => {
  const { files } = await tarball();
  const folders = config.publish.include.filter((name) =>
    /^[a-z]+$/.test(name)
  );
  const library = RegExp(
    `^dist/(mod|(${folders.join("|")})/.*)\\.(js|d\\.ts)$`,
  );
  assert.deepEqual(files.filter((name) => !library.test(name)).sort(), [
    "LICENSE",
    "README.md",
    "dist/adapter/assets/LICENSES.txt",
    "override/index.d.ts",
    "override/index.js",
    "override/package.json",
    "package.json",
  ]);
  assert.equal((await run(await clone(), "git", "status", "--short")).out, "");
});

test("publint and attw pass the tarball as ESM, under node10 too", async () => {
  const [{ path }, tool, cwd] = [
    await tarball(),
    await tools(),
    folder("lint"),
  ];
  const { out } = await run(
    cwd,
    tool("publint"),
    "run",
    "--level=warning",
    path,
  );
  // The override is a package's root once npm has linked it, so its exports count.
  const remarks = out.match(/^\d+\. .*/gm) ?? [];
  assert.deepEqual(
    remarks.filter((line) =>
      !/override\/package\.json has an "exports"/.test(line)
    ),
    [],
  );
  await run(
    cwd,
    tool("attw"),
    "--ignore-rules=cjs-resolves-to-esm",
    "--no-definitely-typed",
    path,
  );
});

for (const [source, user] of Object.entries(users)) {
  test(`from ${source}, only its few dependencies are installed too`, async () => {
    const modules = join(await user(), "node_modules");
    const { packages } = readJson(join(modules, ".package-lock.json"));
    assert.deepEqual(
      Object.keys(packages).map((path) => path.replace("node_modules/", "")),
      [
        manifest.name,
        "bidi-js",
        "commonmark",
        "commonmark/node_modules/entities",
        "d3-color",
        "delaunator",
        "entities",
        "mdurl",
        "minimist",
        "require-from-string",
        "robust-predicates",
        "saxes",
        "vscode-jsonrpc",
        "vscode-languageserver",
        "vscode-languageserver-protocol",
        "vscode-languageserver-textdocument",
        "vscode-languageserver-types",
        "xmlchars",
        "yaml",
      ],
    );
    assert.deepEqual(fs.readdirSync(join(modules, manifest.name)).sort(), [
      "LICENSE",
      "README.md",
      "dist",
      "override",
      "package.json",
    ]);
  });

  for (const runtime of Object.keys(runtimes)) {
    test(`from ${source}, the library and the command work on ${runtime}`, async () =>
      assertWorks(await user(), runtime));
  }
}

test("Bun installs the tarball itself", async () => {
  const cwd = folder("bun", { "package.json": {} });
  await run(cwd, (await tools())("bun"), "add", (await tarball()).path);
  await assertWorks(cwd, "Bun");
});

test("Node can require the entries", async () => {
  const cwd = await users["a tarball"]();
  const { out, err } = await run(cwd, "node", addProgram(cwd, "require.cjs"));
  assert.deepEqual([out, err], ["drawn\n", ""]);
  for (const name of Object.keys(config.exports)) {
    const entry = JSON.stringify(posix.join(manifest.name, name));
    const loaded = await run(
      await fullUser(),
      "node",
      "-e",
      `require(${entry})`,
    );
    assert.deepEqual(loaded, { out: "", err: "" }, name);
  }
});

test("JSX works once both peers are there, and a missing one is named", async () => {
  for (
    const [missing, present] of [["react", "react-reconciler"], [
      "react-reconciler",
      "react",
    ]]
  ) {
    const flags = [
      "--legacy-peer-deps",
      pinned(present),
      (await tarball()).path,
    ];
    const cwd = await userOf(`no-${missing}`, ...flags);
    const { err } = await attempt(cwd, "node", addProgram(cwd, "jsx.mjs"));
    assert.match(err, RegExp(`Cannot find (package|module) '${missing}'`));
  }
  const cwd = await fullUser();
  for (const runtime of Object.keys(runtimes)) {
    const { start } = await runtimes[runtime]();
    const flags = runtime === "Deno" ? ["--allow-env=NODE_ENV"] : [];
    const { out } = await run(
      cwd,
      ...start,
      ...flags,
      addProgram(cwd, "jsx.mjs"),
    );
    assert.match(out, /<b>sow<\/b>/i, runtime);
  }
});

async function compile(cwd, file, options) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    ...options,
  };
  const project = JSON.stringify({ compilerOptions, files: [file] });
  fs.writeFileSync(join(cwd, "tsconfig.json"), project);
  await run(cwd, (await tools())("tsc"));
}

// One at a time, since what a file adds to `$keywords` reaches the others.
for (const name of fs.readdirSync(join(projectDir, "tests", "types"))) {
  test(`tsc compiles tests/types/${name} against the package`, async () => {
    const cwd = await fullUser();
    let source = fs.readFileSync(
      join(projectDir, "tests", "types", name),
      "utf8",
    );
    for (const [entry, file] of Object.entries(config.exports)) {
      const path = posix.join("../..", file);
      source = source.replaceAll(
        `"${path}"`,
        `"${posix.join(config.name, entry)}"`,
      );
    }
    fs.writeFileSync(join(cwd, name), source);
    await compile(cwd, name, {
      module: "nodenext",
      jsx: "react-jsx",
      types: ["node"],
    });
  });
}

test("the declarations need neither Node's types nor React's", async () => {
  const cwd = await users["a git URL"]();
  // As in ts-graphviz itself, the `toStream` of that entry gives a Node stream.
  const lines = Object.keys(config.exports).filter((name) =>
    !/react|ts-graphviz/.test(name)
  )
    .map((name, at) =>
      `export * as e${at} from "${posix.join(config.name, name)}";`
    );
  fs.writeFileSync(join(cwd, "entries.ts"), lines.join("\n"));
  await compile(cwd, "entries.ts", { module: "preserve", types: [] });
});

async function bundle(program) {
  const cwd = await users["a tarball"]();
  fs.writeFileSync(join(cwd, "page.js"), program);
  const flags = ["--bundle", "--minify", "--format=esm"];
  return (await run(cwd, (await tools())("esbuild"), ...flags, "page.js")).out;
}

test("the main entry is under 62 KB gzipped, and 26 KB to read and write", async () => {
  const size = async (names) =>
    gzipSync(await bundle(`export ${names} from "${config.name}"`)).length;
  const all = await size("*");
  const core = await size("{ digraph, fromDot, toDot }");
  assert.ok(all < 62_000, `${all} bytes`);
  assert.ok(core > 10_000 && core < 26_000, `${core} bytes`);
});

test("a bundler drops what a program does not use", async () => {
  const only = (names) => bundle(`export { ${names} } from "${config.name}"`);
  const [parser, checker] = ["is never closed", "did you mean"];
  const all = await only("fromDot, check");
  assert.ok(all.includes(parser) && all.includes(checker));
  assert.ok(!all.includes("editDot"));
  const builder = await only("digraph, toDot");
  assert.ok(!builder.includes(parser) && !builder.includes(checker));
  assert.ok((await only("text")).length < 2000);
  assert.equal(await bundle(`import "${config.name}/adapter"`), "");
});
