/** Like the real one, it lists its keys as its own properties. */
export class FakeStorage {
  #room = 5_000_000;

  /** From now on it holds at most this many characters. */
  limitTo(characters: number): void {
    this.#room = characters;
  }

  getItem(key: string): string | null {
    return Object.hasOwn(this, key) ? String(Reflect.get(this, key)) : null;
  }

  setItem(key: string, value: string): void {
    const size = Object.entries({ ...Object(this), [key]: value })
      .flat()
      .join("").length;
    if (size > this.#room) throw new DOMException("It is full.", "QuotaExceededError");
    Reflect.set(this, key, value);
  }

  removeItem(key: string): void {
    Reflect.deleteProperty(this, key);
  }
}

function deny(): never {
  throw new DOMException("Access is denied.", "SecurityError");
}

export const BLOCKED_STORAGE = new Proxy({}, { get: deny, ownKeys: deny });

/** Stands in for idb-keyval. It answers on a timer, so a write is lost if its page goes first. */
export function fakeKeyval(values: Map<string, unknown>): object {
  const later = <T>(work: () => T): Promise<T> =>
    new Promise((resolve) => setTimeout(() => resolve(work())));
  return {
    createStore: () => null,
    get: (key: string) => Promise.resolve(structuredClone(values.get(key))),
    set: (key: string, value: unknown) => later(() => values.set(key, structuredClone(value))),
    del: (key: string) => later(() => values.delete(key)),
  };
}
