import type { ReactNode } from "react";
import { locationOf } from "../../core/model/classes";
import { spanContains } from "../../core/model/source";
import { placeOf } from "../../core/queries/find/focus";
import type { Definition } from "../../core/queries/lookup/owners";
import { qualified } from "../../core/queries/lookup/results";
import { useAnalysis } from "../analysis/store";
import { goTo } from "../selection/navigation";

interface Props {
  definition: Definition;
}

export function DefinitionLink({ definition }: Props): ReactNode {
  const place = placeOf(definition.owner, definition.attribute);
  const location = locationOf(definition.owner, definition.attribute) ?? undefined;
  const name = qualified(definition);
  if (!place) return <b title={location}>{name}</b>;
  return (
    <button
      type="button"
      className="drawer-link"
      title={`${place.file}:${place.line}`}
      onClick={() => goTo(place)}
    >
      <b>{name}</b>
    </button>
  );
}

/** Its file and line, which lead to the code where that is at hand. */
export function PlaceLink({ definition: { owner, attribute } }: Props): ReactNode {
  const place = placeOf(owner, attribute);
  const location = locationOf(owner, attribute) ?? `in ${owner.module}`;
  if (!place) return <span className="lookup-place quiet">{location}</span>;
  return (
    <button type="button" className="lookup-place drawer-link" onClick={() => goTo(place)}>
      {place.file}:{place.line}
    </button>
  );
}

/** Its source with the onward calls marked, or its signature where the source is not at hand. */
export function DefinitionCode({ definition: { owner, attribute } }: Props): ReactNode {
  const text = useAnalysis(
    ({ files }) => files.find(({ path }) => path === owner.source?.file)?.text,
  );
  const { span, calls = [] } = attribute.method ?? {};
  if (text === undefined || !span)
    return (
      <pre className="chain-code" tabIndex={0}>
        <span>
          {attribute.name}
          {attribute.signature ?? "(…)"}
        </span>
      </pre>
    );
  const lines = text.split(/\r\n?|\n/).slice(span.line - 1, span.endLine);
  const indent = new RegExp(`^\\s{0,${span.column - 1}}`);
  const callsOn = (line: number): boolean =>
    calls.some(
      (call) => call.via !== "self" && call.span && spanContains(call.span, line, call.span.column),
    );
  return (
    <pre className="chain-code" tabIndex={0}>
      {lines.map((line, index) => {
        const Line = callsOn(span.line + index) ? "mark" : "span";
        return <Line key={index}>{line.replace(indent, "") || " "}</Line>;
      })}
    </pre>
  );
}
