import { ExternalLink } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { withCommas } from "../../../core/model/counts";
import { errorMessage } from "../../../core/model/errors";
import { Button } from "../../controls/Button";
import { copyText } from "../../controls/copyText";
import { Notice } from "../../controls/Notice";
import { ownAddress } from "../../sharing/address";
import { frameMarkup, sharedAddress } from "../../sharing/copyLink";
import { LONG_LINK } from "../../sharing/packing";
import { LocalLinkNotice, PublicAddress } from "../../sharing/PublicAddress";
import { useSettings } from "../../shell/settings";
import { encodeQuiz, quizUrl } from "./link";
import type { Quiz } from "./quiz";

const FRAME_HEIGHT = 640;

/** What was copied goes out of date with the quiz and the address. */
interface Copy {
  quiz: Quiz;
  address: string;
  isEmbedded: boolean;
  isDone: boolean;
}

function sharedText(address: string, code: string, isEmbedded: boolean): string {
  const url = quizUrl(address, code, isEmbedded);
  return isEmbedded ? frameMarkup(url, "Quiz", FRAME_HEIGHT) : url;
}

function usePacked(quiz: Quiz): { code?: string; fault?: string } {
  const [packed, setPacked] = useState({});
  useEffect(() => {
    let isLatest = true;
    encodeQuiz(quiz).then(
      (code) => isLatest && setPacked({ code }),
      (error: unknown) => isLatest && setPacked({ fault: errorMessage(error) }),
    );
    return () => {
      isLatest = false;
    };
  }, [quiz]);
  return packed;
}

export function QuizSharing({ quiz }: { quiz: Quiz }): ReactNode {
  const address = useSettings(sharedAddress);
  const { code, fault } = usePacked(quiz);
  const [copied, setCopied] = useState<Copy | null>(null);
  if (fault) {
    return (
      <Notice tone="error" title="This quiz is too large for a link.">
        {fault} Remove a question.
      </Notice>
    );
  }
  if (!code) return null;
  const copy = (isEmbedded: boolean): void => {
    const end = (isDone: boolean): void => setCopied({ quiz, address, isEmbedded, isDone });
    copyText(encodeQuiz(quiz).then((latest) => sharedText(address, latest, isEmbedded))).then(
      () => end(true),
      () => end(false),
    );
  };
  const isCurrent = copied?.quiz === quiz && copied.address === address;
  const what = copied?.isEmbedded ? "Embed code" : "Link";
  const { length } = quizUrl(address, code, false);
  return (
    <>
      <div className="quiz-buttons">
        <Button onClick={() => copy(false)}>Copy link</Button>
        <Button onClick={() => copy(true)}>Copy embed code</Button>
        <a className="button" href={quizUrl(ownAddress(), code, false)} target="_blank">
          Try it <span className="visually-hidden">in a new tab</span>
          <ExternalLink size={13} aria-hidden />
        </a>
        <b role="status">
          {isCurrent && (copied.isDone ? `${what} copied.` : "Copy it from here.")}
        </b>
      </div>
      {copied && (
        <>
          <input
            className="text-field link-field"
            readOnly
            aria-label={what}
            value={sharedText(address, code, copied.isEmbedded)}
            onFocus={({ target }) => target.select()}
          />
          <LocalLinkNotice />
          {length > LONG_LINK && (
            <Notice tone="doubt" title={`It has ${withCommas(length)} characters.`}>
              If a mail or chat program cuts it, put it on a web page or in a document.
            </Notice>
          )}
          <PublicAddress />
        </>
      )}
    </>
  );
}
