import type { ReactNode } from "react";
import { Menu } from "../controls/Menu";
import { PRACTICE_FRAGMENT } from "../practice/address";
import { useSaveFault } from "../saving/autosave";
import { EXAMPLE_GROUPS } from "./catalog";

/** Practice loads the page again, which work that is not being saved would not outlast. */
function openPractice(): void {
  if (useSaveFault.getState().fault) open(PRACTICE_FRAGMENT);
  else location.hash = PRACTICE_FRAGMENT;
}

const EXAMPLES = EXAMPLE_GROUPS.flatMap(({ title, examples }) =>
  examples.map((example, index) => ({
    label: example.title,
    heading: index === 0 ? title : undefined,
    // The examples' code is no part of the first load.
    onChoose: () =>
      void import("./open").then(({ openExample }) => openExample(example), reportError),
  })),
);

const ITEMS = [{ label: "Practice: predict, then see why", onChoose: openPractice }, ...EXAMPLES];

export function ExamplesMenu(): ReactNode {
  return <Menu label="Examples" items={ITEMS} />;
}
