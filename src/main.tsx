import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./ui/base.css";
import { loadFirstExample } from "./state/firstExample";
import { startLiveAnalysis } from "./state/liveAnalysis";
import { followServedProject, servedProjectUrl } from "./state/served";
import { App } from "./ui/shell/App";

const root = document.getElementById("root");
if (!root) throw new Error("The page has no #root element.");

const projectUrl = servedProjectUrl();
if (projectUrl === null) {
  loadFirstExample();
  startLiveAnalysis();
} else {
  void followServedProject(projectUrl).then(startLiveAnalysis);
}
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
