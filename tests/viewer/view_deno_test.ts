import assert from "node:assert/strict";
import { test } from "node:test";
import { inProject, whileViewing } from "../cli/support.ts";
import { needs } from "../support/needs.ts";
import {
  assertNear,
  boxOf,
  find,
  inBrowser,
  panelOf,
  selectedIn,
} from "./support.ts";

test(
  "a save redraws in place, and an error shows over the last picture",
  needs("chromium"),
  () =>
    inProject(
      { "a.gv": "digraph { a -> }" },
      ({ start, write }) =>
        whileViewing(start("view a.gv --no-open"), (address) =>
          inBrowser(async ({ open }) => {
            const page = await open(address);
            const alert = page.getByRole("alert");
            assert.match(await alert.innerText(), /^a\.gv:1:16: error/);
            write("a.gv", "digraph { a -> b }");
            await page.getByRole("combobox").waitFor();
            await find(page, "b");
            await page.keyboard.press("+");
            const before = await boxOf(page, "b");

            write("a.gv", "digraph {\n a -> b\n <b>x</b> -> ;\n}");
            await alert.getByText("a.gv:3:").waitFor();
            assert.match(await alert.innerText(), /3 \| +<b>x<\/b> -> ;/);
            assert.deepEqual(await boxOf(page, "b"), before);

            write("a.gv", "digraph { x -> y -> b; a -> b }");
            await panelOf(page).getByRole("link", { name: "y" }).waitFor();
            assert.equal(await alert.count(), 0);
            assert.equal(await selectedIn(page), "b");
            const after = await boxOf(page, "b");
            for (const key of ["x", "y", "width"]) {
              assertNear(after[key], before[key]);
            }

            write("a.gv", "digraph { x }");
            await panelOf(page).waitFor({ state: "hidden" });
            assert.equal(new URL(page.url()).hash, "#node=b");
          })),
    ),
);
