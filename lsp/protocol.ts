export * from "vscode-languageserver";
