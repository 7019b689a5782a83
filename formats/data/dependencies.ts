// What dependency-cruiser and `npm ls` print.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import type { ListOptions } from "../build/columns.ts";
import { Network } from "../build/network.ts";
import {
  type Data,
  type Document,
  failAt,
  fieldsOf,
  isData,
  type Path,
} from "./document.ts";

/** `depcruise --output-type json` */
export function readDependencyCruiser(
  document: Document,
  { directed }: ListOptions,
): RootGraph | undefined {
  const { modules, summary } = Object(document.value);
  if (!Array.isArray(modules) || !isData(modules[0] ?? summary)) {
    return undefined;
  }
  const network = new Network(document.input, document.offsetOf);
  const nameIn = (item: unknown, field: string, path: Path): string => {
    const name = Object(item)[field];
    if (typeof name === "string") return name;
    return failAt(
      document,
      `dependency-cruiser writes a "${field}" here`,
      path,
    );
  };
  // It gives everything a dozen flags, of which only the unusual say anything.
  const isUsual = (name: string, value: unknown): boolean =>
    /^(source|resolved|dependencies|dependents|cycle)$/.test(name) ||
    value === /^(valid|followable)$/.test(name);
  modules.forEach((module, at) => {
    const place = ["modules", at];
    const id = nameIn(module, "source", place);
    if (!network.nodes.has(id)) {
      network.addNode({ id, fields: fieldsOf(module, isUsual), place });
    }
    [module.dependencies ?? []].flat().forEach((dependency, index) => {
      const path = [...place, "dependencies", index];
      const head = nameIn(dependency, "resolved", path);
      const fields = fieldsOf(dependency, isUsual);
      network.edges.push({
        tail: id,
        head,
        directed: true,
        fields,
        place: path,
      });
    });
  });
  return network.build(directed);
}

/** One place in npm's tree. */
interface Install {
  name: string;
  data: Data;
  parent?: Install;
}

/**
 * `npm ls --all --json`. A package is one node, however often it is listed. Its id
 * has its version only if there are several.
 */
export function readNpmTree(
  document: Document,
  { directed }: ListOptions,
): RootGraph | undefined {
  const { value } = document;
  if (!isData(value) || !isData(value.dependencies)) return undefined;
  const name = typeof value.name === "string" ? value.name : "(root)";
  const installs: Install[] = [{ name, data: value }];
  const versions = new Map<string, Set<unknown>>();
  for (const parent of installs) {
    const { version, dependencies } = parent.data;
    if (!versions.has(parent.name)) versions.set(parent.name, new Set());
    if (typeof version === "string") versions.get(parent.name)!.add(version);
    for (
      const [name, data] of Object.entries(
        isData(dependencies) ? dependencies : {},
      )
    ) {
      const install = { name, data: data as Data, parent };
      if (!isData(data)) {
        const reason =
          'This looks like a package.json: give the output of "npm ls --all --json"';
        failAt(document, reason, pathOf(install));
      }
      installs.push(install);
    }
  }
  const idOf = ({ name, data: { version } }: Install): string =>
    versions.get(name)!.size > 1 && typeof version === "string"
      ? `${name}@${version}`
      : name;
  const network = new Network(document.input, () => 0);
  const seen = new Set<string>();
  for (const install of installs) {
    const id = idOf(install);
    const fields = fieldsOf(
      install.data,
      (name, value) =>
        name === "name" || typeof value === "object" || value === false,
    );
    const known = network.nodes.get(id);
    if (!known) network.addNode({ id, fields, place: undefined });
    else if (fields.length > known.fields.length) known.fields = fields;
    if (!install.parent) continue;
    const tail = idOf(install.parent);
    if (seen.size === seen.add(`${tail}\0${id}`).size) continue;
    network.edges.push({
      tail,
      head: id,
      directed: true,
      fields: [],
      place: undefined,
    });
  }
  return network.build(directed);
}

function pathOf(install: Install): Path {
  const path: string[] = [];
  for (let at = install; at.parent; at = at.parent) {
    path.push(at.name, "dependencies");
  }
  return path.reverse();
}
