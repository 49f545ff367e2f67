import { lazy, Suspense, useRef, type ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import type { ShownOrder } from "../../core/model/view";
import { underC3 } from "../../core/queries/orders/classic";
import { tutorialOrder } from "../../core/queries/orders/tutorialOrder";
import { ClassName } from "../controls/ClassName";
import { Notice } from "../controls/Notice";
import { Pane } from "../controls/Pane";
import { SegmentedControl, type Segment } from "../controls/SegmentedControl";
import { showOrder, showTopic, showTutorial } from "../view/actions";
import { useView } from "../view/store";
import { ClassFacts } from "./ClassFacts";
import { Doubts } from "./Doubts";
import type { Topic } from "./explanations/Explanation";
import { OrderComparison } from "./OrderComparison";
import { Playback } from "./Playback";
import { RunFact } from "./RunFact";
import { SearchResult } from "./SearchResult";
import { Verdict } from "./Verdict";
import "./OrdersPane.css";

const Explanation = lazy(() => import("./explanations/Explanation"));
const WhyItFails = lazy(() => import("./explanations/WhyItFails"));

const SHOWN: readonly Segment<ShownOrder>[] = [
  { value: "depthFirst", label: "Depth-first" },
  { value: "c3", label: "C3" },
  { value: "both", label: "Both" },
];

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export function OrdersPane({
  classes,
  info,
  lastLink,
}: Props & { lastLink?: ReactNode }): ReactNode {
  const opened = useView((state) => state.topic);
  /** The link that gets the focus back when its explanation closes. */
  const returning = useRef<Topic | null>(null);
  const hasStatement = info.source !== undefined && !info.source.isFromCall;
  const topic = opened === "whatIf" && !hasStatement ? null : opened;
  const link = (wanted: Topic, label: string): ReactNode => (
    <button
      type="button"
      className="link"
      ref={(button) => {
        if (returning.current !== wanted || !button) return;
        returning.current = null;
        button.focus();
      }}
      onClick={() => showTopic(wanted)}
    >
      {label}
    </button>
  );
  const close = (): void => {
    returning.current = topic;
    showTopic(null);
  };
  const hasBases = info.bases.length > 0;
  const links = (
    <>
      {hasBases && underC3(classes, info).mro && link("why", "Why first?")}
      {hasBases && link("merge", "Merge steps")}
      {lastLink}
    </>
  );
  return (
    <Pane
      name="Lookup orders"
      className="orders"
      subject={`${info.id} ${topic}`}
      heading={<ClassHeading info={info} />}
      tools={hasStatement && !topic && link("whatIf", "What if…")}
    >
      <Suspense>
        {topic ? (
          <Explanation classes={classes} info={info} topic={topic} onClose={close} />
        ) : (
          <Overview classes={classes} info={info} links={links} />
        )}
      </Suspense>
    </Pane>
  );
}

function Overview({ classes, info, links }: Props & { links: ReactNode }): ReactNode {
  const tutorialShown = useView((state) => state.tutorial);
  const tutorial = tutorialShown ? tutorialOrder(classes, info) : null;
  const shown = useView((state) => state.order);
  const attribute = useView((state) => state.attribute);
  const lengths = {
    depthFirst: info.depthFirst.length,
    c3: underC3(classes, info).mro?.length ?? 0,
  };
  const steps = shown === "both" ? Math.max(lengths.depthFirst, lengths.c3) : lengths[shown];
  return (
    <div className="orders-content">
      {info.error && (
        <Notice tone="error" title={`Python cannot create ${info.label}.`}>
          <pre>{info.error.message}</pre>
        </Notice>
      )}
      <Suspense>{info.error && <WhyItFails classes={classes} info={info} />}</Suspense>
      <RunFact info={info} />
      <Doubts info={info} />
      <ClassFacts classes={classes} info={info} />
      <div className="orders-tools">
        <SegmentedControl
          label="Order drawn on the graph"
          segments={SHOWN}
          value={shown}
          onChange={showOrder}
        />
        <Playback key={steps} steps={steps} />
      </div>
      <OrderComparison classes={classes} info={info} attribute={attribute} tutorial={tutorial} />
      <div className="orders-links">
        <button
          type="button"
          className="link"
          aria-pressed={tutorialShown}
          onClick={() => showTutorial(!tutorialShown)}
        >
          Tutorials’ rule
        </button>
        {links}
      </div>
      {tutorial && (
        <Notice
          tone="doubt"
          title="“Depth-first, keeping the last occurrence” is not Python’s rule."
        >
          {tutorial.note}
        </Notice>
      )}
      {attribute !== null && <SearchResult classes={classes} info={info} name={attribute} />}
      <Verdict classes={classes} info={info} chosen={attribute} />
    </div>
  );
}

function ClassHeading({ info }: { info: ClassInfo }): ReactNode {
  const bases = info.source?.writtenBases.map(({ text }) => text).join(", ");
  const statement = bases ? `${info.name}(${bases})` : info.label;
  return (
    <code className="orders-class" title={statement}>
      <b>{info.name}</b>
      <wbr />
      {bases && <ClassName name={`(${bases})`} />}
    </code>
  );
}
