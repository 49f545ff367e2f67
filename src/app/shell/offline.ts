import { useAnalysis } from "../analysis/store";

/** Long enough for the editor to have loaded first. */
const DELAY_MS = 1_000;

/** Has the site cached once the first picture is on screen. */
export function keepForOffline(): void {
  const register = async (): Promise<void> => {
    await navigator.serviceWorker.register("service-worker.js");
  };
  const stop = useAnalysis.subscribe(({ analysis }) => {
    if (!analysis) return;
    stop();
    // Private windows and plain HTTP have no service workers. The app then needs the network.
    setTimeout(() => void register().catch(() => {}), DELAY_MS);
  });
}
