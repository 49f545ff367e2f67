import type { ReactNode } from "react";
import { Notice } from "../../controls/Notice";

export function Caveats({ caveats }: { caveats: readonly string[] }): ReactNode {
  return (
    caveats.length > 0 && (
      <Notice tone="doubt" title="">
        {caveats.join(" ")}
      </Notice>
    )
  );
}
