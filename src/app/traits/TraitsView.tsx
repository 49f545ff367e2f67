import type { ReactNode } from "react";

import { traitDoubts, type Trait, type Use } from "../../core/queries/protocols/special";
import type { Abstractness } from "../../core/queries/traits/abstractMethods";
import { isException } from "../../core/queries/traits/exceptions";
import { DoubtNote } from "../controls/DoubtNote";
import { DefinitionLink } from "../lookup/DefinitionSource";
import { ExceptionTrait } from "./ExceptionTrait";
import { TraitSection } from "./TraitSection";
import { abstractLabel, traitLabel, useTraits, type ClassProps } from "./useTraits";
import "./TraitsView.css";

export function TraitsView({ classes, info }: ClassProps): ReactNode {
  const { traits, abstract } = useTraits({ classes, info });
  if (!info.mro)
    return <p className="pane-hint">{info.label} is never created, so it has no traits.</p>;
  if (traits.length === 0 && !abstract && !isException(info))
    return <p className="pane-hint">{info.label} has no special methods that give it a trait.</p>;
  return (
    <ul className="drawer-scroll traits" aria-label="Traits" tabIndex={0}>
      {abstract && (
        <TraitSection label={abstractLabel(info, abstract)}>
          <AbstractMethods {...abstract} />
        </TraitSection>
      )}
      {isException(info) && (
        <TraitSection label="exception">
          <ExceptionTrait classes={classes} info={info} />
        </TraitSection>
      )}
      {traits.map((trait, index) => (
        <TraitSection key={index} label={traitLabel(trait)}>
          <Uses trait={trait} />
        </TraitSection>
      ))}
    </ul>
  );
}

const STATES = {
  abstract: "still abstract",
  implemented: "implemented",
  late: "implemented too late",
};

function AbstractMethods({ sentence, doubts, methods }: Abstractness): ReactNode {
  return (
    <>
      <p>{sentence}</p>
      <DoubtNote doubts={doubts} className="trait-doubt" />
      {methods.map((definition) => (
        <p key={definition.attribute.name}>
          <DefinitionLink definition={definition} />{" "}
          <span
            className="drawer-tag"
            data-tone={definition.state === "implemented" ? "found" : "error"}
          >
            {STATES[definition.state]}
          </span>
        </p>
      ))}
    </>
  );
}

function Uses({ trait }: { trait: Trait }): ReactNode {
  const doubts = traitDoubts(trait);
  return (
    <>
      <dl className="trait-uses">
        {trait.uses.map((use) => (
          <div key={use.syntax}>
            <dt>
              <code>{use.syntax}</code>
            </dt>
            <dd>
              <Target {...use} />
            </dd>
          </div>
        ))}
      </dl>
      {trait.note && <p className="quiet">{trait.note}</p>}
      <DoubtNote doubts={doubts} className="trait-doubt" />
    </>
  );
}

function Target({ member: { name, state, definition } }: Use): ReactNode {
  const fault =
    state === "absent"
      ? "missing"
      : state === "off"
        ? "None"
        : definition?.attribute.abstract && "still abstract";
  return (
    <>
      {definition ? <DefinitionLink definition={definition} /> : <b>{name}</b>}{" "}
      {fault && (
        <span className="drawer-tag" data-tone="error">
          {fault}
        </span>
      )}
    </>
  );
}
