import { Check, Plus } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { ClassInfo } from "../../../core/model/classes";
import { errorMessage } from "../../../core/model/errors";
import type { Question } from "../../../core/queries/practice/types";
import { analyzeAside } from "../../analysis/aside";
import { useAnalysis } from "../../analysis/store";
import { Button } from "../../controls/Button";
import { Notice } from "../../controls/Notice";
import { useView } from "../../view/store";
import { offersFor, topicOf, type Offer } from "./offers";
import { MOST_QUESTIONS } from "./quiz";

interface Props {
  info: ClassInfo;
  asked: readonly Question[];
  onAdd: (question: Question) => void;
}

/** Null until the code is analysed. */
function useOffers(info: ClassInfo, attribute: string | null): Offer[] | string | null {
  const files = useAnalysis((state) => state.files);
  const python = useAnalysis((state) => state.python);
  const objectId = useView((state) => state.objectId);
  const [offers, setOffers] = useState<Offer[] | string | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const selection = { files, python, info, attribute, objectId };
    void offersFor(selection, (request) => analyzeAside(request, signal))
      .catch(errorMessage)
      .then((result) => signal.aborted || setOffers(result));
    return () => controller.abort();
  }, [files, python, info, attribute, objectId]);
  return offers;
}

function isSame(a: Question, b: Question): boolean {
  return a.kind === b.kind && a.classId === b.classId && a.name === b.name && a.code === b.code;
}

export function OfferList({ info, asked, onAdd }: Props): ReactNode {
  const attribute = useView((state) => state.attribute);
  const offers = useOffers(info, attribute);
  if (offers === null) return <p className="quiet">Reading the code…</p>;
  if (typeof offers === "string") {
    return (
      <div role="alert">
        <Notice tone="doubt" title="Nothing can be asked here.">
          {offers}
        </Notice>
      </div>
    );
  }
  const isFull = asked.length >= MOST_QUESTIONS;
  return (
    <>
      <ul className="quiz-offers" aria-label="Questions to add">
        {offers.map((offer) => {
          const { question } = offer;
          const topic = topicOf(question);
          const isAdded = asked.some((other) => isSame(other, question));
          const [Icon, label] = isAdded ? [Check, "Added"] : [Plus, "Add"];
          return (
            <li key={topic}>
              {"refusal" in offer ? (
                <p className="quiet">
                  {topic} cannot be asked. {offer.refusal}
                </p>
              ) : (
                <>
                  <p>{offer.prompt}</p>
                  <Button
                    aria-label={`${label}: ${topic}`}
                    aria-disabled={isAdded || isFull}
                    onClick={() => isAdded || isFull || onAdd(question)}
                  >
                    <Icon size={14} aria-hidden />
                    {label}
                  </Button>
                </>
              )}
            </li>
          );
        })}
      </ul>
      {isFull && (
        <Notice tone="doubt" title={`A quiz holds at most ${MOST_QUESTIONS} questions.`} />
      )}
      {attribute === null && (
        <p className="quiet">To ask about an attribute or its super() chain, select it first.</p>
      )}
    </>
  );
}
