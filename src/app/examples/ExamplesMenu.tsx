import type { ReactNode } from "react";
import { Menu } from "../controls/Menu";
import { EXAMPLE_GROUPS } from "./catalog";

const ITEMS = EXAMPLE_GROUPS.flatMap(({ title, examples }) =>
  examples.map((example, index) => ({
    label: example.title,
    heading: index === 0 ? title : undefined,
    // The examples' code is no part of the first load.
    onChoose: () =>
      void import("./open").then(({ openExample }) => openExample(example), reportError),
  })),
);

export function ExamplesMenu(): ReactNode {
  return <Menu label="Examples" items={ITEMS} />;
}
