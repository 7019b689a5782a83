export * from "@dotloom/graphviz/ts-graphviz";
