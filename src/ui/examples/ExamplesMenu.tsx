import type { ReactNode } from "react";
import { EXAMPLE_GROUPS } from "../../state/examples/catalog";
import { openExample } from "../../state/examples/open";
import { Menu } from "../controls/Menu";

const ITEMS = EXAMPLE_GROUPS.flatMap(({ title, examples }) =>
  examples.map((example, index) => ({
    label: example.title,
    heading: index === 0 ? title : undefined,
    onChoose: () => openExample(example),
  })),
);

export function ExamplesMenu(): ReactNode {
  return <Menu label="Examples" items={ITEMS} />;
}
