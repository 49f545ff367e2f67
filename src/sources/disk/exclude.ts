import { basename, posix, relative, sep } from "node:path";
import picomatch from "picomatch";

/**
 * Tests a path inside a PATH. A glob may match its last name, or the path as it reads from inside
 * that PATH, from the folder that holds it, or from the working directory.
 */
export function excluder(globs: readonly string[], location: string): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = picomatch(
    globs.map((glob) => glob.replace(/(?<=.)\/+$/, "")),
    { dot: true },
  );
  const starts = ["", basename(location), relative("", location).replaceAll(sep, "/")];
  const isMatch = (path: string): boolean =>
    matches(posix.basename(path)) || starts.some((start) => matches(posix.join(start, path)));
  return (path) =>
    path.split("/").some((_, at, parts) => isMatch(parts.slice(0, at + 1).join("/")));
}
