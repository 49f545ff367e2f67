import type { Analysis, AnalysisRequest } from "../../../core/model/analysis";
import type { ClassInfo } from "../../../core/model/classes";
import { withCommas } from "../../../core/model/counts";
import { pose } from "../../../core/queries/practice/pose";
import type { Question } from "../../../core/queries/practice/types";
import { LONGEST_CODE } from "./quiz";

const MODULE = "main";
const MOST_OBJECTS = 3;
const VARIABLE = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;

export interface Selection extends AnalysisRequest {
  info: ClassInfo;
  attribute: string | null;
  objectId: string | null;
}

export type Offer = { question: Question } & ({ prompt: string } | { refusal: string });

/** What a question is about, in a few words. */
export function topicOf({ kind, classId, name }: Question): string {
  const owner = classId.replace(`${MODULE}.`, "");
  return {
    order: `The order of ${owner}`,
    owner: `Where ${owner} finds ${name}`,
    chain: `The super() chain of ${owner}.${name}`,
    accepts: `Whether Python accepts ${owner}`,
    instance: `What ${name} holds`,
  }[kind];
}

/**
 * The questions about a selection, or why none can be asked. The code is analysed again, as a
 * student gets it: under another file name, and without the search path or the results of a run.
 */
export async function offersFor(
  { files, python, info, attribute, objectId }: Selection,
  analyze: (request: AnalysisRequest) => Promise<Analysis>,
): Promise<Offer[] | string> {
  const [file] = files;
  if (!file || files.length > 1) {
    return "A question holds one file, and this code has several. Choose New, and paste the classes.";
  }
  if (python === 2) return "Questions are about Python 3, and this code is read as Python 2.";
  const code = file.text;
  if (code.length > LONGEST_CODE) {
    return `A question holds at most ${withCommas(LONGEST_CODE)} characters of code.`;
  }
  const analysis = await analyze({ files: [{ path: `${MODULE}.py`, text: code }], python });
  const classId = MODULE + info.id.slice(info.module.length);
  if (info.source?.file !== file.path || !analysis.classes.get(classId)?.source) {
    return `This file does not define ${info.name} by itself.`;
  }
  const objects = (analysis.timelines[0]?.moments.at(-1)?.objects ?? [])
    .filter((object) => object.classId === classId && VARIABLE.test(object.name))
    .toSorted((a, b) => Number(b.id === objectId) - Number(a.id === objectId))
    .slice(0, MOST_OBJECTS);
  const about = { code, classId };
  const questions: Question[] = [
    { kind: "order", ...about },
    ...(attribute === null
      ? []
      : (["owner", "chain"] as const).map((kind) => ({ kind, ...about, name: attribute }))),
    { kind: "accepts", ...about },
    ...objects.map(({ name }): Question => ({ kind: "instance", ...about, name })),
  ];
  return questions.map((question) => {
    const posed = pose(analysis, question);
    return {
      question,
      ...(typeof posed === "string" ? { refusal: posed } : { prompt: posed.prompt }),
    };
  });
}
