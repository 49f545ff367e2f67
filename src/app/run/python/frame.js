// The script of the sandboxed frame. It only starts the worker, which inherits the frame's policy.
addEventListener(
  "message",
  ({ data, ports }) => {
    const url = `data:text/javascript,${encodeURIComponent(data.worker)}`;
    const worker = new Worker(url, { type: "module" });
    worker.onerror = () => parent.postMessage("failed", "*");
    worker.postMessage(data, [...ports]);
  },
  { once: true },
);
