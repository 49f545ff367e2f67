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

async function blobOf(format: Format, screen: Screen, type: string): Promise<Blob> {
  // The writers and their font stay out of the first load.
  const { contentOf } = await import("./content");
  return new Blob([await contentOf(format, screen)], { type });
}

function fileStem({ figure }: Screen): string {
  const words = figure?.selected?.name.slice(0, LONGEST_FILE_NAME).match(/[\p{L}\p{N}_]+/gu);
  return words?.join("-") ?? "classes";
}

export async function saveExport({ format, name, extension, type }: FormatEntry): Promise<void> {
  try {
    const screen = currentScreen();
    download(`${fileStem(screen)}.${extension}`, await blobOf(format, screen, type));
  } catch (error) {
    showMessage({
      tone: "error",
      title: `${name} was not exported`,
      details: [errorMessage(error)],
    });
  }
}

export async function copyExport({ format, name }: FormatEntry): Promise<void> {
  try {
    await copyText(blobOf(format, currentScreen(), "text/plain"));
    showMessage({ tone: "fine", title: `${name} copied` });
  } catch (error) {
    const reason = isSecureContext
      ? errorMessage(error)
      : "The clipboard needs HTTPS or localhost.";
    showMessage({ tone: "error", title: `${name} was not copied`, details: [reason] });
  }
}
