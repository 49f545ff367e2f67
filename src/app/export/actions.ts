import { errorMessage } from "../../core/model/errors";
import { mermaidRefusal } from "../../render/diagram/mermaidLimit";
import { useAnalysis } from "../analysis/store";
import { copyText } from "../controls/copyText";
import { download } from "../controls/download";
import { useShownScene } from "../graph/scene/useScene";
import { useSpotlight } from "../selection/spotlight";
import { showMessage } from "../shell/messages";
import { useView } from "../view/store";
import type { Screen } from "./content";
import type { Format, FormatEntry } from "./formats";

const LONGEST_FILE_NAME = 60;

/** What is exported: the graph, or a flow. */
export interface Exportable {
  make: (format: Format) => Promise<BlobPart>;
  /** What to do if it is too large for its reader. */
  howToNarrow: string;
}

const SCREEN: Exportable = {
  make: screenContent,
  howToNarrow: "Show fewer classes, such as one module's, or export SVG.",
};

function currentScreen(): Screen {
  const { scene } = useShownScene.getState();
  const { analysis } = useAnalysis.getState();
  const { classId, attribute, order: shown, step, part, scope } = useView.getState();
  const { module } = scope;
  if (analysis && !part) return { analysis, figure: null, module };
  if (!scene?.cards.length || !analysis) throw new Error("The graph has no classes.");
  const { spotlight } = useSpotlight.getState();
  const selected = classId === null ? undefined : scene.classes.get(classId);
  return { figure: { ...scene, selected, attribute, shown, step, spotlight }, analysis, module };
}

async function screenContent(format: Format): Promise<BlobPart> {
  const screen = currentScreen();
  // The writers and their font stay out of the first load.
  const { contentOf } = await import("./content");
  return contentOf(format, screen);
}

function fileStem(subject: string): string {
  return (
    subject
      .slice(0, LONGEST_FILE_NAME)
      .match(/[\p{L}\p{N}_]+/gu)
      ?.join("-") ?? "classes"
  );
}

export function saveExport(entry: FormatEntry): Promise<void> {
  const { classId, part } = useView.getState();
  const selected = part && useShownScene.getState().scene?.classes.get(classId ?? "");
  return saveContent(entry, selected?.name ?? "", SCREEN);
}

export function copyExport(entry: FormatEntry): Promise<void> {
  return copyContent(entry, SCREEN);
}

/** Returns whether it warned. */
function warnIfTooLarge(format: Format, content: BlobPart, title: string, advice: string): boolean {
  const refusal = format === "mermaid" && typeof content === "string" && mermaidRefusal(content);
  if (refusal) {
    showMessage({ tone: "doubt", title: `${title}, but too large`, details: [refusal, advice] });
  }
  return Boolean(refusal);
}

/** The file is named after `subject`. */
export async function saveContent(
  { format, name, extension, type }: FormatEntry,
  subject: string,
  { make, howToNarrow }: Exportable,
): Promise<void> {
  try {
    const content = await make(format);
    download(`${fileStem(subject)}.${extension}`, new Blob([content], { type }));
    warnIfTooLarge(format, content, `${name} exported`, howToNarrow);
  } catch (error) {
    showMessage({
      tone: "error",
      title: `${name} was not exported`,
      details: [errorMessage(error)],
    });
  }
}

export async function copyContent(
  { format, name }: FormatEntry,
  { make, howToNarrow }: Exportable,
): Promise<void> {
  try {
    const making = make(format);
    await copyText(making.then((content) => new Blob([content])));
    const title = `${name} copied`;
    if (!warnIfTooLarge(format, await making, title, howToNarrow))
      showMessage({ tone: "fine", title });
  } catch (error) {
    const reason = isSecureContext
      ? errorMessage(error)
      : "The clipboard needs HTTPS or localhost.";
    showMessage({ tone: "error", title: `${name} was not copied`, details: [reason] });
  }
}
