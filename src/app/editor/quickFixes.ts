import type { Fix } from "../../core/model/diagnostics";
import { useAnalysis } from "../analysis/store";
import { applyFix } from "../problems/fixes";
import { openModels } from "./models";
import { editor, languages, type IRange } from "./monaco";

const APPLY_FIX = "mroscope.applyFix";

function fixesOnLines(model: editor.ITextModel, range: IRange): Fix[] {
  const path = openModels().find(([, open]) => open === model)?.[0];
  return (useAnalysis.getState().analysis?.diagnostics ?? [])
    .filter(
      ({ file, line, endLine }) =>
        file === path && line <= range.endLineNumber && endLine >= range.startLineNumber,
    )
    .flatMap(({ fixes = [] }) => fixes);
}

/** Offers the diagnostics' fixes under the light bulb. */
export function offerQuickFixes(): () => void {
  const command = editor.registerCommand(APPLY_FIX, (_, fix: Fix) => applyFix(fix));
  const provider = languages.registerCodeActionProvider("python", {
    provideCodeActions: (model, range) => ({
      actions: fixesOnLines(model, range).map((fix) => ({
        title: fix.title,
        kind: "quickfix",
        command: { id: APPLY_FIX, title: fix.title, arguments: [fix] },
      })),
      dispose: () => undefined,
    }),
  });
  return () => {
    command.dispose();
    provider.dispose();
  };
}
