import { copyText } from "../controls/copyText";
import { useSettings } from "../shell/settings";
import { ownAddress, siteAddress } from "./address";
import { linkUrl, type Link } from "./link";

/** The address that links for others start with. */
export function sharedAddress({ publicAddress }: { publicAddress: string }): string {
  return siteAddress(publicAddress) ?? ownAddress();
}

/** `title` is not escaped, so it is never a user's text. */
export function frameMarkup(url: string, title: string, height: number): string {
  const source = url.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="${title}" width="100%" height="${height}"></iframe>`;
}

/** A link's URL, or for an embedded one the markup of its frame. */
export function sharedText(address: string, link: Link): string {
  const url = linkUrl(address, link);
  return link.isEmbedded ? frameMarkup(url, "Class graph", 520) : url;
}

/** Tells whether the browser allowed it. */
export function copyLink(code: Promise<string>, isEmbedded: boolean): Promise<boolean> {
  const address = sharedAddress(useSettings.getState());
  return copyText(code.then((ready) => sharedText(address, { code: ready, isEmbedded }))).then(
    () => true,
    () => false,
  );
}
