import type { ReactNode } from "react";
import { useWorkspace } from "../../state/workspace";
import { SegmentedControl, type Segment } from "../controls/SegmentedControl";
import type { PythonVersion } from "../../model/source";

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
      onChange={(value) => useWorkspace.setState({ python: value })}
    />
  );
}
