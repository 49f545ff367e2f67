import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../../core/model/errors";
import { reasonOf, statOf } from "../../sources/disk/files";
import { readFactsFile } from "../../sources/facts";
import type { RecordCommand } from "../arguments";
import { warn } from "../errors";
import { CLEAR_LINE } from "../progress";
import { defaultInterpreter } from "../recorder/interpreter";
import { watchRecorder, type RecorderEvent, type RecordRequest } from "../recorder/watch";

/** Gives the text of the facts file. After a crash or a hang, it starts again without that module. */
async function recordIn(
  folder: string,
  { modules, seconds }: RecordCommand,
  interpreter: string,
): Promise<{ text: string; failed: Set<string> }> {
  const request: RecordRequest = { modules, skipped: [], output: join(folder, "facts.json") };
  const requestFile = join(folder, "request.json");
  const [seen, failed] = [new Set<string>(), new Set<string>()];
  const status = (line: string): void => {
    if (process.stderr.isTTY)
      process.stderr.write(CLEAR_LINE + line.slice(0, process.stderr.columns - 1));
  };
  const fail = (module: string, reason: string): void => {
    status("");
    if (failed.size < failed.add(module).size) warn(`Left out ${module}: ${reason}`);
  };
  const show = ({ kind, module, reason }: RecorderEvent): void => {
    if (kind === "failed") fail(module, reason);
    if (kind === "describing") status("Describing the classes…");
    if (kind !== "importing" || seen.size === seen.add(module).size) return;
    status(`Importing ${module} (${seen.size})`);
    if (!process.stderr.isTTY && modules.includes(module)) warn(`Importing ${module}…`);
  };
  for (;;) {
    writeFileSync(requestFile, JSON.stringify(request));
    const { last, how } = await watchRecorder({ interpreter, seconds }, requestFile, show);
    status("");
    if (last?.kind === "done") return { text: readFileSync(request.output, "utf8"), failed };
    if (last?.kind !== "importing" || request.skipped.includes(last.module)) {
      throw new InputError(`Cannot record with ${interpreter}: ${last?.reason || how}.`);
    }
    fail(last.module, how);
    request.skipped.push(last.module);
  }
}

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

export async function record(command: RecordCommand): Promise<string> {
  const { modules, output, interpreter = defaultInterpreter() } = command;
  const cannotWrite = (reason: string): InputError =>
    new InputError(`Cannot write ${output}: ${reason}.`);
  if (!statOf(dirname(output))?.isDirectory()) throw cannotWrite("there is no such folder");
  if (statOf(output)?.isDirectory()) throw cannotWrite("it is a folder");
  warn(`This runs code: it imports ${modules.join(", ")} and their submodules in ${interpreter}.`);
  const folder = mkdtempSync(join(tmpdir(), "mroscope-"));
  const { text, failed } = await recordIn(folder, command, interpreter).finally(() =>
    rmSync(folder, { recursive: true, force: true }),
  );
  if (modules.every((name) => failed.has(name))) {
    throw new InputError(`No module could be imported, so ${output} was not written.`);
  }
  const facts = readFactsFile({ path: "the recording", text });
  try {
    writeFileSync(output, text);
  } catch (error) {
    throw cannotWrite(reasonOf(error));
  }
  const classes = facts.importable.flatMap((name) =>
    Object.keys(facts.modules[name]?.classes ?? {}),
  );
  const recorded = `${counted(classes.length, "class", "classes")} of ${counted(facts.importable.length, "module", "modules")}`;
  const leftOut =
    failed.size > 0 ? `, and left out ${counted(failed.size, "module", "modules")}` : "";
  return `Recorded ${recorded}${leftOut}. Use them with --facts ${output}\n`;
}
