import type { Place } from "../source";

/** What every doubt has. `subject` names the class, attribute or object that it is about. */
export interface About<Kind extends string> {
  kind: Kind;
  subject: string;
  place?: Place;
}

/** The words for each kind of a union. */
export type Wording<Data extends { kind: string }> = {
  [Kind in Data["kind"]]: (data: Data & { kind: Kind }) => string;
};

export function word<Data extends { kind: string }>(wording: Wording<Data>, data: Data): string {
  const kind: Data["kind"] = data.kind;
  return wording[kind](data);
}
