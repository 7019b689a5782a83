import assert from "node:assert/strict";
import { test } from "node:test";
import { inProject, slowGraph, whileViewing } from "../cli/support.ts";
import { needs } from "../support/needs.ts";
import {
  assertNear,
  boxOf,
  find,
  inBrowser,
  panelOf,
  selectedIn,
} from "./support.ts";

test("dotloom view", needs("chromium"), (t) =>
  inBrowser(async ({ open }) => {
    const viewing = (dot, flags, body) =>
      inProject({ "a.gv": dot }, ({ start, write }) =>
        whileViewing(start(`view a.gv --no-open${flags}`), (address) =>
          body(address, write)));

    await t.test("a save redraws in place, and an error shows over the last picture", () =>
      viewing("digraph { a -> }", "", async (address, write) => {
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

        await page.close();
      }));

    await t.test("no message covers a control, and a mended error goes at once", () =>
      viewing(
        "digraph { a -> b -> a; b [colour=red size=1 own=1] }",
        " -K dot --attribute own",
        async (address, write) => {
          const page = await open(`${address}#node=b`);
          const notice = page.locator("#dotloom-notice");
          await notice.getByText("2 warnings").click();
          assert.match(
            await notice.innerText(),
            /a\.gv:1:27: warning: .*"colour"/,
          );
          write("a.gv", "digraph { a -> b -> a } digraph {}");
          await notice.getByText("Only the first of its 2 graphs").waitFor();

          write("a.gv", `digraph { a -> ; ${"long ".repeat(40)}}`);
          const alert = page.getByRole("alert");
          await alert.waitFor();
          for (const width of [1280, 700, 390]) {
            await page.setViewportSize({ width, height: 700 });
            const it = await alert.boundingBox();
            for (
              const name of ["search", "trail", "toolbar", "panel", "minimap"]
            ) {
              const box = await page.locator(`.dotloom-${name}`).boundingBox();
              const isOver = box &&
                [["x", "width"], ["y", "height"]].every(([at, side]) =>
                  it[at] < box[at] + box[side] && box[at] < it[at] + it[side]
                );
              assert.ok(!isOver, `${name} at ${width}`);
            }
          }

          write("a.gv", slowGraph);
          await notice.getByText("Drawing…").waitFor();
          assert.equal(await alert.count(), 0);
          write("a.gv", "digraph { quick }");
          await nodeIn(page, "quick").waitFor();
          assert.equal(await notice.innerText(), "");
          await page.close();
        },
      ));

    await t.test("seven tabs follow the saves, also after a restart, and --steady glides", () =>
      inProject(
        { "a.gv": "digraph { r -> { a b c } }" },
        async ({ start, write }) => {
          const tabs = [],
            run = () =>
              start("view a.gv --no-open --steady");
          const allShow = (id) =>
            Promise.all(tabs.map((tab) =>
              nodeIn(tab, id).waitFor()
            ));
          await whileViewing(run(), async (address) => {
            const page = await open(address, {
              reducedMotion: "no-preference",
            });
            tabs.push(page);
            // Tabs share their connections only within one context.
            while (tabs.length < 7) {
              const opened = page.waitForEvent("popup");
              await page.evaluate(() => void globalThis.open("/"));
              tabs.push(await opened);
            }
            await allShow("a");
            await page.evaluate(() =>
              addEventListener(
                "dotloom-page",
                () => globalThis.moving = document.getAnimations().length,
              )
            );
            write(
              "a.gv",
              "digraph { c; b; a; r -> c; r -> b; r -> a; c -> new }",
            );
            await allShow("new");
            assert.ok(await page.evaluate("moving") > 0);
            await page.waitForFunction(() =>
              document.getAnimations().length === 0
            );
            const [a, b, c] = await Promise.all(
              [..."abc"].map((id) => boxOf(page, id)),
            );
            assert.ok(a.x < b.x && b.x < c.x);
          });
          await tabs[0].getByText("dotloom view has ended").waitFor();
          write("a.gv", "digraph { again }");
          await whileViewing(run(), async () => {
            await allShow("again");
            await tabs[0].getByText("has ended").waitFor({ state: "detached" });
          });
        },
      ));
  }));

const nodeIn = (page, id) => page.locator(`g.node[data-id=${id}]`);
