import {
  ErrorCodes,
  Position,
  ResponseError,
  TextDocumentIdentifier,
  type ExecuteCommandParams,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { InputError } from "../../core/model/errors";
import { CLASS_PARAMETER } from "../../core/model/files";
import { statOf } from "../../sources/disk/files";
import { classUnder, type Context } from "../cursor";
import type { Host } from "../host";
import type { Workspace } from "../workspace/workspace";

export const OPEN_CLASS = "mroscope.openClass";

const addresses = new WeakMap<Workspace, string>();

export function cursorIn({
  command,
  arguments: given,
}: ExecuteCommandParams): TextDocumentPositionParams {
  const { textDocument, position } = (given?.[0] ?? {}) as Partial<TextDocumentPositionParams>;
  if (command === OPEN_CLASS && TextDocumentIdentifier.is(textDocument) && Position.is(position))
    return { textDocument, position };
  const usage = `The one command is ${OPEN_CLASS}, which takes { textDocument, position }.`;
  throw new ResponseError(ErrorCodes.InvalidParams, usage);
}

/** The address of the app with the class selected. Each project is served once. */
export async function classAddress(
  context: Context,
  position: Position,
  { serveApp }: Host,
): Promise<string> {
  const { workspace } = context;
  const info = await classUnder(context, position);
  if (!info) throw new InputError("The cursor is not in a class.");
  if (!workspace.options.paths.some(statOf))
    throw new InputError("Save the file first, as the app reads it from disk.");
  const address = addresses.get(workspace) ?? (await serveApp(workspace.options));
  addresses.set(workspace, address);
  return `${address}#${new URLSearchParams({ [CLASS_PARAMETER]: info.id }).toString()}`;
}
