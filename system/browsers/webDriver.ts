import { vi } from "vitest";

const ELEMENT_ID = "element-6066-11e4-a52e-4f735466cecf";
const CONTROL_KEY = "\uE009";
const PATIENCE = { timeout: 60_000, interval: 200 };

async function send<Value>(method: string, url: string, body?: object): Promise<Value> {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(url, {
    method,
    headers,
    ...(body && { body: JSON.stringify(body) }),
  });
  const { value } = (await response.json()) as { value: Value };
  if (!response.ok) throw new Error(`${method} ${url}: ${JSON.stringify(value)}`);
  return value;
}

/** A window of a browser, driven over the W3C WebDriver protocol. */
export class Session {
  private constructor(private readonly url: string) {}

  static async open(driver: string, capabilities: object): Promise<Session> {
    await vi.waitFor(() => send("GET", `${driver}/status`), PATIENCE);
    const { sessionId } = await send<{ sessionId: string }>("POST", `${driver}/session`, {
      capabilities: { alwaysMatch: capabilities },
    });
    return new Session(`${driver}/session/${sessionId}`);
  }

  async visit(url: string): Promise<void> {
    await this.post("url", { url });
  }

  evaluate<Value>(script: string, ...args: unknown[]): Promise<Value> {
    return this.post("execute/sync", { script, args });
  }

  /** The text of each element that a CSS selector matches. */
  texts(selector: string): Promise<string[]> {
    const script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)";
    return this.evaluate(script, selector);
  }

  /** Waits until the element at an XPath can be clicked. */
  async click(path: string): Promise<void> {
    await vi
      .waitFor(async () => {
        const query = { using: "xpath", value: path };
        const element = await this.post<Record<string, string>>("element", query);
        await this.post(`element/${element[ELEMENT_ID]}/click`, {});
      }, PATIENCE)
      .catch((cause: unknown) => {
        throw new Error(`${path} could not be clicked.`, { cause });
      });
  }

  async pressWithControl(key: string): Promise<void> {
    const actions = [
      { type: "keyDown", value: CONTROL_KEY },
      { type: "keyDown", value: key },
      { type: "keyUp", value: key },
      { type: "keyUp", value: CONTROL_KEY },
    ];
    await this.post("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  async close(): Promise<void> {
    await send("DELETE", this.url);
  }

  private post<Value>(command: string, body: object): Promise<Value> {
    return send("POST", `${this.url}/${command}`, body);
  }
}
