import { DEFAULT_PORT, FORMATS, IMPORT_SECONDS } from "./arguments";

export const HELP = `See how Python classes inherit. The code is read, never run, except by record.

Usage
  mroscope [serve] [PATH...] [--port N] [--no-open]
  mroscope show PATH... [--class NAME] [--attribute NAME] [--members] [--brief] [--format F]
  mroscope show PATH... [--class NAME] --flow NAME
  mroscope show PATH... --class NAME [--overrides NAME] [--flat]
  mroscope check PATH... [--format F] [--select CODE] [--ignore CODE]
                         [--baseline FILE] [--write-baseline FILE]
  mroscope diff OLD NEW [--format text|json|markdown]
  mroscope diff --git REV [PATH] [--format text|json|markdown]
  mroscope record MODULE... --output FILE [--interpreter PYTHON]
  mroscope lsp [--stdio]

A PATH is a file, a folder, a notebook, a .zip, .whl or .tar.gz, or - for standard input.

serve: open the app in a browser, from this machine only, and follow each PATH on disk
  --port N            listen on port N (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open           only print the address

show: print each class's order, attributes and problems, or a diagram
  --class NAME        only this class and those that it builds on; a diagram numbers its order
  --attribute NAME    how this name is looked up, and what a call of it runs;
                      without --class, the classes are grouped by their answer
  --flow NAME         all that one call of this method runs on self;
                      with --class, also as svg or mermaid
  --members           every name that a class has, and whose it is
  --overrides NAME    the classes below --class that define the name, and if they call their parent
  --flat              --class written out as one, with its inherited source; also --format flat
  --brief             the orders alone, without attributes or problems
  --format F          ${FORMATS.join(", ")} (default text);
                      tree lists the attributes along each class's order

check: print each cause of errors and warnings once, as path:line:column: code message
  --format F          text, json (which also holds the notes), github or sarif (default text)
  --select CODE       report only these codes; repeatable, or with commas
  --ignore CODE       leave out these codes; repeatable, or with commas
  --baseline FILE     report only the findings that FILE does not hold
  --write-baseline FILE
                      save today's findings in FILE, and exit with 0

diff: print the orders, owners, chains and values that differ between two PATHs, the worst first
  --git REV           compare that commit with PATH as it is now (default: this folder)
  --format F          text, json, or markdown for a pull request (default text)

record: import the modules and their submodules, which RUNS THEIR CODE, and save their classes
  --output FILE       the facts file to write, for --facts
  --interpreter P     Python 3.10 or later (default: the environment's, or else python3)
  --timeout SECONDS   stop an import that takes longer (default ${IMPORT_SECONDS})

lsp: a language server on standard input and output, which reads [tool.mroscope]

every other command
  --python 2|3        the language's version (default 3)
  --search-path DIR   read imported modules from an environment or a folder; repeatable
  --facts FILE        know the classes that record saved in FILE; repeatable
  --exclude GLOB      leave out the files and folders that match; repeatable
  -h, --help          print this help
  -v, --version       print the version

Exit status: 0 done; 1 check found an error or a warning, or diff a change; 2 bad usage,
unreadable input or a limit passed.
`;
