import assert from "node:assert/strict";
import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import { safeSvg } from "../../adapter/sanitize/safe_svg.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { attacks, collecting, COPIED, onEachEngine } from "./support.ts";

/** What in `svg` could run. The browser test asks a real parser the same. */
function dangersIn(svg) {
  const markup = svg.replace(/<!--[^<>]*-->/g, "");
  const tags = markup.replace(/"[^"]*"/g, '""').match(/<[^>]*>?/g);
  const links = markup.match(/(?<=href=")[^"]*/g) ?? [];
  return [
    ...tags.filter((tag) =>
      /^<(script|set|img|iframe|foreign|\?xml-|!\[)|[\s"]on\w+=/i.test(tag)
    ),
    ...links.filter((link) =>
      /^\W*(j\s*a\s*v|data:|&#106;).*[:;]alert|^data:/is.test(link)
    )
      .filter((link) => !link.includes("&amp;")),
    ...markup.match(/style="[^"]*position/g) ?? [],
  ];
}

test("toSvg lets no script through any attribute", async () => {
  let armed = 0;
  for (const source of attacks(COPIED)) {
    const draw = (trusted) =>
      toSvg(source, { trusted, suppressWarnings: true });
    const raw = await draw(true).catch(() => undefined);
    if (raw === undefined) continue;
    if (dangersIn(raw).length > 0) armed++;
    assert.deepEqual(dangersIn(await draw(false)), [], source);
  }
  assert.ok(armed > 30, `only ${armed} attacks worked on trusted SVG`);
});

test(
  "toSvg lets no script through the system engine",
  needs("dot"),
  async () => {
    const options = { engine: "system", suppressWarnings: true };
    let drawn = 0;
    for (const source of attacks(["URL", "fontname", "stylesheet"])) {
      if (source.startsWith("graph")) continue;
      const svg = await toSvg(source, options).catch(() => undefined);
      if (svg && ++drawn) assert.deepEqual(dangersIn(svg), [], source);
    }
    assert.ok(drawn > 50);
  },
);

onEachEngine(
  "toSvg keeps honest links, ids, classes and fonts",
  async (base) => {
    const [options, warnings] = collecting(base);
    const svg = await toSvg(
      String.raw`digraph {
      a [URL="https://example.com/?a=1&b=2" target=_blank tooltip="1 < 2" id=first class="n0 big"]
      b [URL="vscode://file/b.ts" fontname="\"Fira Sans\", serif" label="data: javascript:"]
      a -> b [URL="#top" label=along labelaligned=true color="#ff000080"] }`,
      options,
    );
    for (
      const part of [
        'xlink:href="https://example.com/?a=1&amp;b=2" xlink:title="1 &lt; 2" target="_blank"',
        '<g id="first" class="node n0 big" data-id="a">',
        'xlink:href="vscode://file/b.ts"',
        'xlink:href="#top"',
        "Fira Sans",
        'serif" font-size="14.00">data: javascript:<',
      ]
    ) assert.ok(svg.includes(part), part);
    assert.doesNotMatch(warnings.join(), /unsafe/);
  },
);

test("toSvg keeps the drawing of Cairo's SVG", needs("dot"), async () => {
  const [options, warnings] = collecting({ format: "svg:cairo" });
  const source =
    'graph { a [style=filled fillcolor="red:blue"]; a -- b [style=dashed] }';
  assert.match(await toSvg(source, options), /<use xlink:href="#glyph/);
  assert.deepEqual(warnings, []);
});

onEachEngine(
  "toSvg says what it left out, and trusted keeps it",
  async (base) => {
    const [options, warnings] = collecting(base);
    const source = 'graph { stylesheet="a.css"; a [URL="javascript:go()"] }';
    assert.doesNotMatch(await toSvg(source, options), /a\.css|javascript/);
    assert.match(
      warnings.join(),
      /stylesheet, xlink:href="javascript:go\(\)".*trusted/,
    );
    assert.match(
      await toSvg(source, { ...base, trusted: true }),
      /a\.css[^]*javascript:go/,
    );
  },
);

test("safeSvg treats an ordinary node as it would any other markup", () => {
  const job = { format: "svg", images: [], warn() {} };
  const group = `<!-- a -->\n<g id="n" class="node">\n<title>a</title>
<path fill="red" d="M1,2"/>\n<text x="1" font-family="Times">a</text>\n</g>\n`;
  // deno-fmt-ignore
  const pieces = [
    '"', "<", ">", "-", "--", " -->", "&", "&#45;", "&#0;", "\x01", "url(//a)",
    ' d="1"', ' onload="x"', "</g>", "\n", "é",
  ];
  for (let seed = 0; seed < 5000; seed++) {
    const random = seeded(seed);
    const at = random.int(0, group.length);
    const bent = group.slice(0, at) + random.string(2, pieces) +
      group.slice(at);
    // Only the children of a `g` are matched whole.
    const [fast, slow] = ["g", "defs"].map((parent) =>
      safeSvg(`<svg><${parent}>${bent}`, job).replace(/<\/?(g|defs)>|\n/g, "")
    );
    assert.equal(fast, slow, bent);
  }
});

test("safeSvg makes one balanced element of any markup, for good", () => {
  // deno-fmt-ignore
  const pieces = [
    "<g", "<a", "<text", "<title", "<script", "<svg", "</g>", "</text>",
    "</svg>", "</title>", ">", "/>", '"', "'", " ", ' id="', ' onload="', "<",
    ' xlink:href="', "javascript:alert(1)", "<!--", "-->", "-", "&", "&#0;",
    "&nbsp;", "\x01", "<![CDATA[", "]]>", "<?", "x",
  ];
  for (let seed = 0; seed < 3000; seed++) {
    const raw = `<svg>${seeded(seed).string(30, pieces)}</svg>`;
    const svg = safeSvg(raw, { format: "svg", images: [], warn() {} });
    assert.deepEqual(dangersIn(svg), [], raw);
    const open = [];
    const rest = svg.replace(
      /<!--(?:-?[^<>-])*-->|<(\/?)(\w+)(?:\s+[\w:-]+="[^"<]*")*(\/?)>/g,
      (_, closes, name, empty) => {
        if (closes) assert.equal(open.pop(), name, raw);
        else if (name && !empty) open.push(name);
        return "";
      },
    );
    assert.deepEqual(open, [], raw);
    assert.doesNotMatch(rest, /[<>]|&(?!amp;|lt;|gt;|quot;)|[^\P{Cc}\n]/u, raw);
  }
});
