import type { ClassStatement, Statement } from "./tree";
import { dottedName } from "./walk";

function namesInHeader({ args }: ClassStatement): string[] {
  return args.flatMap(({ value }) => {
    const name = dottedName(value.kind === "subscript" ? value.object : value);
    return name?.split(".", 1) ?? [];
  });
}

/** A stub may name a base before it defines it. This is its body in an order that could run. */
export function inRunningOrder(body: readonly Statement[]): Statement[] {
  const classes = new Map(
    body.flatMap((node) => (node.kind === "class" ? [[node.name, node]] : [])),
  );
  const [met, ordered] = [new Set<Statement>(), new Set<Statement>()];
  const waiting = body.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.kind !== "class" || met.has(node)) ordered.add(node);
    else {
      met.add(node);
      const bases = namesInHeader(node).flatMap((name) => classes.get(name) ?? []);
      waiting.push(node, ...bases.filter((base) => !met.has(base)));
    }
  }
  return [...ordered];
}
