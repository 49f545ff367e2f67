import type { Analysis } from "../../model/analysis";
import type { Diagnostic } from "../../model/diagnostics";
import type { Sources } from "../sourceLines";
import { oncePerPlace, subjects } from "../subjects";
import { argumentsMismatch } from "./argumentsMismatch";
import { brokenCallers } from "./brokenCallers";
import { calledTwice } from "./calledTwice";
import { unlessClean } from "./cleanClasses";
import { ChainContext } from "./context";
import { initNotCalled } from "./initNotCalled";
import { mixinSkipped } from "./mixinSkipped";
import { setUpSkipped } from "./setUpSkipped";
import { superFindsNothing } from "./superFindsNothing";
import { superOfRuntimeClass } from "./superOfRuntimeClass";

const ORDER_CHECKS = [
  mixinSkipped,
  initNotCalled,
  setUpSkipped,
  calledTwice,
  superFindsNothing,
  argumentsMismatch,
  brokenCallers,
];

/** The mistakes that show when a call is followed along the order. */
export function chainChecks(analysis: Analysis, sources: Sources): Diagnostic[] {
  const context = new ChainContext(analysis, sources);
  const found = [
    ...subjects(analysis.classes).flatMap((info) =>
      unlessClean(context, info, () => ORDER_CHECKS.flatMap((check) => check(context, info))),
    ),
    ...[...analysis.classes.values()].flatMap((info) =>
      info.source ? superOfRuntimeClass(context, info) : [],
    ),
  ];
  // One faulty call is met again in every class that inherits it. Dead mixins share their class's place.
  const isMixin = ({ code }: Diagnostic): boolean => code === "mixin-skipped";
  const mixins = new Map(
    found.filter(isMixin).map((one) => [`${one.file} ${one.line} ${one.message}`, one]),
  );
  return [...mixins.values(), ...oncePerPlace(found.filter((one) => !isMixin(one)))];
}
