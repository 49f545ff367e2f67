import type { ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../model/classes";
import { underC3 } from "../../query/classic";
import { useOrderView, type ShownOrder } from "../../state/orderView";
import { useSelection } from "../../state/selection";
import { Notice } from "../controls/Notice";
import { Pane } from "../controls/Pane";
import { SegmentedControl, type Segment } from "../controls/SegmentedControl";
import { ClassFacts } from "./ClassFacts";
import { Doubts } from "./Doubts";
import { OrderComparison } from "./OrderComparison";
import { Playback } from "./Playback";
import { SearchResult } from "./SearchResult";
import { Verdict } from "./Verdict";
import "./OrdersPane.css";

const SHOWN: readonly Segment<ShownOrder>[] = [
  { value: "depthFirst", label: "Depth-first" },
  { value: "c3", label: "C3" },
  { value: "both", label: "Both" },
];

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export function OrdersPane({ classes, info }: Props): ReactNode {
  const shown = useOrderView((state) => state.shown);
  const attribute = useSelection((state) => state.attribute);
  const lengths = {
    depthFirst: info.depthFirst.length,
    c3: underC3(classes, info).mro?.length ?? 0,
  };
  const steps = shown === "both" ? Math.max(lengths.depthFirst, lengths.c3) : lengths[shown];
  return (
    <Pane name="Lookup orders" className="orders" heading={<ClassHeading info={info} />}>
      <div className="orders-content" key={info.id}>
        {info.error && (
          <Notice tone="error" title={`Python cannot create ${info.name}.`}>
            <pre>{info.error.message}</pre>
          </Notice>
        )}
        <Doubts info={info} />
        <ClassFacts classes={classes} info={info} />
        <div className="orders-tools">
          <SegmentedControl
            label="Order drawn on the graph"
            segments={SHOWN}
            value={shown}
            onChange={(value) => useOrderView.setState({ shown: value })}
          />
          <Playback key={steps} steps={steps} />
        </div>
        <OrderComparison classes={classes} info={info} attribute={attribute} />
        {attribute !== null && <SearchResult classes={classes} info={info} name={attribute} />}
        <Verdict classes={classes} info={info} chosen={attribute} />
      </div>
    </Pane>
  );
}

function ClassHeading({ info }: { info: ClassInfo }): ReactNode {
  const bases = info.source?.writtenBases.map(({ text }) => text).join(", ");
  const statement = bases ? `${info.name}(${bases})` : info.name;
  return (
    <code className="orders-class" title={statement}>
      <b>{info.name}</b>
      {bases && `(${bases})`}
    </code>
  );
}
