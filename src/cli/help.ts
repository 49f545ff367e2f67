import { DEFAULT_PORT, FORMATS } from "./arguments";

export const HELP = `See how Python classes inherit. The code is read, never run.

Usage
  mroscope [serve] [--port N] [--no-open]
  mroscope show FILE... [--class NAME] [--format ${FORMATS.join("|")}]

serve: open the app in a browser, from this machine only
  --port N       listen on port N (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open      only print the address

show: print each class's order, attributes and problems
  FILE           a Python file, or - for standard input
  --class NAME   only this class and those that it builds on
  --format F     ${FORMATS.join(", ")} (default text)

  -h, --help     print this help
  -v, --version  print the version

Exit status: 0 done, even if the Python code has faults; 2 bad usage or unreadable input.
`;
