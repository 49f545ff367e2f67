import type { Diagnostic, Severity } from "../../core/model/diagnostics";
import { useAnalysis } from "../analysis/store";
import { useWorkspace } from "../workspace/store";
import { openModels } from "./models";
import { editor, MarkerSeverity } from "./monaco";
import { toRange } from "./range";

const SEVERITIES: Record<Severity, MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  // A hint is a few dots, so that code with nothing wrong in it gets no squiggle.
  info: MarkerSeverity.Hint,
};

function toMarker(diagnostic: Diagnostic): editor.IMarkerData {
  const { message, code, severity } = diagnostic;
  return { ...toRange(diagnostic), message, code, severity: SEVERITIES[severity] };
}

function updateMarkers(): void {
  const diagnostics = useAnalysis.getState().analysis?.diagnostics ?? [];
  for (const [path, model] of openModels()) {
    editor.setModelMarkers(
      model,
      "mroscope",
      diagnostics.filter(({ file }) => file === path).map(toMarker),
    );
  }
}

export function showMarkers(): () => void {
  updateMarkers();
  const stops = [
    useAnalysis.subscribe((now, before) => {
      if (now.analysis?.diagnostics !== before.analysis?.diagnostics) updateMarkers();
    }),
    useWorkspace.subscribe((now, before) => {
      if (now.activePath !== before.activePath) updateMarkers();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
