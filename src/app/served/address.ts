import { PROJECT_META } from "../../core/model/files";

/** Where the project is, if the command line serves this page on one. */
export function servedProjectUrl(): string | null {
  return document.querySelector<HTMLMetaElement>(`meta[name="${PROJECT_META}"]`)?.content ?? null;
}
