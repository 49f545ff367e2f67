import { loadPyodide, type PyodideInterface } from "pyodide";
import evaluateSource from "./evaluate.py?raw";
import importOracleSource from "./importOracle.py?raw";
import oracleSource from "./oracle.py?raw";

type Evaluate = (code: string, variables: string) => string;

// CPython takes seconds to start, so the tests of one worker share it.
let evaluator: Promise<Evaluate> | undefined;

function prepare(pyodide: PyodideInterface): Evaluate {
  // The working folder is on `sys.path`, so the tests' code can import these.
  pyodide.FS.writeFile("oracle.py", oracleSource);
  pyodide.FS.writeFile("import_oracle.py", importOracleSource);
  return pyodide.runPython(`${evaluateSource}\nevaluate`);
}

/**
 * Runs `code` in CPython, in a fresh namespace that holds `variables`, and returns the value of
 * the expression that ends it. Both travel as JSON.
 */
export async function runPython<Result = unknown>(
  code: string,
  variables: Record<string, unknown> = {},
): Promise<Result> {
  evaluator ??= loadPyodide({ stdout: () => {} }).then(prepare);
  const evaluate = await evaluator;
  return JSON.parse(evaluate(code, JSON.stringify(variables)));
}
