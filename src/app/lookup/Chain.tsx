import type { ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { describeDoubts, type Doubt } from "../../core/model/doubts";
import type { CallChain, ChainEntry } from "../../core/queries/calls/chain";
import { qualified } from "../../core/queries/lookup/results";
import { Notice } from "../controls/Notice";
import { showFlow } from "../view/actions";
import { DefinitionCode, DefinitionLink } from "./DefinitionSource";
import { SelfCalls } from "./SelfCalls";
import { neverRun } from "./spotlights";

const MOST_SHOWN = 60;
const CUTS = {
  endless: "The calls go round in a circle, so the chain is cut here.",
  huge: "The chain is too long to follow, so it is cut here.",
};

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  chain: CallChain;
  doubts: Doubt[];
}

export function Chain({ classes, info, chain, doubts }: Props): ReactNode {
  const { entries, deadEnds, cut } = chain;
  const skipped = neverRun(chain);
  return (
    <>
      <div className="chain-title">
        <h3>What one call runs{chain.mayGoOn && ", as far as is known"}</h3>
        <button type="button" className="drawer-link" onClick={() => showFlow(true)}>
          Show the whole flow
        </button>
      </div>
      <ol className="chain" aria-label="Call chain">
        {entries.slice(0, MOST_SHOWN).map((entry, index) => (
          <li key={index}>
            <div className="chain-head">
              <DefinitionLink definition={entry} />
              {!entry.attribute.span &&
                entry.attribute.generatedBy &&
                entry.attribute.decorators?.map((text) => <code key={text}>@{text}</code>)}
              {entry.sideways && <span className="drawer-tag">sideways</span>}
              {entry.conditional && (
                <span className="drawer-tag" data-tone="doubt">
                  conditional
                </span>
              )}
              {entry.repeated && (
                <span className="drawer-tag" data-tone="error">
                  runs again
                </span>
              )}
            </div>
            <p className="quiet">{howReached(entry, entries, info)}</p>
            {!entry.repeated && <DefinitionCode definition={entry} />}
            {!entry.repeated && <SelfCalls classes={classes} info={info} definition={entry} />}
            {deadEnds
              .filter((end) => end.index === index)
              .map(({ call }, key) => (
                <p key={key} className="quiet">
                  Its call of {call.name} finds{" "}
                  {chain.mayGoOn ? "no known definition." : "nothing, and raises AttributeError."}
                </p>
              ))}
          </li>
        ))}
      </ol>
      {entries.length > MOST_SHOWN && (
        <p className="quiet">{entries.length - MOST_SHOWN} more follow.</p>
      )}
      {cut && <Notice tone="doubt" title={CUTS[cut]} />}
      {skipped.length > 0 && (
        <ul className="chain" aria-label="Definitions left out">
          {skipped.map((definition) => (
            <li key={definition.owner.id} className="chain-head">
              <DefinitionLink definition={definition} />
              <span className="drawer-tag" data-tone="doubt">
                {chain.mayGoOn ? "not seen to run" : "never runs"}
              </span>
            </li>
          ))}
        </ul>
      )}
      {doubts.length > 0 && (
        <Notice tone="doubt" title="Not certain.">
          {describeDoubts(doubts)}
        </Notice>
      )}
    </>
  );
}

function howReached(
  { caller, sideways, owner }: ChainEntry,
  entries: ChainEntry[],
  info: ClassInfo,
): string | null {
  const from = caller && entries[caller.index];
  if (!from) return null;
  if (sideways)
    return `${owner.label} is not a base of ${from.owner.label}, but super() follows ${info.label}'s MRO.`;
  const way = { super: "through super()", named: "by naming a class", self: "on self" }[
    caller.call.via
  ];
  return `${qualified(from)} calls it ${way}.`;
}
