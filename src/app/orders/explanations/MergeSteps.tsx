import { ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import type { ClassId, ClassInfo, ClassMap } from "../../../core/model/classes";
import type { Spotlight } from "../../../core/model/spotlight";
import { describeStep, mergeStory, type MergeStory } from "../../../core/queries/orders/mergeStory";
import { IconButton } from "../../controls/Button";
import { showMergeStep } from "../../view/actions";
import { useView } from "../../view/store";
import { Caveats } from "./Caveats";
import { Chips, type ChipState } from "./Chips";
import { useSpotlightOf } from "./useSpotlightOf";

const STEP_MS = 1600;

type Step = MergeStory["steps"][number];

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

function spotlightOf({ order, lists }: MergeStory, step: Step): Spotlight {
  const marks: Spotlight["marks"] = order.slice(0, step.taken + 1).map((id, index) => {
    const isNew = step.kind === "take" && id === step.head;
    return { id, tone: isNew ? "active" : "done", label: `${index + 1}${isNew ? " · taken" : ""}` };
  });
  const arrows: Spotlight["arrows"] = [];
  if (step.kind === "block") {
    marks.push({ id: step.head, tone: "blocked", label: "must wait" });
    marks.push({ id: step.behind, tone: "active", label: "is ahead" });
    arrows.push({ from: step.behind, to: step.head });
  } else if (step.kind === "stuck") {
    const heads = step.positions.flatMap((position, list) => lists[list]?.ids[position] ?? []);
    for (const id of heads) marks.push({ id, tone: "blocked", label: "must wait" });
  }
  return { marks, arrows, legend: { title: "C3 merge", solid: "Must come before" } };
}

function chipState(step: Step, list: number, id: ClassId, index: number): ChipState | undefined {
  const position = step.positions[list] ?? 0;
  if (index < position) return "gone";
  if (step.kind === "stuck") return index === position ? "blocking" : undefined;
  if ((step.kind !== "take" && step.kind !== "block") || id !== step.head) return undefined;
  return index === position ? "tried" : "blocking";
}

export function MergeSteps({ classes, info }: Props): ReactNode {
  const story = useMemo(() => mergeStory(classes, info), [classes, info]);
  if (typeof story === "string") return <p>{story}</p>;
  return <Player classes={classes} info={info} story={story} />;
}

function Player({ classes, info, story }: Props & { story: MergeStory }): ReactNode {
  const wanted = useView((state) => state.mergeStep);
  const [started, setStarted] = useState(false);
  const last = story.steps.length - 1;
  const index = Math.min(wanted, last);
  const step = story.steps[index];
  const playing = started && index < last;
  useSpotlightOf(step ? spotlightOf(story, step) : null);
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => showMergeStep(useView.getState().mergeStep + 1), STEP_MS);
    return () => clearInterval(timer);
  }, [playing]);
  if (!step) return null;

  const moveTo = (target: number): void => {
    setStarted(false);
    showMergeStep(Math.max(0, target));
  };
  const toggle = (): void => {
    if (index === last) showMergeStep(0);
    setStarted(!playing);
  };
  return (
    <>
      <Caveats caveats={story.caveats} />
      <div className="playback merge-player">
        <input
          type="range"
          aria-label="Merge step"
          min={1}
          max={last + 1}
          value={index + 1}
          onChange={(event) => moveTo(event.target.valueAsNumber - 1)}
        />
        <span className="quiet">
          {index + 1}/{last + 1}
        </span>
        <IconButton icon={ChevronLeft} label="Step back" onClick={() => moveTo(index - 1)} />
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? "Pause" : "Play step by step"}
          onClick={toggle}
        />
        <IconButton icon={ChevronRight} label="Step forward" onClick={() => moveTo(index + 1)} />
      </div>
      <p className="finding merge-sentence" role="status" data-kind={step.kind}>
        {describeStep(classes, info, story, step)}
      </p>
      <div className="chip-table">
        {story.lists.map(({ label, ids }, list) => (
          <Chips
            key={list}
            classes={classes}
            label={label}
            ids={ids}
            stateOf={(id, place) => chipState(step, list, id, place)}
          />
        ))}
        <Chips
          classes={classes}
          label="Order so far"
          ids={story.order.slice(0, step.taken + 1)}
          numbered
          stateOf={(id) => (step.kind === "take" && id === step.head ? "moved" : undefined)}
        />
      </div>
    </>
  );
}
