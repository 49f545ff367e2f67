import { useEffect, useState } from "react";
import { useAnalysis } from "../analysis/store";

type Pickers = typeof import("./pickers");

/** The pickers follow the first picture, yet are there before they are wanted, so that no key is lost. */
const PRELOAD_MS = 1000;

export function usePickers(isWanted: boolean): Pickers | null {
  const hasAnalysis = useAnalysis(({ analysis }) => analysis !== null);
  const [loaded, setLoaded] = useState<Pickers | null>(null);
  useEffect(() => {
    if (!hasAnalysis) return undefined;
    const load = (): void => void import("./pickers").then(setLoaded, reportError);
    const timer = setTimeout(load, isWanted ? 0 : PRELOAD_MS);
    return () => clearTimeout(timer);
  }, [hasAnalysis, isWanted]);
  return loaded;
}
