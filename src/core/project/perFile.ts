import type { ProjectText } from "./texts";

/** Works an answer out once for each text of a file. */
export function perFile<Answer extends boolean | object>(
  compute: (file: ProjectText) => Answer,
): (file: ProjectText) => Answer {
  const answers = new WeakMap<ProjectText, Answer>();
  return (file) => {
    let answer = answers.get(file);
    if (answer === undefined) answers.set(file, (answer = compute(file)));
    return answer;
  };
}
