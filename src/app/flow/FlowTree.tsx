import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { placeOf } from "../../core/queries/find/focus";
import { notedDoubts, type FlowLine } from "../../render/flow/lines";
import { whereIs, type FlowNode, type FlowOutline } from "../../render/flow/outline";
import { goTo } from "../selection/navigation";
import { chooseFlowStep, toggleFlowFold } from "../view/actions";
import { useView } from "../view/store";
import { FlowRow } from "./FlowRow";
import { LaneHeads, LaneSlice, placeLanes } from "./Lanes";

function choose({ key, definition }: FlowNode): void {
  chooseFlowStep(key);
  const place = definition && placeOf(definition.owner, definition.attribute);
  if (place) goTo(place);
}

/** The index of the line that a key leads to, or "toggle". The keys are those of any tree. */
function answerTo(key: string, lines: readonly FlowLine[], at: number): number | "toggle" | null {
  const line = lines[at];
  if (!line) return null;
  const isOpen = line.node.children.length > 0 && !line.isFolded;
  switch (key) {
    case "ArrowDown":
      return at + 1;
    case "ArrowUp":
      return at - 1;
    case "Home":
      return 0;
    case "End":
      return lines.length - 1;
    case "ArrowRight":
      return line.isFolded ? "toggle" : at + Number(isOpen);
    case "ArrowLeft":
      return isOpen ? "toggle" : lines.findIndex(({ node }) => node === line.ancestors.at(-1));
    case "Enter":
    case " ":
      return at;
    default:
      return null;
  }
}

interface Props {
  outline: FlowOutline;
  lines: readonly FlowLine[];
}

export function FlowTree({ outline, lines }: Props): ReactNode {
  const chosen = useView((state) => state.flowStep);
  const at = Math.max(
    lines.findIndex(({ node }) => node.key === chosen),
    0,
  );
  const scroller = useRef<HTMLDivElement>(null);
  const tree = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    setRoom(element.offsetWidth);
    const observer = new ResizeObserver(() => setRoom(element.offsetWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    // The link that opened the flow is gone, and took the focus with it.
    if (document.hasFocus() && document.activeElement === document.body)
      tree.current?.querySelector<HTMLElement>("[tabindex='0']")?.focus();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
    const answer = isShortcut ? null : answerTo(event.key, lines, at);
    if (answer === null) return;
    event.preventDefault();
    const node = lines[answer === "toggle" ? at : answer]?.node;
    if (!node) return;
    if (answer === "toggle") return toggleFlowFold(node.key);
    choose(node);
    tree.current?.querySelectorAll<HTMLElement>("[role=treeitem]")[answer]?.focus();
  };

  const lanes = placeLanes(outline, lines, room);
  const noted = notedDoubts(lines);
  const notesId = useId();
  const noteId = (doubt: number): string => `${notesId}-${doubt}`;
  const chosenLine = lines[at]?.node.key === chosen ? lines[at] : undefined;
  const definition = chosenLine?.node.definition;
  return (
    <div className="drawer-scroll flow" ref={scroller}>
      <div className="flow-head">
        <LaneHeads lanes={lanes} lit={chosenLine?.node.lane ?? null} />
        <span className="quiet">
          {definition ? whereIs(definition) : "A lane for each class, in C3 order"}
        </span>
      </div>
      <div role="tree" aria-label={outline.title} ref={tree} onKeyDown={onKeyDown}>
        {lines.map((line, index) => (
          <FlowRow
            key={line.node.key}
            line={line}
            noted={noted}
            reasons={outline.reasons}
            describedBy={line.node.doubts.map(noteId).join(" ") || undefined}
            isChosen={line === chosenLine}
            isTabStop={index === at}
            onChoose={choose}
          >
            <LaneSlice lanes={lanes} line={line} next={lines[index + 1]} />
          </FlowRow>
        ))}
      </div>
      {noted.length > 0 && (
        <ol className="flow-notes" aria-label="Doubts">
          {noted.map((doubt, index) => (
            <li key={doubt} id={noteId(doubt)}>
              <span className="drawer-tag" data-tone="doubt">
                doubt {index + 1}
              </span>{" "}
              {outline.reasons[doubt]}
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
