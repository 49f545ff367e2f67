import type { ReactNode } from "react";
import type { ClassId, ClassInfo, ClassMap } from "../../../core/model/classes";
import { aftermathOf, reorderFix, statementWith } from "../../../core/queries/bases/reorder";
import { ownerChanges } from "../../../core/queries/orders/ownerChanges";
import { Button } from "../../controls/Button";
import { Notice } from "../../controls/Notice";
import { analysedText, applyFix } from "../../problems/fixes";
import { tryBases } from "../../view/actions";
import { useView } from "../../view/store";
import { BaseSorter } from "./BaseSorter";
import { Caveats } from "./Caveats";
import { Chips } from "./Chips";
import { useSpotlightOf } from "./useSpotlightOf";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

/** The trial starts afresh when the statement no longer has its bases. */
function orderOf(labels: readonly string[], tried: readonly string[] | null): number[] {
  const order: number[] = [];
  for (const base of tried ?? []) {
    order.push(labels.findIndex((label, index) => label === base && !order.includes(index)));
  }
  return order.length === labels.length && !order.includes(-1) ? order : [...labels.keys()];
}

export function WhatIf({ classes, info }: Props): ReactNode {
  const labels = info.source?.writtenBases.map(({ text }) => text) ?? [];
  const tried = useView((state) => state.trialBases);
  const order = orderOf(labels, tried);
  const setOrder = (next: readonly number[]): void =>
    tryBases(next.flatMap((index) => labels[index] ?? []));
  const changed = order.some((base, index) => base !== index);
  const { orders, broken } = aftermathOf(classes, info, order);
  const mro = orders.get(info.id) ?? null;
  const text = info.source && analysedText(info.source.file);
  const fix = text === undefined ? null : reorderFix(info, order, text);
  const isMoved = (id: ClassId, index: number): boolean => changed && info.mro?.[index] !== id;
  useSpotlightOf({
    marks: mro?.map((id, index) => ({
      id,
      tone: isMoved(id, index) ? "active" : "quiet",
      label: `${index + 1}${info.mro && isMoved(id, index) ? ` · was ${info.mro.indexOf(id) + 1}` : ""}`,
    })) ?? [{ id: info.id, tone: "blocked", label: "no order" }],
    arrows: mro?.slice(1).map((to, index) => ({ from: mro[index] ?? to, to })) ?? [],
    legend: { title: "What if", solid: "Next in the order" },
  });
  const kind = info.error?.kind;
  const caveats = [
    info.doubts.length > 0 && "This holds only as far as the classes are known.",
    kind && kind !== "inconsistent-mro" && `${info.label} fails for another reason than its order.`,
    !fix && "This statement cannot be edited from here.",
  ].filter((caveat) => typeof caveat === "string");
  return (
    <>
      <Caveats caveats={caveats} />
      <BaseSorter labels={labels} order={order} onChange={setOrder} />
      <div className="verdict" aria-live="polite">
        {mro ? (
          <Chips
            classes={classes}
            label={changed ? "New order" : "Order now"}
            ids={mro}
            numbered
            stateOf={(id, index) => (isMoved(id, index) ? "moved" : undefined)}
          />
        ) : (
          <Notice tone="error" title={`Python would reject ${statementWith(info, order)}.`} />
        )}
        {changed && mro && info.mro && <Changes classes={classes} before={info.mro} after={mro} />}
        {changed && broken.length > 0 && (
          <Notice
            tone="error"
            title={`This would break ${broken.map(({ label }) => label).join(", ")}.`}
          />
        )}
      </div>
      <div>
        <Button disabled={!changed || !mro || !fix} onClick={() => fix && applyFix(fix)}>
          Apply to the code
        </Button>
      </div>
    </>
  );
}

interface ChangesProps {
  classes: ClassMap;
  before: readonly ClassId[];
  after: readonly ClassId[];
}

function Changes({ classes, before, after }: ChangesProps): ReactNode {
  const changes = ownerChanges(classes, before, after);
  if (changes.length === 0) return <p className="quiet">No known attribute changes its owner.</p>;
  return (
    <ul className="demands" aria-label="Changed owners">
      {changes.map(({ name, from, to }) => (
        <li key={name}>
          <div>
            <code>{name}</code> would come from <b>{to.label}</b>, not {from.label}.
          </div>
        </li>
      ))}
    </ul>
  );
}
