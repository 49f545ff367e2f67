import { DEFAULT_PORT, FORMATS } from "./arguments";

export const HELP = `See how Python classes inherit. The code is read, never run.

Usage
  mroscope [serve] [PATH...] [--port N] [--no-open]
  mroscope show PATH... [--class NAME] [--format ${FORMATS.join("|")}]

A PATH is a file, a folder, a .zip or .whl, or - for standard input.

serve: open the app in a browser, from this machine only, and follow each PATH on disk
  --port N            listen on port N (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open           only print the address

show: print each class's order, attributes and problems
  --class NAME        only this class and those that it builds on
  --format F          ${FORMATS.join(", ")} (default text)

both
  --python 2|3        the language's version (default 3)
  --search-path DIR   read imported modules from DIR, such as site-packages; repeatable
  --exclude GLOB      leave out the files and folders that match; repeatable
  -h, --help          print this help
  -v, --version       print the version

Exit status: 0 done, even if the Python code has faults; 2 bad usage, unreadable input or a
limit passed.
`;
