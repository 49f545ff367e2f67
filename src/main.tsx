import { StrictMode, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import "./app/base.css";
import { practiceIn } from "./app/practice/address";
import { Embed } from "./app/sharing/Embed";
import { linkIn } from "./app/sharing/link";
import { App } from "./app/shell/App";
import { keepForOffline } from "./app/shell/offline";
import { start } from "./app/start";
import { markChosenTheme } from "./app/theme";

const element = document.getElementById("root");
if (!element) throw new Error("The page has no #root element.");
const root = createRoot(element);

function show(page: ReactNode): void {
  root.render(<StrictMode>{page}</StrictMode>);
}

const link = linkIn(location.hash);
const practice = practiceIn(location.hash);
markChosenTheme();
if (practice) {
  void import("./app/practice/page").then(({ startPractice }) => show(startPractice(practice)));
} else {
  void start(link);
  show(link?.isEmbedded ? <Embed code={link.code} /> : <App />);
}
if (import.meta.env.PROD && !(practice ?? link)?.isEmbedded) keepForOffline();
