import { lazy, Suspense, type ReactNode } from "react";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import { servedProjectUrl } from "./address";

const DiskNotice = lazy(() => import("../files/DiskNotice"));

/** Its code is fetched only where the command line serves a project. */
export function ServedNotice(): ReactNode {
  const url = servedProjectUrl();
  if (url === null) return null;
  return (
    <ErrorBoundary part="the state of the files on disk">
      <Suspense>
        <DiskNotice url={url} />
      </Suspense>
    </ErrorBoundary>
  );
}
