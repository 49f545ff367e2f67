import { useEffect, useState, type ReactNode } from "react";
import { withCommas } from "../../core/model/counts";
import { Button } from "../controls/Button";
import { keepInWindow } from "../controls/keepInWindow";
import { Notice } from "../controls/Notice";
import { useSettings } from "../shell/settings";
import { useWorkspace } from "../workspace/store";
import { copyLink, sharedAddress, sharedText } from "./copyLink";
import { linkUrl } from "./link";
import { LONG_LINK } from "./packing";
import { LocalLinkNotice, PublicAddress } from "./PublicAddress";
import "./SharePanel.css";

interface Props {
  code: string;
  /** The copy that the click on Share has started. */
  copying: Promise<boolean>;
}

function takeFocus(panel: HTMLElement | null): void {
  keepInWindow(panel);
  panel?.focus();
}

export default function SharePanel({ code, copying }: Props): ReactNode {
  const hasDependencies = useWorkspace(({ dependencies }) => dependencies.length > 0);
  const address = useSettings(sharedAddress);
  const url = linkUrl(address, { code, isEmbedded: false });
  const [latest, setLatest] = useState({ isEmbedded: false, copying });
  const { isEmbedded } = latest;
  const text = sharedText(address, { code, isEmbedded });
  const [copied, setCopied] = useState<boolean | null>(null);
  useEffect(() => {
    let isLatest = true;
    void latest.copying.then((done) => isLatest && setCopied(done));
    return () => {
      isLatest = false;
    };
  }, [latest]);
  const copy = (asEmbed: boolean): void => {
    setCopied(null);
    setLatest({ isEmbedded: asEmbed, copying: copyLink(Promise.resolve(code), asEmbed) });
  };

  const what = isEmbedded ? "Embed code" : "Link";
  return (
    <div
      className="menu-popup share-panel"
      role="dialog"
      aria-label="Your link"
      tabIndex={-1}
      ref={takeFocus}
    >
      <div role="status">
        <b>{copied === null ? "Copying…" : copied ? `${what} copied.` : "Copy it from here."}</b> It
        holds the code itself, so nothing is uploaded.
      </div>
      <input
        className="text-field link-field"
        readOnly
        aria-label={what}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      <div className="share-buttons">
        <Button onClick={() => copy(false)}>Copy link</Button>
        <Button onClick={() => copy(true)}>Copy embed code</Button>
      </div>
      <LocalLinkNotice />
      {url.length > LONG_LINK && (
        <Notice tone="doubt" title={`It has ${withCommas(url.length)} characters.`}>
          If a mail or chat program cuts it, send the file from History → Download.
        </Notice>
      )}
      {hasDependencies && (
        <Notice tone="doubt" title="Recorded facts and modules of the search path are left out." />
      )}
      <PublicAddress onChange={() => copy(isEmbedded)} />
    </div>
  );
}
