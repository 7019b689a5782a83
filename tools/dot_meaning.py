#!/usr/bin/env python3
"""Say what Graphviz's own reader (libcgraph, from the `graphviz` package) makes of DOT files.

  dot_meaning.py FILE          print every graph's nodes, edges, subgraphs and effective attributes
  dot_meaning.py FILE FILE     exit 0 if both mean the same, else print the first difference
  dot_meaning.py DIR DIR       compare files of the same name; print the misses, then a count
  dot_meaning.py --json FILE…  print the facts of each file's first graph, as a line of JSON

Node and edge order count, because layout depends on them. Spelling, comments and
whether a value came from a default or was set directly do not. Exit 2: Graphviz rejects FILE.

If DOT_MEANING_CACHE names a folder, the facts of each distinct file are kept there.
"""
import ctypes as C
import ctypes.util
import hashlib
import json
import os
import re
import sys

GRAPH, NODE, EDGE = 0, 1, 2
P, S, I = C.c_void_p, C.c_char_p, C.c_int
cgraph, libc = C.CDLL(ctypes.util.find_library("cgraph")), C.CDLL(None)


def bind(lib, name, result, *args):
    f = getattr(lib, name)
    f.restype, f.argtypes = result, args
    return f


fopen, fclose = bind(libc, "fopen", P, S, S), bind(libc, "fclose", I, P)
read, name_of = bind(cgraph, "agread", P, P, P), bind(cgraph, "agnameof", S, P)
first_node, next_node = bind(cgraph, "agfstnode", P, P), bind(cgraph, "agnxtnode", P, P, P)
first_out, next_out = bind(cgraph, "agfstout", P, P, P), bind(cgraph, "agnxtout", P, P, P)
first_sub, next_sub = bind(cgraph, "agfstsubg", P, P), bind(cgraph, "agnxtsubg", P, P)
head, tail = bind(cgraph, "aghead", P, P), bind(cgraph, "agtail", P, P)
next_attr, get = bind(cgraph, "agnxtattr", P, P, I, P), bind(cgraph, "agxget", P, P, P)
is_html, errors = bind(cgraph, "aghtmlstr", I, P), bind(cgraph, "agreseterrors", I)
directed, strict = bind(cgraph, "agisdirected", I, P), bind(cgraph, "agisstrict", I, P)
declare = bind(cgraph, "agattr", P, P, I, S, S)
bind(cgraph, "agseterr", I, I)(2)  # keep warnings off stderr


def chain(item, step):
    while item:
        yield item
        item = step(item)


def sequence(obj):
    """Creation order: the upper 28 bits of the object's tag."""
    return C.c_uint.from_address(obj).value >> 4


def describe(root, as_json):
    latin1 = False

    def text(raw):
        try:
            return raw.decode("latin-1" if latin1 else "utf-8")
        except UnicodeDecodeError:
            return raw.decode("latin-1")

    def name(obj):
        raw = name_of(obj) or b""
        return None if re.fullmatch(rb"(%\d+)?", raw) else text(raw)

    def keys(kind):
        symbols = chain(next_attr(root, kind, None), lambda s: next_attr(root, kind, s))
        return [(C.string_at(P.from_address(s + 2 * C.sizeof(P)).value), s) for s in symbols]

    symbols = {kind: keys(kind) for kind in (GRAPH, NODE, EDGE)}

    def attributes(obj, kind):
        found = {}
        for key, symbol in symbols[kind]:
            value = get(obj, symbol)
            raw = C.string_at(value)
            unset = b"\\N" if (kind, key) == (NODE, b"label") else b""
            if raw != unset and key != b"charset":
                found[text(key)] = ("html", text(raw)) if is_html(value) else text(raw)
        return sorted(found.items())

    charset = next((C.string_at(get(root, s)) for k, s in symbols[GRAPH] if k == b"charset"), b"")
    latin1 = re.fullmatch(rb"(?i)latin-?1|l1|iso[-_]?8859-1|iso-ir-100", charset) is not None

    def nodes(g):
        return list(chain(first_node(g), lambda n: next_node(g, n)))

    def edges(g):
        out = (e for n in nodes(g) for e in chain(first_out(g, n), lambda e: next_out(g, e)))
        return sorted(out, key=sequence)

    edge_number = {sequence(e): i for i, e in enumerate(edges(root))}

    def subgraphs(g, indent):
        for sub in sorted(chain(first_sub(g), next_sub), key=sequence):
            own = attributes(sub, GRAPH)
            if name(sub) is None and own == attributes(g, GRAPH):
                yield from subgraphs(sub, indent)  # braces that only group
                continue
            members = [text(name_of(n)) for n in nodes(sub)]
            yield f"{indent}subgraph {name(sub)!r} {own} {members} {[edge_number[sequence(e)] for e in edges(sub)]}"
            yield from subgraphs(sub, indent + "  ")

    def named(g):
        if name(g) or g == root:
            yield [dict(attributes(g, GRAPH)), [] if g == root else [text(name_of(n)) for n in nodes(g)]]
        for sub in sorted(chain(first_sub(g), next_sub), key=sequence):
            yield from named(sub)

    if as_json:
        yield json.dumps({
            "nodes": [[text(name_of(n)), dict(attributes(n, NODE))] for n in nodes(root)],
            "edges": [[text(name_of(tail(e))), text(name_of(head(e))), dict(attributes(e, EDGE))] for e in edges(root)],
            "graphs": list(named(root)),
        })
        return
    yield f"graph {name(root)!r} directed={directed(root)} strict={strict(root)} {attributes(root, GRAPH)}"
    for n in nodes(root):
        yield f"node {text(name_of(n))!r} {attributes(n, NODE)}"
    for e in edges(root):
        yield f"edge {text(name_of(tail(e)))!r} {text(name_of(head(e)))!r} key={name(e)!r} {attributes(e, EDGE)}"
    yield from subgraphs(root, "")


def meaning(path, as_json=False):
    folder = os.environ.get("DOT_MEANING_CACHE")
    if not folder or not os.path.isfile(path):
        return read_facts(path, as_json)
    with open(path, "rb") as source:
        kept = f"{folder}/{hashlib.sha256(source.read()).hexdigest()}-{as_json}.json"
    if not os.path.exists(kept):
        facts = read_facts(path, as_json)
        # Another process must not find half a file.
        with open(f"{kept}.{os.getpid()}", "w") as out:
            out.write(json.dumps(facts))
        os.replace(out.name, kept)
    with open(kept) as facts:
        return json.load(facts)


def read_facts(path, as_json):
    """The file's facts, or None where Graphviz rejects it. Forks, as the reader keeps state."""
    receive, send = os.pipe()
    if os.fork() == 0:
        declare(None, NODE, b"label", b"\\N")
        stream, lines = fopen(os.fsencode(path), b"r"), []
        while stream and (root := read(stream, None)):
            lines += describe(root, as_json)
        with os.fdopen(send, "w", encoding="utf-8") as out:
            out.write("" if errors() else "\n".join(lines))
        os._exit(0)
    os.close(send)
    with os.fdopen(receive, encoding="utf-8") as out:
        result = out.read()
    os.wait()
    return result.split("\n") if result else None


def difference(left, right):
    a, b = meaning(left), meaning(right)
    if a is None or b is None:
        return f"missing, or rejected by Graphviz: {left if a is None else right}"
    for x, y in zip(a + ["(end)"], b + ["(end)"]):
        if x != y:
            return f"{x[:300]}  !=  {y[:300]}"
    return None


def main(paths):
    if paths[:1] == ["--json"]:
        for path in paths[1:]:
            print((meaning(path, True) or ["null"])[0], flush=True)
        return 0
    if len(paths) == 1:
        facts = meaning(paths[0])
        print("\n".join(facts or ["rejected by Graphviz"]))
        return 0 if facts else 2
    if len(paths) != 2:
        print(__doc__)
        return 2
    left, right = paths
    if not os.path.isdir(left):
        miss = difference(left, right)
        print(miss or "same")
        return 1 if miss else 0
    names = sorted(n for n in os.listdir(left) if n.endswith((".gv", ".dot")))
    misses = [(n, d) for n in names if (d := difference(f"{left}/{n}", f"{right}/{n}"))]
    for n, d in misses:
        print(f"{n}: {d}")
    print(f"{len(names) - len(misses)} of {len(names)} mean the same")
    return 1 if misses or not names else 0


sys.exit(main(sys.argv[1:]))
