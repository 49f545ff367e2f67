import { useMemo, type ReactNode } from "react";
import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../../core/model/classes";
import { whyBefore, type Demand } from "../../../core/queries/orders/demands";
import {
  describeChoice,
  mergeStory,
  type MergeStory,
} from "../../../core/queries/orders/mergeStory";
import { askAboutPair } from "../../view/actions";
import { useView } from "../../view/store";
import { Caveats } from "./Caveats";
import { DemandList } from "./DemandList";
import { useSpotlightOf } from "./useSpotlightOf";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export function WhyFirst({ classes, info }: Props): ReactNode {
  const story = useMemo(() => mergeStory(classes, info), [classes, info]);
  if (typeof story === "string") return <p>{story}</p>;
  if (story.steps.at(-1)?.kind === "stuck")
    return <p>{info.label} has no C3 order to ask about.</p>;
  return <Question classes={classes} info={info} story={story} />;
}

/** The two classes on which the orders part are the likeliest question. */
function likeliestPair(info: ClassInfo, order: readonly ClassId[]): ClassId[] {
  const parting = info.depthFirst.findIndex((id, index) => id !== order[index]);
  if (parting >= 0) return [order, info.depthFirst].flatMap((each) => each[parting] ?? []);
  return order.length > 3 ? order.slice(1, 3) : order.slice(0, 2);
}

function verdictOn(demands: readonly Demand[], first: string, second: string): string {
  if (demands.some(({ kind }) => kind === "settled")) {
    return `${first} comes before ${second} because of an order that an ancestor has already settled:`;
  }
  const cause = demands.length === 1 ? "one statement forces" : "this chain of statements forces";
  return `${first} comes before ${second} because ${cause} it:`;
}

function Question({ classes, info, story }: Props & { story: MergeStory }): ReactNode {
  const { order, caveats } = story;
  const asked = useView((state) => state.pair);
  const pair =
    asked?.length === 2 && asked.every((id) => order.includes(id))
      ? asked
      : likeliestPair(info, order);
  const [first = info.id, second = first] = order.filter((id) => pair.includes(id));
  const demands = useMemo(
    () => whyBefore(classes, info, first, second),
    [classes, info, first, second],
  );
  useSpotlightOf({
    marks: [
      { id: first, tone: "active", label: "first" },
      { id: second, tone: "active", label: "later" },
      ...(demands ?? [])
        .filter(({ kind }) => kind !== "inherits")
        .map(({ by }) => ({ id: by, tone: "quiet" as const, label: "demands it" })),
    ],
    arrows: demands?.map(({ before, after }) => ({ from: before, to: after })) ?? [
      { from: first, to: second, dashed: true },
    ],
    legend: { title: "Why first", solid: "Must come before", dashed: "Only preferred" },
  });
  const nameOf = (id: ClassId): string => classOf(classes, id).label;
  // Choosing the other side's class swaps the two, so they always differ.
  const choose = (side: number, id: ClassId): void =>
    askAboutPair(pair.includes(id) ? pair.toReversed() : pair.with(side, id));
  const picker = (side: number, label: string): ReactNode => (
    <select
      className="text-field"
      aria-label={label}
      value={pair[side]}
      onChange={(event) => choose(side, event.target.value)}
    >
      {order.map((id, index) => (
        <option key={id} value={id}>
          {index + 1}. {nameOf(id)}
        </option>
      ))}
    </select>
  );
  return (
    <>
      <Caveats caveats={caveats} />
      <div className="why-pair">
        {picker(0, "One class")} and {picker(1, "The other class")}
      </div>
      <p className="finding" role="status">
        {demands
          ? verdictOn(demands, nameOf(first), nameOf(second))
          : `No class statement forces ${nameOf(first)} before ${nameOf(second)}. ${describeChoice(classes, story, first, second)}`}
      </p>
      {demands && <DemandList classes={classes} label="Reasons" demands={demands} />}
    </>
  );
}
