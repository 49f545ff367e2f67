import { lazy, Suspense, useEffect, useMemo, useState, type ReactNode } from "react";
import { classOf, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { findDeclaration } from "../../core/queries/find/focus";
import { answerLookup } from "../../core/queries/lookup/answer";
import { operatorMethod } from "../../core/queries/lookup/operators";
import { lineage } from "../../core/queries/lookup/owners";
import type { LookupTarget } from "../../core/queries/lookup/trace";
import { useAnalysis } from "../analysis/store";
import { SegmentedControl, type Segment } from "../controls/SegmentedControl";
import { shownObjects, useObjects, useSelectedObject } from "../objects/store";
import { OverridesLink } from "../overrides/OverridesLink";
import { showSpotlight } from "../selection/spotlight";
import { setLookupQuery, setLookupTarget } from "../view/actions";
import type { View } from "../view/fields";
import { useView } from "../view/store";
import { Answer } from "./Answer";
import { Chain } from "./Chain";
import { chainSpotlight, traceSpotlight } from "./spotlights";
import { Trace } from "./Trace";
import "./LookupView.css";

const FlowView = lazy(() => import("../flow/FlowView"));

function targetsFor(objectName = "an instance"): Segment<View["lookupTarget"]>[] {
  return [
    { value: "instance", label: `On ${objectName}` },
    { value: "class", label: "On the class" },
  ];
}

const DOTTED_NAME = /^\.?((?:[\p{XIDS}_]\p{XIDC}*\.)*[\p{XIDS}_]\p{XIDC}*)(?:\(\))?$/u;

/** Drops a first part that stands for the instance or the class, as in `self.save` or `Cart.save`. */
function nameIn(text: string, classes: ClassMap, info: ClassInfo): string | undefined {
  const path = DOTTED_NAME.exec(text)?.[1];
  const [head = "", ...rest] = path?.split(".") ?? [];
  if (rest.length === 0 || findDeclaration(classes, info, head)) return path;
  const isReceiver =
    /^\p{Ll}/u.test(head) || lineage(classes, info).some(({ name }) => name === head);
  return isReceiver ? rest.join(".") : path;
}

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export function LookupView({ classes, info }: Props): ReactNode {
  const query = useView((state) => state.query);
  const target = useView((state) => state.lookupTarget);
  const object = useSelectedObject(info.id);
  const isFlowOpen = useView((state) => state.isFlowOpen);
  const text = query.trim();
  const isOperator = operatorMethod(text) !== null;
  const name = isOperator ? text : nameIn(text, classes, info);
  const field = (
    <input
      className="text-field lookup-query"
      aria-label="Name to look up"
      placeholder="A name, len(x) or x + y"
      autoFocus={query === "" && document.hasFocus()}
      autoComplete="off"
      spellCheck={false}
      value={query}
      onChange={(event) => setLookupQuery(event.target.value)}
    />
  );
  const explanation = name ? (
    <Explanation classes={classes} info={info} name={name} on={isOperator ? "operator" : target} />
  ) : (
    <p className="lookup-part quiet">
      {text && "That is neither a name nor an operator. "}
      Type any name, or an expression such as <code>len(x)</code>, <code>x[0]</code> or{" "}
      <code>x + y</code>.
    </p>
  );
  if (isFlowOpen)
    return (
      <Suspense>
        <FlowView
          classes={classes}
          info={info}
          name={operatorMethod(text) ?? name ?? ""}
          field={field}
          otherwise={explanation}
        />
      </Suspense>
    );
  return (
    <>
      <div className="drawer-tools">
        {field}
        {isOperator ? (
          <span className="quiet">x is an instance of {info.label}</span>
        ) : (
          <SegmentedControl
            label="Where to look"
            segments={targetsFor(object?.name)}
            value={target}
            onChange={setLookupTarget}
          />
        )}
      </div>
      {explanation}
    </>
  );
}

function Explanation({
  classes,
  info,
  name,
  on,
}: Props & { name: string; on: LookupTarget }): ReactNode {
  const python = useAnalysis((state) => state.python);
  const relations = useAnalysis((state) => state.analysis?.facts.relations);
  const objects = useObjects(shownObjects);
  const object = useSelectedObject(info.id);
  const { trace, chain, doubts } = useMemo(
    () => answerLookup(classes, info.id, name, on, { python, relations, object, objects }),
    [classes, info, name, on, python, relations, object, objects],
  );

  const [pointingAtTrace, setPointingAtTrace] = useState(false);
  useEffect(
    () =>
      showSpotlight(
        chain && !pointingAtTrace && trace.result.kind !== "unknown"
          ? chainSpotlight(chain)
          : traceSpotlight(classes, trace),
      ),
    [classes, chain, trace, pointingAtTrace],
  );
  return (
    <div className="drawer-scroll lookup" key={`${info.id} ${name}`}>
      <Answer classes={classes} trace={trace} />
      <OverridesLink classes={classes} info={info} name={on === "operator" ? trace.name : name} />
      <div
        className="lookup-part"
        onPointerEnter={() => setPointingAtTrace(true)}
        onPointerLeave={() => setPointingAtTrace(false)}
      >
        <Trace trace={trace} />
      </div>
      {chain && (
        <div className="lookup-part">
          <Chain
            classes={classes}
            info={classOf(classes, trace.classId)}
            chain={chain}
            doubts={doubts.slice(trace.doubts.length)}
          />
        </div>
      )}
    </div>
  );
}
