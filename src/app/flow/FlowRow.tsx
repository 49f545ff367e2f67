import { ChevronDown, ChevronRight } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { locationOf } from "../../core/model/classes";
import { lineTags, type FlowLine } from "../../render/flow/lines";
import { whereIs, type FlowNode } from "../../render/flow/outline";
import { toggleFlowFold } from "../view/actions";

interface Props {
  line: FlowLine;
  noted: readonly number[];
  reasons: readonly string[];
  describedBy: string | undefined;
  isChosen: boolean;
  isTabStop: boolean;
  onChoose: (node: FlowNode) => void;
  /** Its slice of the lanes. */
  children: ReactNode;
}

export function FlowRow(props: Props): ReactNode {
  const { line, noted, reasons, describedBy, isChosen, isTabStop, onChoose, children } = props;
  const { node, ancestors, isFolded } = line;
  const { definition } = node;
  const siblings = ancestors.at(-1)?.children ?? [node];
  const canFold = node.children.length > 0;
  const Chevron = isFolded ? ChevronRight : ChevronDown;
  const location = definition && locationOf(definition.owner, definition.attribute);
  const hint = [definition && whereIs(definition), ...node.doubts.map((doubt) => reasons[doubt])];
  return (
    <div
      role="treeitem"
      className="flow-row"
      data-kind={node.kind}
      aria-level={ancestors.length + 1}
      aria-posinset={siblings.indexOf(node) + 1}
      aria-setsize={siblings.length}
      aria-expanded={canFold ? !isFolded : undefined}
      aria-selected={isChosen}
      aria-describedby={describedBy}
      tabIndex={isTabStop ? 0 : -1}
      title={hint.filter(Boolean).join("\n")}
      onClick={() => onChoose(node)}
    >
      {children}
      <span className="flow-indent" style={{ width: `${ancestors.length}em` }} />
      <span className="flow-fold" aria-hidden onClick={() => canFold && toggleFlowFold(node.key)}>
        {canFold && <Chevron size={14} />}
      </span>
      <span className="flow-words">
        <span className="flow-name">
          <span>{node.lead}</span>
          <b>{node.name}</b>
        </span>{" "}
        {definition && <span className="quiet">{definition.owner.label} </span>}
        {lineTags(line, noted).map(({ text, tone }, index) => (
          <Fragment key={index}>
            <span className="drawer-tag" data-tone={tone}>
              {text}
            </span>{" "}
          </Fragment>
        ))}
        {location && <span className="flow-place quiet">{location.split("/").at(-1)}</span>}
      </span>
    </div>
  );
}
