/**
 * The packages of `corpus.yml`, by the names that import them. A round is scored once before any
 * fault that it shows is mended, which gives a figure for unseen code.
 * @type {Record<string, string[]>}
 */
export const GROUPS = {
  shared: ["django", "rest_framework", "docutils", "sqlalchemy"],
  earlier: ["sphinx", "sympy", "pygments", "rich", "werkzeug", "jinja2", "traitlets", "pyparsing"],
  round1: ["click", "flask", "marshmallow", "wtforms", "networkx"],
  round2: ["_pytest", "hypothesis", "kombu", "botocore", "httpx"],
  round3: ["starlette", "mako", "babel", "prompt_toolkit", "jedi"],
  round4: ["openpyxl", "nltk", "textual", "urllib3", "dns"],
  round5: ["param", "alembic", "jsonschema", "mistune", "tomlkit"],
  round6: ["pint", "faker", "pylint", "astroid", "griffe"],
};

/** @param {string[]} names of groups or packages */
export function packagesNamed(names) {
  return [
    ...new Set(names.flatMap((name) => (Object.hasOwn(GROUPS, name) && GROUPS[name]) || name)),
  ];
}
