import type { ReactNode } from "react";
import { Notice } from "../controls/Notice";
import { changeSettings, useSettings } from "../shell/settings";
import { isLoopback, siteAddress } from "./address";
import { sharedAddress } from "./copyLink";
import "./linkFields.css";

export function LocalLinkNotice(): ReactNode {
  if (!isLoopback(useSettings(sharedAddress))) return null;
  return (
    <Notice tone="doubt" title="This link opens only on this machine.">
      For others, give the address where mroscope is hosted.
    </Notice>
  );
}

export function PublicAddress({ onChange }: { onChange?: () => void }): ReactNode {
  const typed = useSettings((state) => state.publicAddress);
  const isMistyped = typed.trim() !== "" && siteAddress(typed) === null;
  return (
    <label className="public-address">
      Public address
      <input
        className="text-field link-field"
        type="url"
        placeholder="https://example.org/mroscope/"
        value={typed}
        aria-invalid={isMistyped}
        onChange={({ target }) => {
          changeSettings({ publicAddress: target.value });
          onChange?.();
        }}
      />
      {isMistyped && <small>Not used: an address starts with https:// or http://.</small>}
    </label>
  );
}
