import { ArrowLeft } from "lucide-react";
import { lazy, Suspense, type ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../../core/model/classes";
import { IconButton } from "../../controls/Button";
import { useEscape } from "../../keyboard/useEscape";
import { MergeSteps } from "./MergeSteps";
import { WhyFirst } from "./WhyFirst";
import "./Explanation.css";

const WhatIf = lazy(() => import("../whatIf/WhatIf"));

const TOPICS = {
  merge: { title: "C3, step by step", View: MergeSteps },
  why: { title: "Why is this one first?", View: WhyFirst },
  whatIf: { title: "What if the class were different?", View: WhatIf },
};

export type Topic = keyof typeof TOPICS;

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  topic: Topic;
  onClose: () => void;
}

/** Takes the place of the two orders, as the column has no room for both. */
export default function Explanation({ classes, info, topic, onClose }: Props): ReactNode {
  const { title, View } = TOPICS[topic];
  useEscape(onClose);
  return (
    <div className="orders-content" role="group" aria-label={title}>
      <div className="explanation-title">
        <IconButton
          icon={ArrowLeft}
          label="Back to the orders"
          autoFocus={document.hasFocus()}
          onClick={onClose}
        />
        <h3>{title}</h3>
      </div>
      <Suspense>
        <View classes={classes} info={info} />
      </Suspense>
    </div>
  );
}
