import type { Analysis } from "../../core/model/analysis";
import { errorMessage } from "../../core/model/errors";
import type { PlacedFigure } from "../../render/figure/figure";
import { useAnalysis } from "../analysis/store";
import { copyText } from "../controls/copyText";
import { download } from "../controls/download";
import { useShownScene } from "../graph/scene/useScene";
import { useSpotlight } from "../selection/spotlight";
import { showMessage } from "../shell/messages";
import { useView } from "../view/store";
import type { Format, FormatEntry } from "./formats";

const LONGEST_FILE_NAME = 60;

interface Screen {
  figure: PlacedFigure;
  analysis: Analysis;
}

function currentScreen(): Screen {
  const { scene } = useShownScene.getState();
  const { analysis } = useAnalysis.getState();
  if (analysis && !useView.getState().part) {
    throw new Error("The overview has no graph. Open a family, or choose Draw all.");
  }
  if (!scene?.cards.length || !analysis) throw new Error("The graph has no classes.");
  const { classId, attribute } = useView.getState();
  const { order: shown, step } = useView.getState();
  const { spotlight } = useSpotlight.getState();
  const selected = classId === null ? undefined : scene.classes.get(classId);
  return { figure: { ...scene, selected, attribute, shown, step, spotlight }, analysis };
}

async function blobOf(format: Format, { figure, analysis }: Screen, type: string): Promise<Blob> {
  // The writers and their font stay out of the first load.
  const { contentOf } = await import("./content");
  return new Blob([await contentOf(format, figure, analysis)], { type });
}

function fileStem({ selected }: PlacedFigure): string {
  const words = selected?.name.slice(0, LONGEST_FILE_NAME).match(/[\p{L}\p{N}_]+/gu);
  return words?.join("-") ?? "classes";
}

export async function saveExport({ format, name, extension, type }: FormatEntry): Promise<void> {
  try {
    const screen = currentScreen();
    download(`${fileStem(screen.figure)}.${extension}`, await blobOf(format, screen, type));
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
