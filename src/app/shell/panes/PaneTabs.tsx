import { Code, ListOrdered, Network } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { moveFocus } from "../../controls/moveFocus";
import { ExampleNote } from "../../examples/ExampleNote";
import { Inspector } from "../../inspector/Inspector";
import { isBusy, useRun } from "../../run/store";
import { useNavigation } from "../../selection/navigation";
import { ServedNotice } from "../../served/ServedNotice";
import { useView } from "../../view/store";
import { CodeColumn } from "./CodeColumn";
import { Stage } from "./Stage";
import "./PaneTabs.css";

const TABS = [
  { name: "Code", Icon: Code, Content: CodeColumn },
  { name: "Graph", Icon: Network, Content: Stage },
  { name: "Inspector", Icon: ListOrdered, Content: Inspector },
] as const;

/** One pane at a time, for a phone. The others keep their size and state out of sight. */
export function PaneTabs(): ReactNode {
  const [shown, setShown] = useState<(typeof TABS)[number]["name"]>("Graph");
  useEffect(
    () => useRun.subscribe((now, before) => isBusy(now) && !isBusy(before) && setShown("Code")),
    [],
  );
  useEffect(
    () => useView.subscribe((now, before) => now.drawer && !before.drawer && setShown("Graph")),
    [],
  );
  useEffect(() => useNavigation.subscribe(({ target }) => target?.focus && setShown("Code")), []);
  return (
    <main className="pane-tabs">
      <ExampleNote />
      {TABS.map(({ name, Content }) => (
        <div key={name} role="tabpanel" aria-label={name} inert={name !== shown}>
          {name === shown && name !== "Code" && <ServedNotice />}
          <Content />
        </div>
      ))}
      <div
        role="tablist"
        aria-label="Panes"
        onKeyDown={(event) => moveFocus(event, "tab", "horizontal")}
      >
        {TABS.map(({ name, Icon }) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={name === shown}
            onClick={() => setShown(name)}
          >
            <Icon size={16} aria-hidden />
            {name}
          </button>
        ))}
      </div>
    </main>
  );
}
