/** A tab's session history, as far as it stays within one page. */
export class FakeHistory {
  private readonly entries: { url: string; state: unknown }[];

  constructor(
    private readonly location: URL,
    private readonly fire: (type: "popstate" | "hashchange") => void,
  ) {
    this.entries = [{ url: location.href, state: null }];
  }

  get state(): unknown {
    return this.entries.at(-1)?.state;
  }

  pushState(state: unknown, _title: string, url = this.location.href): void {
    this.entries.push({ url, state: structuredClone(state) });
    this.location.href = url;
  }

  replaceState(state: unknown, title: string, url?: string): void {
    this.entries.pop();
    this.pushState(state, title, url);
  }

  /** The user goes to another fragment. */
  visit(url: string): void {
    if (url === this.location.href) return;
    this.entries.push({ url, state: null });
    this.arrive();
  }

  back(): void {
    if (this.entries.length === 1) return;
    this.entries.pop();
    this.arrive();
  }

  private arrive(): void {
    const { hash, href } = this.location;
    this.location.href = this.entries.at(-1)?.url ?? href;
    const isOtherFragment = this.location.hash !== hash;
    this.fire("popstate");
    if (isOtherFragment) this.fire("hashchange");
  }
}
