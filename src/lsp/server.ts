import {
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  type CancellationToken,
  type ClientCapabilities,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { version } from "../../package.json";
import type { Context } from "./cursor";
import type { Host } from "./host";
import { ACTION_KINDS, codeActions } from "./requests/codeActions";
import { definition } from "./requests/definition";
import { hover } from "./requests/hover";
import { implementation } from "./requests/implementation";
import { classAddress, cursorIn, OPEN_CLASS } from "./requests/openClass";
import { dataOf, prepareTypeHierarchy, subtypes, supertypes } from "./requests/typeHierarchy";
import { Session } from "./session";

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  definitionProvider: true,
  implementationProvider: true,
  typeHierarchyProvider: true,
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  executeCommandProvider: { commands: [OPEN_CLASS] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

function urisOf(folders: readonly { uri: string }[]): string[] {
  return folders.map(({ uri }) => uri);
}

/** Speaks on standard input and output, and ends the process when the editor says so or goes. */
export function startServer(host: Host): void {
  const connection = createConnection(process.stdin, process.stdout);
  const session = new Session(connection, host);
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    const folders = workspaceFolders?.length ? urisOf(workspaceFolders) : rootUri ? [rootUri] : [];
    session.workspaces.changeFolders(folders, []);
    return { capabilities: CAPABILITIES, serverInfo: { name: "mroscope", version } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      session.workspaces.changeFolders(urisOf(added), urisOf(removed));
      session.diskChanged();
    });
  });
  connection.onDidChangeWatchedFiles(() => session.diskChanged());

  const inDocument =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      request: (context: Context, params: Params) => Promise<Result>,
    ) =>
    (params: Params, token: CancellationToken): Promise<Result | null> =>
      session.answer(params.textDocument.uri, token, (context) => request(context, params));

  connection.onHover(inDocument(hover));
  connection.onDefinition(inDocument(definition));
  connection.onImplementation(inDocument(implementation));
  connection.onCodeAction(inDocument(codeActions));

  const { typeHierarchy } = connection.languages;
  typeHierarchy.onPrepare(inDocument(prepareTypeHierarchy));
  typeHierarchy.onSupertypes((params, token) =>
    session.answer(dataOf(params.item).uri, token, (context) => supertypes(context, params)),
  );
  typeHierarchy.onSubtypes((params, token) =>
    session.answer(dataOf(params.item).uri, token, (context) => subtypes(context, params)),
  );

  const show = async (uri: string): Promise<void> => {
    const isShown =
      client.window?.showDocument?.support &&
      (await connection.window.showDocument({ uri, external: true }).catch(() => null))?.success;
    if (isShown) return;
    host.openBrowser(uri);
    const shown = { type: MessageType.Info, message: `mroscope is at ${uri}` };
    await connection.sendNotification(ShowMessageNotification.method, shown);
  };
  connection.onExecuteCommand(async (params, token) => {
    const { textDocument, position } = cursorIn(params);
    const address = await session.answer(textDocument.uri, token, (context) =>
      classAddress(context, position, host),
    );
    if (address) void show(address);
    return address;
  });

  connection.listen();
}
