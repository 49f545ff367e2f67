const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\]|0\.0\.0\.0)$/;

export function isLoopback(address: string): boolean {
  return LOOPBACK.test(new URL(address).hostname);
}

/** The address without its query and fragment. Null unless it is one for a web page. */
export function siteAddress(typed: string): string | null {
  if (!URL.canParse(typed.trim())) return null;
  const { protocol, origin, pathname } = new URL(typed.trim());
  return protocol === "https:" || protocol === "http:" ? origin + pathname : null;
}

export function ownAddress(): string {
  return location.origin + location.pathname;
}
