import type { ClassInfo } from "../../core/model/classes";
import { describeDoubts } from "../../core/model/doubts";
import { classAt, placeOf } from "../../core/queries/find/focus";
import {
  referenceAt,
  resolveReference,
  type Reference,
  type Resolution,
} from "../../core/queries/lookup/reference";
import { useAnalysis } from "../analysis/store";
import { goTo } from "../selection/navigation";
import { subjectId } from "../selection/subject";
import { select } from "../view/actions";
import { openModels } from "./models";
import { editor, KeyCode, languages, Range, type IPosition } from "./monaco";

interface Answer extends Resolution {
  subject: ClassInfo;
  reference: Reference;
}

/** For the subject, and then for the class around the code if that finds something else. */
function answersAt(model: editor.ITextModel, { lineNumber: line, column }: IPosition): Answer[] {
  const classes = useAnalysis.getState().analysis?.classes;
  const file = openModels().find(([, open]) => open === model)?.[0];
  const reference = referenceAt(model.getLineContent(line), column);
  if (!classes || file === undefined || !reference) return [];
  const enclosing = classAt(classes, { file, line, column });
  if (!enclosing) return [];
  const chosen = classes.get(subjectId() ?? enclosing.id);
  const subjects = chosen?.mro?.includes(enclosing.id) ? [chosen, enclosing] : [enclosing];
  return subjects
    .flatMap((subject) => {
      const resolution = resolveReference(classes, subject, enclosing, reference);
      return resolution ? [{ ...resolution, subject, reference }] : [];
    })
    .filter(
      ({ definition }, index, [first]) =>
        index === 0 || definition?.attribute !== first?.definition?.attribute,
    );
}

function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}

function toMarkdown({ subject, definition, text, doubts }: Answer): string {
  const signature = definition?.attribute.signature;
  return [
    `**${escapeMarkdown(`For ${subject.label}:`)}** ${escapeMarkdown(text)}`,
    signature && `~~~python\ndef ${definition.attribute.name}${signature}\n~~~`,
    doubts.length > 0 && escapeMarkdown(`Not certain: ${describeDoubts(doubts)}`),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function goToDefinition(view: editor.ICodeEditor, position: IPosition | null): void {
  const model = view.getModel();
  const [answer] = model && position ? answersAt(model, position) : [];
  const place = answer?.definition && placeOf(answer.definition.owner, answer.definition.attribute);
  if (!answer || !place) return;
  select(answer.subject.id, answer.name, "editor");
  goTo(place);
}

/** Hover and go-to-definition. Monaco's own jump needs a model for each file, and most have none. */
export function explainReferences(view: editor.IStandaloneCodeEditor): () => void {
  const parts = [
    languages.registerHoverProvider("python", {
      provideHover: (model, position) => {
        const answers = answersAt(model, position);
        const reference = answers[0]?.reference;
        if (!reference) return null;
        const { lineNumber } = position;
        return {
          range: new Range(lineNumber, reference.column, lineNumber, reference.endColumn),
          contents: answers.map((answer) => ({ value: toMarkdown(answer) })),
        };
      },
    }),
    view.addAction({
      id: "mroscope.goToDefinition",
      label: "Go to Definition",
      keybindings: [KeyCode.F12],
      contextMenuGroupId: "navigation",
      run: () => goToDefinition(view, view.getPosition()),
    }),
    view.onMouseUp(({ event, target }) => {
      const clicked = event.leftButton && view.getSelection()?.isEmpty();
      if (clicked && (event.ctrlKey || event.metaKey)) goToDefinition(view, target.position);
    }),
  ];
  return () => parts.forEach((part) => part.dispose());
}
