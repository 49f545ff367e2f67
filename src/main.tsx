import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./app/base.css";
import { Embed } from "./app/sharing/Embed";
import { linkIn } from "./app/sharing/link";
import { App } from "./app/shell/App";
import { keepForOffline } from "./app/shell/offline";
import { start } from "./app/start";
import { markChosenTheme } from "./app/theme";

const root = document.getElementById("root");
if (!root) throw new Error("The page has no #root element.");

const link = linkIn(location.hash);
markChosenTheme();
void start(link);
if (import.meta.env.PROD && !link?.isEmbedded) keepForOffline();
createRoot(root).render(
  <StrictMode>{link?.isEmbedded ? <Embed code={link.code} /> : <App />}</StrictMode>,
);
