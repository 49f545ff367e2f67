import type { ClassInfo, ClassMap } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";

export const TEST_FILE = /(^|\/)(tests?\/|(tests?|test_\w*|\w*_tests?|conftest)\.py$)/;
const IN_TEST_FUNCTION = /(^|\.)test(_\w*|[A-Z]\w*)?\.<locals>\./;

export function isTestClass({ source }: ClassInfo): boolean {
  return source !== undefined && TEST_FILE.test(source.file);
}

/** A test makes its own class to try one thing, which is often that a wrong order is refused. */
export function isMadeForOneTest({ qualname }: ClassInfo): boolean {
  return IN_TEST_FUNCTION.test(qualname);
}

/** Production code is not at fault for what a test's class makes of it, so that class gets the finding. */
export function keptInTests(classes: ClassMap, finding: Diagnostic): Diagnostic {
  const info = finding.classId === undefined ? undefined : classes.get(finding.classId);
  if (!info?.source || !isTestClass(info) || TEST_FILE.test(finding.file)) return finding;
  return { ...finding, file: info.source.file, ...info.source.nameSpan };
}
