import type { Expression, Handler } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";

function namesTypeError(types: Expression): boolean {
  if (types.kind === "tuple") return types.items.some(namesTypeError);
  return dottedName(types) === "TypeError";
}

export function catchesTypeError({ types }: Handler): boolean {
  return types !== null && namesTypeError(types);
}

/** For the item of a `with`, such as `pytest.raises(...)`, `self.assertRaises(...)` or `suppress(TypeError)`. */
export function expectsFailure(manager: Expression): boolean {
  if (manager.kind !== "call") return false;
  const isAssertion = /raises/i.test(dottedName(manager.callee) ?? "");
  return isAssertion || manager.args.some(({ value }) => namesTypeError(value));
}
