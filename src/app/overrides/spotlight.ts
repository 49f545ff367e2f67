import type { ClassInfo } from "../../core/model/classes";
import type { Spotlight, SpotlightMark, SpotlightTone } from "../../core/model/spotlight";
import { effectWords, type Effect, type Override } from "../../core/queries/overrides/below";

const TONES: Record<Effect, SpotlightTone> = {
  extends: "done",
  replaces: "active",
  sets: "active",
  unknown: "active",
};

export function overridesSpotlight(
  base: ClassInfo,
  name: string,
  overrides: readonly Override[],
): Spotlight {
  const marks = overrides.map((one): SpotlightMark => ({
    id: one.subclass.id,
    tone: TONES[one.effect],
    // A longer label would cover the next card.
    label: effectWords({ ...one, conditional: false }),
  }));
  return {
    marks: [{ id: base.id, tone: "quiet", label: "the base" }, ...marks],
    arrows: [],
    legend: { title: `Overrides of ${name}` },
  };
}
