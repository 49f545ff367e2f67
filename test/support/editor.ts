import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type {
  Diagnostic,
  Hover,
  Location,
  MarkupContent,
  ProtocolConnection,
  PublishDiagnosticsParams,
  Range,
  ShowMessageParams,
  TextDocumentPositionParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { connectTo } from "../../scripts/lspClient.js";
import type { BuiltCommand } from "./command";

/** A client of `mroscope lsp`. Files are named from the command's folder. */
export class Editor {
  readonly server: ChildProcessWithoutNullStreams;
  readonly connection: ProtocolConnection;
  readonly messages: string[] = [];
  private readonly published = new Map<string, Diagnostic[]>();
  private readonly documents = new Map<string, TextDocument>();

  constructor(private readonly command: BuiltCommand) {
    this.server = command.start(["lsp", "--stdio"]);
    this.connection = connectTo(this.server);
    this.connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ uri, diagnostics }: PublishDiagnosticsParams) => void this.published.set(uri, diagnostics),
    );
    this.connection.onNotification(
      "window/showMessage",
      ({ message }: ShowMessageParams) => void this.messages.push(message),
    );
  }

  async start(...folders: string[]): Promise<this> {
    await this.connection.sendRequest("initialize", {
      processId: null,
      rootUri: null,
      capabilities: {
        workspace: { workspaceFolders: true },
        window: { showDocument: { support: true } },
      },
      workspaceFolders: folders.map((name) => ({ name, uri: this.uri(name) })),
    });
    await this.connection.sendNotification("initialized", {});
    return this;
  }

  uri(file: string): string {
    return file.includes(":") ? file : pathToFileURL(join(this.command.folder, file)).href;
  }

  open(file: string, text: string): Promise<void> {
    const textDocument = { uri: this.uri(file), languageId: "python", version: 1, text };
    this.documents.set(file, TextDocument.create(textDocument.uri, "python", 1, text));
    return this.connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  edit(file: string, range: Range, text: string): Promise<void> {
    const document = this.document(file);
    const contentChanges = [{ range, text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    const change = { textDocument: { uri, version }, contentChanges };
    return this.connection.sendNotification("textDocument/didChange", change);
  }

  document(file: string): TextDocument {
    const document = this.documents.get(file);
    if (!document) throw new Error(`${file} is not open.`);
    return document;
  }

  /** `marked` is a piece of the file's text, with `|` for the cursor. */
  at(file: string, marked: string): TextDocumentPositionParams {
    const document = this.document(file);
    const start = document.getText().indexOf(marked.replace("|", ""));
    if (start < 0) throw new Error(`${file} does not hold ${marked}.`);
    const position = document.positionAt(start + marked.indexOf("|"));
    return { textDocument: { uri: document.uri }, position };
  }

  async hover(file: string, marked: string): Promise<string | undefined> {
    const cursor = this.at(file, marked);
    const hover = await this.connection.sendRequest<Hover | null>("textDocument/hover", cursor);
    return (hover?.contents as MarkupContent | undefined)?.value;
  }

  /** Each as `file:line:character`, counted from 0. */
  async places(request: string, file: string, marked: string): Promise<string[] | undefined> {
    const cursor = this.at(file, marked);
    const found = await this.connection.sendRequest<Location[] | null>(
      `textDocument/${request}`,
      cursor,
    );
    const root = this.uri(".").length + 1;
    return found?.map(
      ({ uri, range: { start } }) => `${uri.slice(root)}:${start.line}:${start.character}`,
    );
  }

  codes(file: string): unknown[] | undefined {
    return this.published.get(this.uri(file))?.map(({ code }) => code);
  }
}
