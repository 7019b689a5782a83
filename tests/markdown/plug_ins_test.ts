import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { evaluate } from "@mdx-js/mdx";
import markdownIt from "markdown-it";
import { createElement } from "react";
import * as jsxRuntime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { tagsOf, textAfter } from "../../drawing/tags.ts";
import { decodeXml } from "../../drawing/xml.ts";
import { markdownItDot, remarkDot } from "../../markdown/mod.ts";
import { inTempDir } from "../support/graphviz.ts";

const fence = (info, ...lines) =>
  ["~~~" + info, ...lines, "~~~", ""].join("\n");
const remark = (options) =>
  unified().use(remarkParse).use(remarkDot, options).use(remarkRehype).use(
    rehypeStringify,
  );

/** Each gives the HTML of a file. None allows raw HTML. */
const HOSTS = {
  remark: async (value, options, path = "doc.md") =>
    String(await remark(options).process({ value, path })),
  "markdown-it": async (value, options, path = "doc.md") =>
    markdownIt().use(await markdownItDot(options)).render(value, { path }),
  async MDX(value, options, path = "doc.mdx") {
    const remarkPlugins = [[remarkDot, options]];
    const page = await evaluate({ value, path }, {
      ...jsxRuntime,
      remarkPlugins,
    });
    return renderToStaticMarkup(createElement(page.default));
  },
};

const opening = (html, name) =>
  [...tagsOf(html, name)].filter(({ kind }) => kind !== "close");
const valuesOf = (html, name, key) =>
  opening(html, name).flatMap(({ attributes }) => attributes[key] ?? []).map(
    decodeXml,
  );
const textsOf = (html, name = "text") =>
  opening(html, name).map((tag) => decodeXml(textAfter(html, tag)));

for (const [host, render] of Object.entries(HOSTS)) {
  test(`${host} draws fences of DOT, as their info strings say, and no others`, async () => {
    const html = await render(
      [
        fence("dot", "digraph { a -> b }"),
        fence(
          `graphviz look=classic caption="Two & more" title="x.gv"`,
          "graph { c }",
        ),
        fence(
          "dot layout=layered alt='Read out'",
          'graph { label=Named; "é" }',
        ),
        fence("dot {1}", "graph { label=Named; d }"),
        fence("dotenv", "A=1"),
        fence("mermaid", "flowchart LR", "e --> f"),
      ].join("\n"),
      { look: "clean", onWarning: assert.fail },
    );
    assert.deepEqual(valuesOf(html, "svg", "aria-label"), [
      "Diagram of a, b",
      "Two & more",
      "Read out",
      "Named",
    ]);
    assert.deepEqual(textsOf(html, "figcaption"), ["Two & more"]);
    assert.deepEqual(
      valuesOf(html, "text", "font-family").slice(1, 3).map((it) =>
        it.split(",")[0]
      ),
      ["Helvetica", "Times"],
    );
    assert.equal(opening(html, "pre").length, 2);
    assert.match(html, /light-dark\(/);
    assert.doesNotMatch(html, /<\?xml|<style|<script/);
  });

  test(`${host} draws Mermaid's flowcharts if asked`, async () => {
    const page = fence("mermaid", "flowchart LR", "e --> f") +
      fence("mermaid", "pie", '"a": 1');
    const html = await render(page, { mermaid: true });
    assert.deepEqual(textsOf(html), ["e", "f"]);
    assert.equal(opening(html, "pre").length, 1);
    await assert.rejects(
      render(`\n\n${fence("mermaid", "flowchart LR", "e --> f", "g -->")}`, {
        mermaid: true,
      }),
      { message: /^doc\.mdx?:6:/ },
    );
  });

  test(`${host} keeps ids apart, and labels as text`, async () => {
    const label = "{{ 1 + 1 }} <b v-if=x>{x}</b> url(#a) *a* & '";
    const one = fence(
      "dot",
      `graph { a [id=own label="${label}" URL="#top" style=filled fillcolor="red:blue"] }`,
    );
    const html = await render(one + one, {});
    assert.deepEqual(textsOf(html), [label, label]);
    const ids = valuesOf(html, undefined, "id");
    assert.equal(new Set(ids).size, ids.length);
    const gradients = valuesOf(html, "linearGradient", "id");
    assert.deepEqual(
      valuesOf(html, "ellipse", "fill"),
      gradients.map((id) => `url(#${id})`),
    );
    assert.deepEqual(valuesOf(html, "a", "xlink:href"), ["#top", "#top"]);
    if (host === "markdown-it") assert.doesNotMatch(html, /[{}]/);
  });

  test(`${host} names the file, line and column of a mistake`, async () => {
    const quoted = (...lines) =>
      "text\n\n" +
      fence("dot", "digraph {", ...lines, "}").replace(/^(?=.)/gm, "> ");
    await assert.rejects(render(quoted("  a -> ;"), {}), {
      line: 5,
      message: /^doc\.mdx?:5:10: Expected/,
    });
    await assert.rejects(render(quoted("b", "a [label=<<b>", "x</i>>]"), {}), {
      line: 7,
    });
    await assert.rejects(
      render(`\n${fence("dot layout=nato", "graph {}")}`, {}),
      { line: 2 },
    );
    const warnings = [];
    await render(quoted("a", "b [color=rde]"), {
      onWarning: (it) => warnings.push(it),
    });
    assert.match(warnings.join("\n"), /^doc\.mdx?:6:12: .*rde.*$/);
  });

  test(`${host} counts the front matter that a site cut off`, () =>
    inTempDir(async (folder) => {
      const body = fence("dot", "graph { a }") +
        fence("dot", "graph {", "-- }");
      const path = join(folder, "page.md");
      writeFileSync(
        path,
        `---\ntitle: x\n---\n${body}`.replaceAll("\n", "\r\n"),
      );
      await assert.rejects(render(body, {}, path), { line: 9 });
    }));
}

test("remark's warnings are messages of the file, with a place and a rule", async () => {
  const page = fence("dot look=claen", "graph {", "a [shape=bax] }");
  const { messages } = await remark().process(page);
  assert.deepEqual(
    messages.map(({ line, source, fatal }) => [line, source, fatal]),
    [[1, "dotloom", false], [3, "dotloom", false]],
  );
  assert.deepEqual(
    (await remark({ suppressWarnings: true }).process(page)).messages,
    [],
  );
});

test("a bad option is refused at once", async () => {
  assert.throws(() => remarkDot({ mermiad: true }), /did you mean "mermaid"/);
  assert.throws(() => remarkDot({ look: "neat" }), TypeError);
  await assert.rejects(markdownItDot({ timeout: 5 }), TypeError);
});

test("a caption is whole however it is typed, or there is a warning", async () => {
  for (
    const [info, caption, warning] of [
      ["caption=“Two words”", "Two words"],
      ['caption = "Two words"', "Two words"],
      ["caption=One layout=neato", "One"],
      ["caption=Two words", undefined, /needs quotes/],
    ]
  ) {
    const warnings = [];
    const html = await HOSTS["markdown-it"](
      fence(`dot ${info}`, "graph { a }"),
      { onWarning: (text) => warnings.push(text) },
    );
    assert.equal(/<figcaption>([^<]*)/.exec(html)?.[1], caption, info);
    assert.match(warnings.join(), warning ?? /^$/);
  }
});

test("markdown-it draws with each layout at once, and names a misspelt one", async () => {
  const draw = (layout) =>
    HOSTS["markdown-it"](
      fence(`dot layout=${layout}`, "graph { a -- b -- 語 }"),
      { look: "clean", suppressWarnings: true },
    );
  for (const layout of ["neato", "fdp", "circo", "osage", "auto", "layered"]) {
    assert.match(await draw(layout), /<svg/);
  }
  await assert.rejects(draw("neeto"), /doc.md:1:1: .*"neeto".*"neato"/);
});
