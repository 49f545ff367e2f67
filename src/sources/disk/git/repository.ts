import { spawnSync } from "node:child_process";
import { errorCode, errorMessage, InputError } from "../../../core/model/errors";

export interface TreeEntry {
  kind: "file" | "link" | "submodule";
  id: string;
  /** From the top of the repository. */
  path: string;
}

const KINDS: Record<string, TreeEntry["kind"]> = { 120000: "link", 160000: "submodule" };

/** Runs the user's git. `failure` words what git has to say if it refuses. */
function git(
  folder: string,
  args: string[],
  failure: (said: string) => string,
  input = "",
): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", ["-c", "core.fsmonitor=", ...args], {
    cwd: folder,
    input,
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: "C" },
  });
  if (errorCode(error) === "ENOENT") throw new InputError("--git needs git, which was not found.");
  if (status === 0) return stdout;
  const [said = ""] = (stderr?.toString() || (error ? errorMessage(error) : "")).split("\n");
  throw new InputError(failure(said.replace(/^fatal: |\.$/g, "")));
}

/** Only reads: the index and the working tree stay as they are. */
export class Repository {
  readonly top: string;

  constructor(folder: string) {
    const failure = (said: string): string =>
      said.startsWith("not a git repository")
        ? `${folder} is not in a git repository.`
        : `git cannot open ${folder}: ${said}.`;
    this.top = git(folder, ["rev-parse", "--show-toplevel"], failure).toString().replace(/\n$/, "");
  }

  entriesAt(revision: string): TreeEntry[] {
    const unknown = `The repository at ${this.top} has no commit "${revision}".`;
    // Git would take it for an option.
    if (revision.startsWith("-")) throw new InputError(unknown);
    const resolve = (name: string): string =>
      git(this.top, ["rev-parse", "--verify", "--quiet", name], () => unknown)
        .toString()
        .trim();
    const object = resolve(revision);
    if (!/^[\da-f]+$/.test(object)) throw new InputError(unknown);
    return this.list(["ls-tree", "-r", "-z", resolve(`${object}^{commit}`)]).map((line) => {
      const tab = line.indexOf("\t");
      const [mode = "", , id = ""] = line.slice(0, tab).split(" ");
      return { kind: KINDS[mode] ?? "file", id, path: line.slice(tab + 1) };
    });
  }

  /** The files and whole folders of the working tree that git ignores. */
  ignored(): string[] {
    const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
    return this.list(args).map((path) => path.replace(/\/$/, ""));
  }

  withContents(entries: readonly TreeEntry[]): (TreeEntry & { bytes: Buffer })[] {
    const output = this.read(["cat-file", "--batch"], entries.map(({ id }) => `${id}\n`).join(""));
    let at = 0;
    return entries.map((entry) => {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("utf8", at, start).split(" ")[2]);
      if (Number.isNaN(size))
        throw new InputError(`The repository lacks the text of ${entry.path}.`);
      at = start + size + 1;
      return { ...entry, bytes: output.subarray(start, start + size) };
    });
  }

  private list(args: string[]): string[] {
    return this.read(args).toString().split("\0").filter(Boolean);
  }

  private read(args: string[], input?: string): Buffer {
    return git(this.top, args, (said) => `git ${args[0]} failed: ${said}.`, input);
  }
}
