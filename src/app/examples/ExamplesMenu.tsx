import type { ReactNode } from "react";
import { Menu } from "../controls/Menu";
import { EXAMPLE_GROUPS } from "./catalog";
import { openExample } from "./open";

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
