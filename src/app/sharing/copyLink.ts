import { copyText } from "../controls/copyText";
import { useSettings } from "../shell/settings";
import { ownAddress, siteAddress } from "./address";
import { linkUrl, type Link } from "./link";

/** A link's URL, or for an embedded one the markup of its frame. */
export function sharedText(address: string, link: Link): string {
  const url = linkUrl(address, link);
  if (!link.isEmbedded) return url;
  const source = url.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Class graph" width="100%" height="520"></iframe>`;
}

/** Tells whether the browser allowed it. */
export function copyLink(code: Promise<string>, isEmbedded: boolean): Promise<boolean> {
  const address = siteAddress(useSettings.getState().publicAddress) ?? ownAddress();
  return copyText(code.then((ready) => sharedText(address, { code: ready, isEmbedded }))).then(
    () => true,
    () => false,
  );
}
