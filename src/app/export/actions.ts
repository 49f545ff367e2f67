import { errorMessage } from "../../core/model/errors";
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
  return saveContent(entry, selected?.name ?? "", () => screenContent(entry.format));
}

export function copyExport(entry: FormatEntry): Promise<void> {
  return copyContent(entry, () => screenContent(entry.format));
}

/** The file is named after `subject`. */
export async function saveContent(
  { name, extension, type }: FormatEntry,
  subject: string,
  make: () => Promise<BlobPart>,
): Promise<void> {
  try {
    download(`${fileStem(subject)}.${extension}`, new Blob([await make()], { type }));
  } catch (error) {
    showMessage({
      tone: "error",
      title: `${name} was not exported`,
      details: [errorMessage(error)],
    });
  }
}

export async function copyContent(
  { name }: FormatEntry,
  make: () => Promise<BlobPart>,
): Promise<void> {
  try {
    await copyText(make().then((content) => new Blob([content])));
    showMessage({ tone: "fine", title: `${name} copied` });
  } catch (error) {
    const reason = isSecureContext
      ? errorMessage(error)
      : "The clipboard needs HTTPS or localhost.";
    showMessage({ tone: "error", title: `${name} was not copied`, details: [reason] });
  }
}
