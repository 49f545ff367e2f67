import type { SourceFile } from "../../../core/model/source";
import { check, fields, list, oneOf, text, type Fields } from "../../../core/model/untrusted";
import {
  DRAWER_VIEWS,
  LAYERS,
  SHOWN_ORDERS,
  type GraphScope,
  type View,
} from "../../../core/model/view";
import type { Work } from "./work";

export function readFiles(value: unknown): SourceFile[] {
  const files = list(value)
    .map(fields)
    .map((file) => ({ path: text(file.path), text: text(file.text, Infinity) }));
  check(new Set(files.map(({ path }) => path)).size === files.length, "two files have one name");
  return files;
}

function optionalText(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function readScope(value: unknown): GraphScope {
  const { module, focus, opened, everything } = fields(value);
  return {
    module: optionalText(module),
    focus: optionalText(focus),
    opened: Array.isArray(opened) ? opened.flatMap((id) => optionalText(id) ?? []) : undefined,
    everything: everything === true || undefined,
  };
}

/** A part that makes no sense is left out, as the code is still worth opening. */
export function readView(value: unknown): View {
  const view = fields(value ?? {});
  const layers = fields(view.layers ?? {});
  const chosen = LAYERS.filter((layer) => typeof layers[layer] === "boolean");
  return {
    classId: optionalText(view.classId),
    attribute: optionalText(view.attribute),
    order: SHOWN_ORDERS.find((order) => order === view.order),
    tutorial: view.tutorial === true,
    drawer: DRAWER_VIEWS.find((drawer) => drawer === view.drawer),
    query: optionalText(view.query),
    layers: Object.fromEntries(chosen.map((layer) => [layer, layers[layer]])),
    scope: view.scope === undefined ? undefined : readScope(view.scope),
    moment: typeof view.moment === "number" ? view.moment : undefined,
  };
}

export function readWork(work: Fields): Work {
  return {
    files: readFiles(work.files),
    dependencies: readFiles(work.dependencies ?? []),
    python: oneOf(work.python, [2, 3] as const),
    activePath: text(work.activePath),
    view: readView(work.view),
  };
}
