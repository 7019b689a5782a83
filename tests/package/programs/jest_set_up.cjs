// A test of Jest, under a jsdom with the manual's set-up.
const { toBytes, toSvg } = require("@dotloom/graphviz/adapter");
const { Diagram } = require("@dotloom/graphviz/react");
const { createElement } = require("react");
const { createRoot } = require("react-dom/client");

jest.setTimeout(300_000);

test("SVG and PNG are drawn", async () => {
  expect(await toSvg("graph { blé }")).toMatch(/>blé</);
  expect(await toSvg("graph { a -- blé }", { layout: "sfdp" })).toMatch(
    />blé</,
  );
  const png = await toBytes("graph { blé }", { format: "png" });
  expect(String.fromCharCode(...png.subarray(1, 4))).toBe("PNG");
});

test("<Diagram> shows its picture", async () => {
  const frame = document.createElement("div");
  const root = createRoot(frame);
  root.render(createElement(Diagram, { source: "graph { blé }" }));
  while (!frame.textContent) await new Promise((go) => setTimeout(go, 20));
  expect(frame.innerHTML).toMatch(/>blé<\/text>/);
  root.unmount();
});
