import { ArrowLeft } from "lucide-react";
import { useEffect, useMemo, type ReactNode } from "react";
import { flushSync } from "react-dom";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { flowOf } from "../../core/queries/flow/flow";
import { flowLines, foldingDepth } from "../../render/flow/lines";
import { outlineFlow, type FlowOutline } from "../../render/flow/outline";
import { Button, IconButton } from "../controls/Button";
import { Menu } from "../controls/Menu";
import { showSpotlight } from "../selection/spotlight";
import { setFlowFolds, showFlow } from "../view/actions";
import { useView } from "../view/store";
import { flowExports } from "./exports";
import { FlowTree } from "./FlowTree";
import { flowSpotlight } from "./spotlight";
import "./FlowView.css";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  name: string;
  /** The field that holds the name. */
  field: ReactNode;
  /** Shown for a name that has no flow. */
  otherwise: ReactNode;
}

/** The button goes with the flow, so the focus returns to the link that opens it. */
function backToTrace(): void {
  flushSync(() => showFlow(false));
  const link = document.querySelector<HTMLElement>(".chain-title button");
  (link ?? document.querySelector<HTMLElement>(".lookup-query"))?.focus();
}

export default function FlowView({ classes, info, name, field, otherwise }: Props): ReactNode {
  const outline = useMemo(() => {
    const flow = flowOf(classes, info.id, name);
    return flow && outlineFlow(classes, flow);
  }, [classes, info, name]);
  const toggled = useView((state) => state.flowFolds);
  const depth = useMemo(() => (outline ? foldingDepth(outline.root) : 0), [outline]);
  const lines = useMemo(() => {
    const keys = new Set(toggled);
    return outline ? flowLines(outline.root, ({ key }, at) => at >= depth !== keys.has(key)) : [];
  }, [outline, toggled, depth]);

  const isAnyFolded = lines.some(({ isFolded }) => isFolded);
  const foldFrom = ({ root }: FlowOutline, wanted: number): void =>
    setFlowFolds(
      flowLines(root)
        .filter(({ node }) => node.children.length > 0)
        .filter(({ ancestors: { length } }) => length >= wanted !== length >= depth)
        .map(({ node }) => node.key),
    );

  const chosen = useView((state) => state.flowStep);
  useEffect(
    () => (outline ? showSpotlight(flowSpotlight(outline, lines, chosen)) : undefined),
    [outline, lines, chosen],
  );

  return (
    <>
      <div className="drawer-tools flow-tools">
        <IconButton icon={ArrowLeft} label="Back to the trace" onClick={backToTrace} />
        {field}
        {outline && (
          <>
            <Button onClick={() => foldFrom(outline, isAnyFolded ? Infinity : 1)}>
              {isAnyFolded ? "Unfold all" : "Fold all"}
            </Button>
            <Menu
              label="Export flow"
              items={() => flowExports(`${info.name}-${name}`, outline, lines)}
            />
          </>
        )}
      </div>
      {outline ? <FlowTree key={outline.title} outline={outline} lines={lines} /> : otherwise}
    </>
  );
}
