import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./ui/base.css";
import { keepForOffline } from "./state/offline";
import { linkIn } from "./state/sharing/link";
import { start } from "./state/start";
import { Embed } from "./ui/sharing/Embed";
import { App } from "./ui/shell/App";
import { markChosenTheme } from "./ui/theme";

const root = document.getElementById("root");
if (!root) throw new Error("The page has no #root element.");

const link = linkIn(location.hash);
markChosenTheme();
void start(link);
if (import.meta.env.PROD && !link?.isEmbedded) keepForOffline();
createRoot(root).render(
  <StrictMode>{link?.isEmbedded ? <Embed code={link.code} /> : <App />}</StrictMode>,
);
