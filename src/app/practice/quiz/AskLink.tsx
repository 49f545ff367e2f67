import { lazy, Suspense, useState, type ReactNode } from "react";
import type { ClassInfo } from "../../../core/model/classes";

const QuizBuilder = lazy(() => import("./QuizBuilder"));

export function AskLink({ info }: { info: ClassInfo }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="link"
        title="Turn this class into a question for students"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        Ask this
      </button>
      <Suspense>{isOpen && <QuizBuilder info={info} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
