import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { ExampleNote } from "../../examples/ExampleNote";
import { Inspector } from "../../inspector/Inspector";
import { CodeColumn } from "./CodeColumn";
import { Stage } from "./Stage";
import type { Fold } from "./useFold";

/** The panes side by side, for a wide screen. */
export function Columns({ code, inspector }: { code: Fold; inspector: Fold }): ReactNode {
  return (
    <main>
      <Group>
        <Panel
          className="app-panel"
          defaultSize="27%"
          minSize={220}
          inert={code.folded}
          {...code.panel}
        >
          <CodeColumn>
            <ExampleNote />
          </CodeColumn>
        </Panel>
        <Separator className="app-separator" aria-label="Resize the code" />
        <Panel minSize={200}>
          <Stage />
        </Panel>
        <Separator className="app-separator" aria-label="Resize the inspector" />
        <Panel
          className="app-panel"
          defaultSize="26%"
          minSize={310}
          inert={inspector.folded}
          {...inspector.panel}
        >
          <Inspector />
        </Panel>
      </Group>
    </main>
  );
}
