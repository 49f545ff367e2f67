import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { useAnalysis } from "../analysis/store";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import { OrdersPane } from "../orders/OrdersPane";
import { useMessage } from "../shell/messages";
import { Stage } from "../shell/panes/Stage";
import { Toast } from "../shell/Toast";
import { useView } from "../view/store";
import { ownAddress } from "./address";
import { linkUrl } from "./link";
import { LEAVES_SCROLL_TO_PAGE } from "./pageScroll";
import "./Embed.css";

/** The graph and the orders alone, for a frame in another page. */
export function Embed({ code }: { code: string }): ReactNode {
  const classes = useAnalysis((state) => state.analysis?.classes);
  const classId = useView((state) => state.classId);
  const isDamaged = useMessage(({ message }) => message?.tone === "error") && !classes?.size;
  const info = classId === null ? undefined : classes?.get(classId);
  if (isDamaged) return <Toast />;
  return (
    <main className="embed" {...LEAVES_SCROLL_TO_PAGE}>
      <h1 className="visually-hidden">mroscope</h1>
      <Stage />
      <div className="embed-orders">
        <ErrorBoundary part="the orders">
          {classes && info && <OrdersPane classes={classes} info={info} />}
        </ErrorBoundary>
        <a href={linkUrl(ownAddress(), { code, isEmbedded: false })} target="_blank">
          Open in mroscope <ExternalLink size={13} aria-hidden />
        </a>
      </div>
      <Toast />
    </main>
  );
}
