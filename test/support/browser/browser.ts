import { onTestFinished, vi } from "vitest";
import type { Analysis } from "../../../src/core/model/analysis";
import { classNamed, sourceClasses } from "../analyze";
import { abandonWork, importApp, settle, type App } from "./app";
import { FakeHistory } from "./history";
import { BLOCKED_STORAGE, fakeKeyval, FakeStorage } from "./storage";

const ADDRESS = "http://localhost/mroscope/";

class Navigation {
  constructor(readonly type: "navigate" | "reload") {}
}

/** One profile's storage, which its tabs share. Timers are fake until the test ends. */
export class FakeBrowser {
  readonly localStorage = new FakeStorage();
  readonly indexedDB = new Map<string, unknown>();
  blocksStorage = false;

  constructor() {
    if (vi.isFakeTimers()) return;
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
    onTestFinished(() => {
      abandonWork();
      vi.useRealTimers();
      vi.unstubAllGlobals();
    });
  }

  async open(url = ADDRESS): Promise<Tab> {
    await settle();
    const tab = new Tab(this, new URL(url));
    await tab.load("navigate");
    return tab;
  }
}

/** The globals are those of the tab that was last loaded or focused, so use only that one. */
export class Tab {
  app!: App;
  readonly sessionStorage = new FakeStorage();
  private readonly history: FakeHistory;
  private events = new EventTarget();

  constructor(
    private readonly browser: FakeBrowser,
    readonly location: URL,
  ) {
    this.history = new FakeHistory(location, (type) => this.events.dispatchEvent(new Event(type)));
  }

  async focus(): Promise<void> {
    await settle();
    this.takeGlobals();
  }

  async load(type: Navigation["type"]): Promise<void> {
    this.events = new EventTarget();
    this.takeGlobals();
    vi.stubGlobal("PerformanceNavigationTiming", Navigation);
    vi.stubGlobal("performance", {
      now: () => Date.now(),
      getEntriesByType: () => [new Navigation(type)],
    });
    vi.doMock("idb-keyval", () => fakeKeyval(this.browser.indexedDB));
    this.app = await importApp();
    await this.app.start(this.app.linkIn(this.location.hash));
    await settle();
  }

  /** Leaves at once: what waits for a timer never happens. */
  async reload(): Promise<void> {
    await Promise.resolve();
    this.events.dispatchEvent(new Event("pagehide"));
    abandonWork();
    await this.load("reload");
  }

  /** The browser has dropped the page with no event, and loads it again. */
  async revive(): Promise<void> {
    await settle();
    abandonWork();
    await this.load("navigate");
  }

  async close(): Promise<void> {
    await this.focus();
    this.events.dispatchEvent(new Event("pagehide"));
    await settle();
  }

  /** Puts a link in the address bar of the open app, and waits for its code. */
  async follow(url: string): Promise<void> {
    this.history.visit(url);
    await this.linkRead();
  }

  async back(): Promise<void> {
    await settle();
    this.history.back();
    await this.linkRead();
  }

  /** Tells it what other tabs have stored. A tab that the browser has frozen never hears. */
  async hearOfStorage(): Promise<void> {
    this.events.dispatchEvent(Object.assign(new Event("storage"), { key: null }));
    await settle();
  }

  /** Unpacking takes real time, so this waits for one that starts after the app's own. */
  private async linkRead(): Promise<void> {
    const link = this.app.linkIn(this.location.hash);
    if (link) await this.app.decodeWork(link.code).then(() => this.app.decodeWork(link.code));
    await settle();
  }

  /** Replaces the open file's text, and does not wait. */
  type(text: string): void {
    this.app.editFile(this.app.useWorkspace.getState().activePath, text, "edited");
  }

  async paste(text: string): Promise<void> {
    this.app.editFile(this.app.useWorkspace.getState().activePath, text, "replaced");
    await settle();
  }

  async openFiles(texts: Record<string, string>): Promise<void> {
    this.app.replaceFiles(Object.entries(texts).map(([path, text]) => ({ path, text })));
    await settle();
  }

  async openEarlier(title: string): Promise<void> {
    const record = this.app.earlierWork().find((earlier) => earlier.title === title);
    if (!record) throw new Error(`History has no ${title}.`);
    await this.app.openRecord(record);
    await settle();
  }

  async pressMessageButton(label: string): Promise<void> {
    const action = this.app.useMessage.getState().message?.action;
    if (action?.label !== label) throw new Error(`No message offers ${label}.`);
    action.perform();
    await settle();
  }

  select(name: string): void {
    this.app.select(classNamed(this.analysis, name).id, null, "graph");
  }

  async link({ isEmbedded = false } = {}): Promise<string> {
    const code = await this.app.encodeWork(this.app.currentWork());
    return this.app.linkUrl(ADDRESS, { code, isEmbedded });
  }

  get texts(): Record<string, string> {
    const { files } = this.app.useWorkspace.getState();
    return Object.fromEntries(files.map(({ path, text }) => [path, text]));
  }

  get classes(): string[] {
    return sourceClasses(this.analysis).map(({ name }) => name);
  }

  /** The selected class's MRO. */
  get order(): (string | undefined)[] | undefined {
    const { classes } = this.analysis;
    const selected = classes.get(this.app.useView.getState().classId ?? "");
    return selected?.mro?.map((id) => classes.get(id)?.name);
  }

  get earlierTitles(): string[] {
    return this.app.earlierWork().map(({ title }) => title);
  }

  private get analysis(): Analysis {
    const { analysis } = this.app.useAnalysis.getState();
    if (!analysis) throw new Error("Nothing has been analysed.");
    return analysis;
  }

  private takeGlobals(): void {
    const { location, events, sessionStorage } = this;
    const { localStorage, blocksStorage } = this.browser;
    const globals = {
      localStorage: blocksStorage ? BLOCKED_STORAGE : localStorage,
      sessionStorage: blocksStorage ? BLOCKED_STORAGE : sessionStorage,
      location,
      history: this.history,
      document: { querySelector: () => null },
      addEventListener: events.addEventListener.bind(events),
    };
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  }
}
