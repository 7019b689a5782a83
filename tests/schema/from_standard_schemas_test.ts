import assert from "node:assert/strict";
import { test } from "node:test";
import { Type as OldType } from "@sinclair/typebox";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { scope, type } from "arktype";
import NewType from "typebox";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as zod3 } from "zod/v3";
import { fromJsonSchema, fromStandardSchemas } from "../../schema/mod.ts";
import { links, names } from "./support.ts";

const wrapped = (schemas) =>
  Object.fromEntries(
    Object.entries(schemas).map(([name, one]) => [
      name,
      toStandardJsonSchema(one),
    ]),
  );

const blogs = {
  Zod() {
    const Role = z.enum(["reader", "editor"]);
    const User = z.object({
      role: Role.default("reader"),
      joined: z.date(),
      get posts() {
        return z.array(Post);
      },
    }).describe("A person");
    const Post = z.object({
      author: User.describe("Who wrote it"),
      editor: User.nullable(),
      get parent() {
        return Post.optional();
      },
    });
    return { Role, User, Post, Feed: z.union([User, Post]) };
  },
  Valibot() {
    const Role = v.picklist(["reader", "editor"]);
    const User = v.pipe(
      v.object({
        role: v.optional(Role, "reader"),
        joined: v.date(),
        posts: v.array(v.lazy(() => Post)),
      }),
      v.description("A person"),
    );
    const Post = v.object({
      author: v.pipe(User, v.description("Who wrote it")),
      editor: v.nullable(User),
      parent: v.optional(v.lazy(() => Post)),
    });
    return wrapped({ Role, User, Post, Feed: v.union([User, Post]) });
  },
  ArkType() {
    return scope({
      Role: "'reader' | 'editor'",
      User: [
        { "role?": "Role", joined: "Date", posts: "Post[]" },
        "@",
        "A person",
      ],
      Post: { author: "User", editor: "User | null", "parent?": "Post" },
      Feed: "User | Post",
    }).export();
  },
};

for (const [library, blog] of Object.entries(blogs)) {
  test(`fromStandardSchemas links the named schemas of ${library}, cycles and dates included`, () => {
    const result = fromStandardSchemas(blog());
    assert.deepEqual(names(result).sort(), ["Feed", "Post", "Role", "User"]);
    assert.deepEqual(links(result), [
      "Feed>Post",
      "Feed>User",
      "Post>Post",
      "Post>User",
      "Post>User",
      "User>Post",
      "User>Role",
    ]);
    const { shape, description } = result.types.get("User");
    const field = (name) => shape.fields.find((field) => field.name === name);
    assert.equal(description, "A person");
    assert.deepEqual(field("joined").shape, { kind: "scalar", name: "Date" });
    assert.equal(field("role").optional, true);
    assert.deepEqual(result.unresolved, []);
  });
}

for (
  const [library, s, wrap] of [["Zod", z, (x) => x], ["Valibot", v, wrapped]]
) {
  test(`fromStandardSchemas tells look-alikes of ${library} apart`, () => {
    const point = () => s.object({ x: s.number() });
    const [Id, Start, End] = [s.string(), point(), point()];
    const Line = s.object({ id: Id, note: s.string(), to: End, via: point() });
    assert.deepEqual(
      links(fromStandardSchemas(wrap({ Id, Start, End, Line, Stop: End }))),
      ["Line>End", "Line>Id", "Stop>End"],
    );
  });

  test(`fromStandardSchemas looks into a Map and a Set of ${library}`, () => {
    const Tag = s.string();
    const Index = s.object({ a: s.set(Tag), b: s.map(Tag, s.array(Tag)) });
    assert.deepEqual(
      links(fromStandardSchemas(wrap({ Tag, Index }))),
      Array(3).fill("Index>Tag"),
    );
  });

  test(`fromStandardSchemas reads a deep model of ${library} with no copies`, () => {
    const levels = [s.object({})];
    while (levels.length < 60) {
      levels.push(s.object({ left: levels.at(-1), right: levels.at(-1) }));
    }
    assert.equal(links(fromStandardSchemas(wrap({ ...levels }))).length, 118);
  });
}

test("fromStandardSchemas keeps the parts of a Zod intersection", () => {
  const Base = z.object({ id: z.string() });
  const Child = Base.and(z.object({ n: z.string().transform(Number) }));
  assert.deepEqual(links(fromStandardSchemas({ Base, Child })), ["Child>Base"]);
});

test("fromStandardSchemas adds once what was not passed but is recursive or has an id", () => {
  const Tree = z.lazy(() => z.array(Tree));
  const Place = z.object({ city: z.string() }).meta({ id: "Place" });
  const A = z.object({ tree: Tree, place: Place });
  const B = z.object({ tree: Tree, place: Place });
  assert.deepEqual(links(fromStandardSchemas({ A, B })), [
    "A.tree>A.tree",
    "A>A.tree",
    "A>Place",
    "B>A.tree",
    "B>Place",
  ]);
});

test("fromStandardSchemas matches ArkType by structure, but no bare primitive", () => {
  const [Cat, Dog] = [type({ lives: "number" }), type({ tricks: "string" })];
  const Pet = Cat.or(Dog);
  const Tree = type({ "kids?": "this[]" });
  const Home = type({ pet: Pet.or("null"), tree: Tree, name: "string" });
  assert.deepEqual(
    links(
      fromStandardSchemas({ Id: type("string"), Cat, Dog, Pet, Tree, Home }),
    ),
    ["Home>Pet", "Home>Tree", "Pet>Cat", "Pet>Dog", "Tree>Tree"],
  );
});

test("fromStandardSchemas matches the schemas of any other library by structure", () => {
  const foreign = (schema) => ({
    "~standard": { ...schema["~standard"], vendor: "other" },
  });
  const Leaf = z.object({ n: z.number() });
  const Tree = z.object({ leaf: Leaf, kids: z.array(z.lazy(() => Tree)) });
  const Wood = z.object({ tallest: Tree });
  assert.deepEqual(
    links(fromStandardSchemas({
      Leaf: foreign(Leaf),
      Tree: foreign(Tree),
      Wood: foreign(Wood),
    })),
    ["Tree>Leaf", "Tree>Tree", "Wood>Tree"],
  );
});

test("fromStandardSchemas takes any string for a name", () => {
  for (const name of ["__proto__", "a/b~1%41#", "$ref", "dotloom-1", ""]) {
    const inner = z.object({});
    const result = fromStandardSchemas({ [name]: inner, A: z.array(inner) });
    assert.deepEqual(links(result), [`A>${name}`]);
  }
});

test("fromStandardSchemas names the value that it cannot read", () => {
  const broken = z.lazy(() => assert.fail("no such schema"));
  for (
    const [schemas, message] of [
      [{ A: v.string() }, /"A" .* toStandardJsonSchema/],
      [{ A: zod3.string() }, /"A" .* Zod 3.* zod-to-json-schema/],
      [{ A: mini.string() }, /"A" .* zod\/mini.*z\.toJSONSchema/],
      [NewType.Object({}), /a single schema/],
      [{ A: undefined }, /"A" .* it is undefined/],
      [{ A: broken }, /Cannot convert "A" .* no such schema/],
      [z.string(), /a single schema/],
      [[z.string()], /an array/],
    ]
  ) {
    assert.throws(() => fromStandardSchemas(schemas), { message });
  }
});

for (const [name, Type] of Object.entries({ "0.34": OldType, 1: NewType })) {
  test(`the schemas of TypeBox ${name} keep their edges through Optional and Readonly`, () => {
    const Id = Type.String({ format: "uuid" });
    const Address = Type.Object({ street: Type.String() });
    const Twin = Type.Object({ street: Type.String() });
    const User = Type.Object({
      id: Type.Readonly(Id),
      name: Type.Optional(Type.String()),
      home: Type.Optional(Address),
      work: Type.Readonly(Type.Optional(Twin)),
      past: Type.Array(Address),
      other: Type.Optional(Type.Object({ street: Type.String() })),
    });
    const $defs = { Id, Name: Type.String(), Address, Twin, User };
    for (
      const scope of [fromStandardSchemas($defs), fromJsonSchema({ $defs })]
    ) {
      assert.deepEqual(
        links(scope),
        ["Address", "Address", "Id", "Twin"].map((to) => `User>${to}`),
      );
    }
  });

  test(`the references and cycles of TypeBox ${name} are followed, beside Zod`, () => {
    const parts = {
      Folder: Type.Object({ files: Type.Array(Type.Ref("File")) }),
      File: Type.Object({ in: Type.Ref("Folder"), size: Type.BigInt() }),
    };
    const Folder = Type.Cyclic
      ? Type.Cyclic(parts, "Folder")
      : Type.Module(parts).Import("Folder");
    const scope = fromStandardSchemas({
      Tag: z.string(),
      Folder,
      Disk: Type.Object({ top: Folder, owner: Type.Ref("Owner") }),
      Owner: Type.Object({}),
    });
    assert.deepEqual(names(scope).sort(), [
      "Disk",
      "File",
      "Folder",
      "Owner",
      "Tag",
    ]);
    assert.deepEqual(links(scope), [
      "Disk>Folder",
      "Disk>Owner",
      "File>Folder",
      "Folder>File",
    ]);
    assert.equal(scope.warnings, undefined);
  });
}
