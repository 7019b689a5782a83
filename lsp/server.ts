// The protocol's side of the language server. All that it knows of DOT is in `features/`.
import {
  CodeActionKind,
  type Connection,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from "./protocol.ts";
import { TextDocument } from "vscode-languageserver-textdocument";
import { DotDocument } from "./document.ts";
import { colorPresentations, colors } from "./features/colors.ts";
import { completion } from "./features/completion.ts";
import { diagnostics } from "./features/diagnostics.ts";
import { folding } from "./features/folding.ts";
import { formatting } from "./features/formatting.ts";
import { hover } from "./features/hover.ts";
import { outline } from "./features/outline.ts";
import { quickFixes } from "./features/quick_fixes.ts";
import { definition, references } from "./features/references.ts";
import { prepareRename, rename } from "./features/rename.ts";

export interface ServerOptions {
  version: string;
  /** Names of the user's own attributes, which are not checked. */
  attributes: string[];
}

/** Answers a client, until it ends the connection. */
export function serve(
  connection: Connection,
  { version, attributes }: ServerOptions,
): void {
  const texts = new TextDocuments(TextDocument);
  const documents = new Map<string, DotDocument>();
  const timers = new Map<string, ReturnType<typeof setTimeout>>();

  /** A handler that gives `feature` the document, and `null` for one that is not open. */
  function on<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    feature: (document: DotDocument, params: Params) => Result,
  ): (params: Params) => Result | null {
    return (params) => {
      const document = documents.get(params.textDocument.uri);
      return document ? feature(document, params) : null;
    };
  }

  /** Waits for the changes that have arrived already, so that a burst is checked once. */
  function publishSoon(uri: string): void {
    clearTimeout(timers.get(uri));
    timers.set(
      uri,
      setTimeout(async () => {
        timers.delete(uri);
        const document = documents.get(uri);
        try {
          await connection.sendDiagnostics({
            uri,
            version: document?.version,
            diagnostics: document ? diagnostics(document) : [],
          });
        } catch (error) {
          console.error(`Could not check ${uri}: ${error}`);
        }
      }, 2),
    );
  }

  texts.onDidChangeContent(({ document }) => {
    const earlier = documents.get(document.uri);
    documents.set(document.uri, new DotDocument(document, attributes, earlier));
    publishSoon(document.uri);
  });
  texts.onDidClose(({ document: { uri } }) => {
    documents.delete(uri);
    publishSoon(uri);
  });

  connection.onInitialize(() => ({
    serverInfo: { name: "dotloom", version },
    capabilities: {
      textDocumentSync: TextDocumentSyncKind.Incremental,
      codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
      completionProvider: { triggerCharacters: ["[", "=", ":"] },
      hoverProvider: true,
      definitionProvider: true,
      referencesProvider: true,
      renameProvider: { prepareProvider: true },
      documentSymbolProvider: true,
      foldingRangeProvider: true,
      documentFormattingProvider: true,
      colorProvider: true,
    },
  }));
  connection.onCodeAction(on((it, { range }) => quickFixes(it, range)));
  connection.onCompletion(on((it, { position }) => completion(it, position)));
  connection.onHover(on((it, { position }) => hover(it, position)));
  connection.onDefinition(on((it, { position }) => definition(it, position)));
  connection.onReferences(
    on((it, { position, context }) =>
      references(it, position, context?.includeDeclaration)
    ),
  );
  connection.onPrepareRename(
    on((it, { position }) => prepareRename(it, position)),
  );
  connection.onRenameRequest(
    on((it, { position, newName }) => rename(it, position, newName)),
  );
  connection.onDocumentSymbol(on(outline));
  connection.onFoldingRanges(on(folding));
  connection.onDocumentFormatting(
    on((it, { options }) => formatting(it, options)),
  );
  connection.onDocumentColor((params) => on(colors)(params) ?? []);
  connection.onColorPresentation(
    (params) =>
      on((it) => colorPresentations(it, params.color, params.range))(params) ??
        [],
  );
  texts.listen(connection);
  connection.listen();
}
