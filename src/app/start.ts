import { startLiveAnalysis } from "./analysis/live";
import { loadFirstExample } from "./examples/first";
import { closeNoteWithItsCode } from "./examples/note";
import { followTimeline } from "./objects/timeline";
import { hideProblemOnChange } from "./problems/spotlight";
import { startAutosave } from "./saving/autosave";
import { resumeServedEdits, resumeWork } from "./saving/resume";
import { leadEditor } from "./selection/navigation";
import { followSubject } from "./selection/subject";
import { servedProjectUrl } from "./served/address";
import { showNamedClass } from "./served/namedClass";
import { followLinks, openLink } from "./sharing/follow";
import type { Link } from "./sharing/link";
import { followBack } from "./view/back";
import { followCode } from "./view/followCode";

/** No module subscribes to another as it is imported, so the order of these is the only order. */
export function connectFeatures(): void {
  followCode();
  followTimeline();
  leadEditor();
  followSubject();
  hideProblemOnChange();
  closeNoteWithItsCode();
}

async function openFirst(link: Link | null): Promise<void> {
  if (link && (await openLink(link))) return;
  const projectUrl = servedProjectUrl();
  if (projectUrl !== null) {
    const { followServedProject } = await import("./served/follow");
    await followServedProject(projectUrl);
    await resumeServedEdits();
    showNamedClass();
  } else if (!(await resumeWork())) loadFirstExample();
}

/** Opens the link, the served project, the saved work or the first example, and follows edits. */
export async function start(link: Link | null): Promise<void> {
  connectFeatures();
  const isEmbedded = link?.isEmbedded ?? false;
  if (link && isEmbedded) await openLink(link);
  else await openFirst(link);
  if (!isEmbedded) followBack();
  startLiveAnalysis();
  if (!isEmbedded) startAutosave();
  followLinks(isEmbedded);
}
