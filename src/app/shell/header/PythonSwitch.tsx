import type { ReactNode } from "react";
import type { PythonVersion } from "../../../core/model/source";
import { SegmentedControl, type Segment } from "../../controls/SegmentedControl";
import { choosePython, useWorkspace } from "../../workspace/store";

const VERSIONS: readonly Segment<PythonVersion>[] = [
  { value: 3, label: "Python 3" },
  { value: 2, label: "Python 2" },
];

export function PythonSwitch(): ReactNode {
  const python = useWorkspace((state) => state.python);
  return (
    <SegmentedControl
      label="Language version"
      segments={VERSIONS}
      value={python}
      onChange={choosePython}
    />
  );
}
