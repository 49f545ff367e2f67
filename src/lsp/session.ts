import {
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  type CancellationToken,
  type Connection,
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Abandoned } from "../core/model/pause";
import type { Context } from "./cursor";
import type { Host } from "./host";
import { Queue } from "./queue";
import { findingsIn, published } from "./requests/diagnostics";
import type { OpenTexts } from "./workspace/workspace";
import { Workspaces } from "./workspace/workspaces";

/** Keys that follow each other faster than this are checked together. */
const TYPING_MS = 30;

/** Keeps up with the editor and the disk. Requests come first, and diagnostics fill the gaps. */
export class Session {
  readonly workspaces = new Workspaces(
    () => this.diskChanged(),
    (fault) => this.report(fault),
  );
  private readonly documents = new TextDocuments(TextDocument);
  private readonly queue = new Queue();
  /** Replaced at each edit, so that a request is answered for the texts that it was made on. */
  private open: OpenTexts = new Map();
  /** The documents whose diagnostics are out of date, the one last edited first. */
  private unchecked: string[] = [];
  /** Counts what background work gives way to. */
  private interruptions = 0;
  private timer: NodeJS.Timeout | undefined;
  private readonly reported = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly host: Host,
  ) {
    this.documents.onDidChangeContent(({ document }) => this.textChanged(document.uri));
    this.documents.onDidClose(({ document: { uri } }) => {
      this.workspaces.forgetDisk();
      this.textChanged(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    this.documents.listen(connection);
  }

  diskChanged(): void {
    this.workspaces.forgetDisk();
    this.checkAll();
  }

  async answer<Result>(
    uri: string,
    token: CancellationToken,
    question: (context: Context) => Promise<Result>,
  ): Promise<Result | null> {
    this.interruptions++;
    try {
      return await this.ask(uri, () => token.isCancellationRequested, question);
    } catch (error) {
      throw error instanceof Abandoned
        ? new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled.")
        : new ResponseError(LSPErrorCodes.RequestFailed, this.host.describeFault(error));
    } finally {
      this.resumeSoon();
    }
  }

  private ask<Result>(
    uri: string,
    isUnwanted: () => boolean,
    question: (context: Context) => Promise<Result>,
  ): Promise<Result | null> {
    const { open } = this;
    return this.queue.run(isUnwanted, async (pause) => {
      const home = await this.workspaces.homeOf(uri, open);
      await pause(0);
      return home && question({ ...home, uri, pause });
    });
  }

  private textChanged(uri: string): void {
    this.open = new Map(this.documents.all().map((one) => [one.uri, one.getText()]));
    this.unchecked.unshift(uri);
    this.checkAll();
  }

  /** A change to one file can make or mend a finding in any other. */
  private checkAll(): void {
    const all = new Set([...this.unchecked, ...this.open.keys()]);
    this.unchecked = [...all].filter((uri) => this.open.has(uri));
    this.interruptions++;
    this.resumeSoon();
  }

  private resumeSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.checkDocuments(), TYPING_MS).unref();
  }

  private async checkDocuments(): Promise<void> {
    const start = ++this.interruptions;
    const isUnwanted = (): boolean => this.interruptions !== start;
    for (const uri of this.unchecked) {
      const findings = await this.ask(uri, isUnwanted, findingsIn).catch((error: unknown) => {
        if (!(error instanceof Abandoned)) this.report(error);
      });
      if (isUnwanted()) return;
      this.unchecked = this.unchecked.filter((other) => other !== uri);
      const diagnostics = (findings ?? []).map(published);
      const version = this.documents.get(uri)?.version;
      void this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }

  /** Says each fault once. */
  private report(fault: unknown): void {
    const message = `mroscope: ${this.host.describeFault(fault)}`;
    if (this.reported.size === this.reported.add(message).size) return;
    const shown = { type: MessageType.Error, message };
    void this.connection.sendNotification(ShowMessageNotification.method, shown);
  }
}
