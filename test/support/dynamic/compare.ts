import { analyzeSource } from "../analyze";
import { isWrong, judge, type Answer } from "./judge";
import { observe } from "./observe";

export interface Comparison {
  source: string;
  answers: Answer[];
}

export async function compare(program: string): Promise<Comparison> {
  const run = await observe(program);
  if (!run) return { source: program, answers: [] };
  return { source: run.source, answers: judge(await analyzeSource(run.source), run) };
}

/** The text without one line and the block that it opens. */
function without(lines: readonly string[], index: number): string {
  const depth = (line = ""): number => line.search(/\S/);
  const end = lines.findIndex((line, at) => at > index && depth(line) <= depth(lines[index]));
  return lines.toSpliced(index, (end < 0 ? lines.length : end) - index).join("\n");
}

/** Takes out each block, and then each line, that the program can do without and still get a wrong answer. */
export async function shrink(failing: Comparison): Promise<Comparison> {
  let smallest = failing;
  // A loop without its `break` may never end.
  for (const removable of [/^\S/, /^ {4}(?!break)\S/]) {
    for (let index = smallest.source.split("\n").length - 2; index >= 0; index--) {
      const lines = smallest.source.split("\n");
      if (!removable.test(lines[index] ?? "")) continue;
      const smaller = await compare(without(lines, index));
      if (smaller.answers.some(isWrong)) smallest = smaller;
    }
  }
  return smallest;
}

export function report({ source, answers }: Comparison): string {
  const lines = answers
    .filter(isWrong)
    .map(
      ({ topic, question, given, real }) =>
        `# ${topic}, ${question}: ${JSON.stringify(given)}, but CPython has ${JSON.stringify(real)}`,
    );
  return source + lines.join("\n");
}
