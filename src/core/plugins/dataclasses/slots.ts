import { construct } from "../../evaluator/classes/construct";
import { classFromCall } from "../../evaluator/classes/metaclasses";
import { metaclassOf } from "../../evaluator/heap/hierarchy";
import { positional, type Arguments, type PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

/** Slots cannot be added to a class, so `slots=True` makes a second one with the same members. */
export function twinOf(vm: Machine, cls: PyClass, args: Arguments): PyClass {
  const twin = classFromCall(vm, cls.name, args);
  for (const entry of cls.members) twin.members.set(...entry);
  twin.qualname = cls.qualname;
  twin.annotations = cls.annotations;
  twin.annotationsRead = cls.annotationsRead;
  twin.alterations = cls.alterations;
  twin.failure = construct(vm, twin, metaclassOf(vm, cls), cls.bases, positional());
  return twin;
}
