/** @jsxRuntime automatic */
/** @jsxImportSource @dotloom/graphviz/react */
// Draws a database's tables from JSX: deno run -A examples/react_dot.tsx
import { toFile } from "@dotloom/graphviz/adapter";
import { Digraph, Edge, Node, renderToDot } from "@dotloom/graphviz/react";

function Table({ name, columns }: { name: string; columns: string[] }) {
  const label = (
    <dot:table border={0} cellborder={1} cellspacing={0} cellpadding={5}>
      <dot:tr>
        <dot:td bgcolor="wheat">
          <dot:b>{name}</dot:b>
        </dot:td>
      </dot:tr>
      {columns.map((column) => (
        <dot:tr key={column}>
          <dot:td port={column} align="left">{column}</dot:td>
        </dot:tr>
      ))}
    </dot:table>
  );
  return <Node id={name} label={label} />;
}

const source = await renderToDot(
  <Digraph rankdir="LR" node={{ shape: "plain", fontname: "Helvetica" }}>
    <Table name="book" columns={["isbn", "title"]} />
    <Table name="reader" columns={["card", "name"]} />
    <Table name="loan" columns={["isbn", "card", "due"]} />
    <Edge
      targets={[{ id: "loan", port: "isbn" }, { id: "book", port: "isbn" }]}
    />
    <Edge
      targets={[{ id: "loan", port: "card" }, { id: "reader", port: "card" }]}
    />
  </Digraph>,
);
await toFile(source, "library.png");
console.log("Wrote library.png");
