import assert from "node:assert/strict";
import { test } from "node:test";
import { hsl } from "d3-color";
import { isDarkFill } from "../../viewer/pieces/darkness.ts";

test("a fill is dark where its lightness in HSL is below 45%", () => {
  const fills = "black white navy Teal gray darkgray darkorange dimgrey red " +
    "#000 #fff #737373 #727272 #00e500 #00e600 #1E2127";
  for (const fill of fills.split(" ")) {
    assert.equal(isDarkFill(fill), hsl(fill).l < 0.45, fill);
  }
});

test("what is no plain colour is neither dark nor light", () => {
  for (const fill of ["", "none", "transparent", "url(#a)", "var(--paper)"]) {
    assert.equal(isDarkFill(fill), undefined, fill);
  }
});
