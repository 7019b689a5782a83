import assert from "node:assert/strict";
import { test } from "node:test";
import kaolin from "kaolin";
import { fromJsonSchema, orderTypes } from "../../schema/mod.ts";
import { seeded } from "../support/random.ts";
import { documentOf, links } from "./support.ts";

const order = (uses, roots?) =>
  orderTypes(fromJsonSchema(documentOf(uses)), roots);

test("orderTypes counts children, parents and siblings", () => {
  const types = order(
    { Top: ["B", "A", "A", "C"], C: ["A", "B", "Top"], A: ["A"], B: [], X: [] },
    ["Top"],
  );
  assert.deepEqual(types.map(({ name }) => name), ["Top", "C", "A", "B", "X"]);
  assert.deepEqual(types[2], {
    name: "A",
    children: ["A"],
    childCounts: { A: 1 },
    parents: ["A", "C", "Top"],
    parentCounts: { A: 1, C: 1, Top: 2 },
    siblings: ["B", "C", "Top"],
    siblingCounts: { B: 2, C: 1, Top: 1 },
    ancestors: ["C", "Top"],
    distanceToRoot: 1,
    rank: 1,
  });
  assert.deepEqual([types[0].parents, types[0].ancestors], [["C"], []]);
  assert.deepEqual([types[4].distanceToRoot, types[4].rank], [Infinity, 2]);
});

test("orderTypes orders by rank, ancestors and name in any graph", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const all = random.times(1, 9, (index) => `T${index}`);
    const some = (most) => random.times(0, most, () => random.pick(all));
    const uses = Object.fromEntries(all.map((name) => [name, some(3)]));
    const roots = some(2);
    const types = order(uses, roots);
    const hops = Object.fromEntries(
      all.map((name) => [name, roots.includes(name) ? 0 : Infinity]),
    );
    for (const _ of all) {
      for (const from of all) {
        for (const to of uses[from]) {
          hops[to] = Math.min(hops[to], hops[from] + 1);
        }
      }
    }
    const leads = (one, two) =>
      one.rank === two.rank && two.ancestors.includes(one.name) &&
      !one.ancestors.includes(two.name);
    assert.equal(types.length, all.length);
    for (const [index, type] of types.entries()) {
      assert.equal(type.distanceToRoot, hops[type.name]);
      const rest = types.slice(index);
      const free = rest.filter((one) =>
        !rest.some((two) => two.rank < one.rank || leads(two, one))
      );
      assert.equal(type.name, free.map(({ name }) => name).sort()[0]);
    }
  }
});

test("orderTypes counts types named like the members of every object", () => {
  const [first] = order(
    { A: ["__proto__", "constructor"], ["__proto__"]: [], constructor: [] },
    ["A"],
  );
  assert.deepEqual(Object.entries(first.childCounts), [
    ["__proto__", 1],
    ["constructor", 1],
  ]);
});

test("orderTypes reads every kind of type in a Kaolin scope", () => {
  const { core, createScope } = kaolin;
  const scope = createScope();
  const id = scope.newType("Id", core.string(), { docString: "A key" });
  const size = scope.newType("Size", core.enum("s", 1, null));
  const base = scope.newType(
    "Base",
    core.laxStruct({ id, f: core.function() }),
  );
  scope.newType("Table", core.dictionary(id, core.array(size)));
  scope.newType("Either", core.alternatives(id, core.literal(0), core.any()));
  scope.newType("Pair", core.custom("pair", id, [size], { base }, /a/, 2));
  scope.newType(
    "Item",
    core.intersection(
      base,
      core.strictStruct({
        next: core.optional(core.reference("Item")),
        gone: core.reference("Gone"),
      }),
    ),
  );
  assert.deepEqual(links(scope), [
    "Base>Id",
    "Either>Id",
    "Item>Base",
    "Item>Item",
    "Pair>Base",
    "Pair>Id",
    "Pair>Size",
    "Table>Id",
    "Table>Size",
  ]);
  assert.equal(orderTypes(scope, ["Id"])[0].docString, "A key");

  scope.newType("Slip", core.array(core.string));
  assert.throws(() => orderTypes(scope), /"Slip" holds a function/);
});

test("orderTypes names the types nearest to an unknown root", () => {
  const uses = { Cart: [], Invoice: [], InvoiceLine: [], Zone: [], Voice: [] };
  assert.throws(() => order(uses, ["invoce"]), {
    name: "RangeError",
    message: /root "invoce" .* nearest are "Invoice", /,
  });
  assert.throws(() => order(uses, "Cart"), /must be an array/);
  assert.throws(() => orderTypes(documentOf(uses)), /fromJsonSchema/);
});
