import type { ReactNode } from "react";
import { traitDoubts } from "../../core/queries/protocols/special";
import { isException } from "../../core/queries/traits/exceptions";
import { explainTrait, showDrawer } from "../view/actions";
import { abstractLabel, traitLabel, useTraits, type ClassProps } from "./useTraits";
import "./Badges.css";

interface BadgeProps {
  label: string;
  status?: string;
  doubtful?: boolean;
  onClick?: () => void;
}

function Badge({
  label,
  status,
  doubtful = false,
  onClick = () => explainTrait(label),
}: BadgeProps): ReactNode {
  return (
    <button
      type="button"
      className="trait-badge"
      data-status={doubtful ? "doubt" : status}
      onClick={onClick}
    >
      {label}
      {doubtful && "?"}
    </button>
  );
}

/** What is special about a class. An ordinary one has no badges. */
export function Badges({ classes, info }: ClassProps): ReactNode {
  const { traits, abstract } = useTraits({ classes, info });
  const abstractBadge = abstract && abstractLabel(info, abstract);
  const badges: BadgeProps[] = [
    ...(abstractBadge && abstractBadge !== "concrete"
      ? [{ label: abstractBadge, doubtful: abstract.instantiable === null }]
      : []),
    ...(isException(info) ? [{ label: "exception" }] : []),
    ...(info.registeredWith
      ? [{ label: "virtual subclass", onClick: () => showDrawer("subclass") }]
      : []),
    ...traits
      .filter(({ quiet }) => !quiet)
      .map((trait) => ({
        label: traitLabel(trait),
        status: trait.status,
        doubtful: traitDoubts(trait).length > 0,
      })),
  ];
  if (badges.length === 0) return null;
  return (
    <div className="trait-badges" role="group" aria-label="Badges">
      {badges.map((badge, index) => (
        <Badge key={index} {...badge} />
      ))}
    </div>
  );
}
