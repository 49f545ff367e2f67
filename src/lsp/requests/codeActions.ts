import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { append } from "../../core/model/append";
import type { Fix } from "../../core/model/diagnostics";
import { classUnder, type Context } from "../cursor";
import { rangeOf } from "../positions";
import type { Workspace } from "../workspace/workspace";
import { findingsIn, published } from "./diagnostics";
import { OPEN_CLASS } from "./openClass";

const OPEN_KIND = `${CodeActionKind.Source}.mroscope.open`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, OPEN_KIND];

function editOf(workspace: Workspace, { edits }: Fix): WorkspaceEdit | null {
  const changes = new Map<string, TextEdit[]>();
  for (const edit of edits) {
    const uri = workspace.uriOf(edit.file);
    if (!uri) return null;
    const [lineEnd = "\n"] = /\r\n?|\n/.exec(workspace.textOf(edit.file)) ?? [];
    append(changes, uri, {
      range: rangeOf(edit),
      newText: edit.text.replace(/\r\n?|\n/g, lineEnd),
    });
  }
  return { changes: Object.fromEntries(changes) };
}

/** Those of the findings on the lines that are asked about. */
async function fixes(context: Context, { range }: CodeActionParams): Promise<CodeAction[]> {
  return (await findingsIn(context))
    .filter(({ line, endLine }) => line <= range.end.line + 1 && endLine >= range.start.line + 1)
    .flatMap((finding) =>
      (finding.fixes ?? []).flatMap((fix) => {
        const edit = editOf(context.workspace, fix);
        const diagnostics = [published(finding)];
        return edit ? [{ title: fix.title, kind: CodeActionKind.QuickFix, diagnostics, edit }] : [];
      }),
    );
}

async function opening(context: Context, { range }: CodeActionParams): Promise<CodeAction[]> {
  const info = await classUnder(context, range.start);
  if (!info) return [];
  const title = `Open ${info.name} in mroscope`;
  const cursor = { textDocument: { uri: context.uri }, position: range.start };
  return [{ title, kind: OPEN_KIND, command: { title, command: OPEN_CLASS, arguments: [cursor] } }];
}

export async function codeActions(
  context: Context,
  params: CodeActionParams,
): Promise<CodeAction[]> {
  const isWanted = (kind: string): boolean =>
    params.context.only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  return [
    ...(isWanted(CodeActionKind.QuickFix) ? await fixes(context, params) : []),
    ...(isWanted(OPEN_KIND) ? await opening(context, params) : []),
  ];
}
