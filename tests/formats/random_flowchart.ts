// Seeded flowcharts that use all of the syntax.

const IDS = "A B C n1 42 a_b a-b a.b é 日本 End ending styled box go x1 o2 v"
  .split(" ");
const WORDS = [
  "go",
  "two words",
  "é",
  "a;b",
  "1 + 2",
  "50%",
  "it's",
  "a, b?",
  "#35;",
  "#quot;x#quot;",
  "a<br>b",
  "a<br/>b",
  "R#amp;D",
  "end",
  "a & b",
  "x: y",
  "#9829;",
];
const QUOTED = [
  "(a)",
  "[b]",
  "{c}",
  "a|b",
  "a --> b",
  "a == b",
  "a.b",
  "a/b",
  "@{x}",
  "a > b",
];
const BRACKETS = [
  "[ ]",
  "( )",
  "([ ])",
  "[[ ]]",
  "[( )]",
  "(( ))",
  "((( )))",
  "{ }",
  "{{ }}",
  "> ]",
  "[/ /]",
  "[\\ \\]",
  "[/ \\]",
  "[\\ /]",
];
const SHAPES = [
  "rect",
  "rounded",
  "diam",
  "cyl",
  "hex",
  "lean-r",
  "doc",
  "circle",
];

export function randomFlowchart(random) {
  const { pick, chance, int, times } = random;
  const label = () =>
    chance(0.5) ? pick(WORDS) : `"${pick([...WORDS, ...QUOTED])}"`;
  const space = () => pick([" ", " ", "  ", "\t"]);
  function node() {
    const id = pick(IDS);
    const [opener, closer] = pick(BRACKETS).split(" ");
    const fields = [
      `shape: ${pick(SHAPES)}`,
      `label: "${pick([...WORDS, ...QUOTED])}"`,
    ];
    return pick([
      id,
      id,
      `${id}:::hot`,
      id + opener + label() + closer + pick(["", ":::hot"]),
      `${id}@{ ${fields.join(", ")} }`,
      `${id}@{\n  ${fields.join("\n  ")}\n}`,
    ]);
  }
  let links = 0;
  function link() {
    if (chance(0.05)) return ` ${"~".repeat(int(3, 4))} `;
    const [head, length] = [pick([">", ">", "o", "x", ""]), int(1, 3)];
    const start = head && chance(0.2) ? head.replace(">", "<") : "";
    const [opening, closing] = pick([
      ["--", "-".repeat(length + 1) + (head || "-")],
      ["==", "=".repeat(length + 1) + (head || "=")],
      ["-.", `${".".repeat(length)}-${head}`],
    ]);
    const whole = start + (opening === "-." ? "-" : "") + closing;
    return pick([
      space() + whole + space(),
      /^[^xo].*>$/.test(whole) ? whole : ` ${whole} `,
      ` ${whole}${pick(["", " "])}|${label()}|${pick(["", " "])}`,
      ` ${start}${opening} ${label()} ${closing} `,
      ` e${links++}@${whole} `,
      `\n  ${whole} `,
    ]);
  }
  const nodes = () => times(1, pick([1, 1, 2]), node).join(" & ");
  let groups = 0;
  function statements(depth) {
    return times(1, 4, () => {
      if (depth < 3 && chance(0.25)) {
        const id = `g${groups++}`;
        const head = pick([
          id,
          `${id}[${label()}]`,
          `${id} [${label()}]`,
          `Group ${id}`,
          `"My ${id}"`,
        ]);
        const turn = chance(0.3)
          ? `direction ${pick(["LR", "TB", "BT", "RL"])}\n`
          : "";
        return `subgraph ${head}\n${turn}${statements(depth + 1)}end\n`;
      }
      if (chance(0.1)) {
        return pick([
          "%% a --> b\n",
          "\n",
          `style ${pick(IDS)} fill:#f9f\n`,
          `class ${pick(IDS)} hot\n`,
        ]);
      }
      const chain = nodes() + times(0, 3, () => link() + nodes()).join("");
      return space() + chain + pick(["\n", "\n", ";\n", "; "]);
    }).join("").replace(/; (?=%%|subgraph)|; $/g, "\n");
  }
  const header = `${pick(["graph", "flowchart"])} ${
    pick(["TB", "TD", "LR", "RL", "BT"])
  }`;
  const text = `${pick(["", "---\ntitle: T\n---\n", "%% hi\n"])}${header}\n${
    statements(0)
  }classDef hot stroke:#f00\n`;
  return chance(0.1) ? text.replaceAll("\n", "\r\n") : text;
}
