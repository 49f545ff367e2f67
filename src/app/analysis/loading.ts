import { dismissMessage, showMessage, useMessage, type Message } from "../shell/messages";

/** Work that is done sooner than this needs no word. */
export const QUIET_MS = 250;

/** Shows that long work is under way, and lets the user cancel it. */
export class Loading {
  private readonly start = performance.now();
  private shown: Message | null = null;
  /** What was on screen, which comes back afterwards. */
  private covered: Message | null = null;

  constructor(
    private readonly title: string,
    private readonly cancel: () => void,
  ) {}

  get isShown(): boolean {
    return this.shown !== null;
  }

  report(share: number): void {
    if (performance.now() - this.start < QUIET_MS) return;
    const { message } = useMessage.getState();
    if (message !== this.shown) this.covered = message ?? this.covered;
    const progress = Math.max(share, this.shown?.progress ?? 0);
    const action = { label: "Cancel", perform: this.cancel };
    this.shown = { tone: "busy", title: this.title, progress, action };
    showMessage(this.shown);
  }

  end(): void {
    if (!this.shown) return;
    if (this.covered && useMessage.getState().message === this.shown) showMessage(this.covered);
    else dismissMessage(this.shown);
    this.shown = null;
  }
}
