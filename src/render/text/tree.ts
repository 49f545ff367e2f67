import { ATTRIBUTE_KINDS, shownKind } from "../../core/model/attributeKinds";
import { locationOf, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { isSpecial } from "../../core/model/names";
import {
  attributeGroups,
  type AttributeEntry,
  type AttributeGroup,
} from "../../core/queries/attributes/groups";
import { unlistedDoubts } from "../../core/queries/attributes/members";
import { tellApartFor } from "../../core/queries/find/namesakes";
import { oneLine, visible } from "../figure/characters";
import { details, notesOn } from "./attributes";
import { doubtLines } from "./terminal";

interface Branch {
  label: string;
  /** Lines about the branch itself, which stand above its children. */
  remarks: string[];
  children: Branch[];
}

function docLines(doc: string | undefined): string[] {
  return doc ? [`"""${oneLine(doc)}"""`] : [];
}

function attributeBranch(entry: AttributeEntry): Branch {
  const { attribute } = entry;
  const notes = [ATTRIBUTE_KINDS[shownKind(attribute)].label, ...notesOn(entry)].join(", ");
  const label = `${attribute.name}${details(attribute)}  [${notes}]`;
  return { label, remarks: docLines(attribute.doc), children: [] };
}

function ownerLabel(info: ClassInfo): string {
  return `${info.name}  ${locationOf(info) ?? (info.origin === "unknown" ? "not found" : info.module)}`;
}

/** A library's special names are only counted, as in the Attributes pane. */
function ownerBranch({ owner, entries }: AttributeGroup, subject: ClassInfo): Branch {
  const folds = owner.origin === "library" && owner.id !== subject.id;
  const listed = entries.filter(({ attribute }) => !folds || !isSpecial(attribute.name));
  const children = listed.map(attributeBranch);
  const folded = entries.length - listed.length;
  if (folded > 0) {
    const label = `(${folded} special ${folded === 1 ? "name" : "names"})`;
    children.push({ label, remarks: [], children: [] });
  }
  return { label: ownerLabel(owner), remarks: docLines(owner.doc), children };
}

function classBranch(classes: ClassMap, info: ClassInfo): Branch {
  const remarks = [
    ...(info.error ? [`Fails with ${info.error.message}`] : []),
    ...doubtLines(unlistedDoubts(classes, info)),
  ];
  return {
    label: `class ${info.qualname}`,
    remarks: remarks.map(oneLine),
    children: attributeGroups(classes, info, "byClass").map((group) => ownerBranch(group, info)),
  };
}

function linesOf({ label, remarks, children }: Branch): string[] {
  const below = children.flatMap((child, index) => {
    const [first, rest] = index === children.length - 1 ? ["└── ", "    "] : ["├── ", "│   "];
    return linesOf(child).map((line, number) => (number === 0 ? first : rest) + line);
  });
  const stem = children.length > 0 ? "│ " : "  ";
  return [label, ...remarks.map((remark) => stem + remark), ...below];
}

/** For each subject, the classes of its order, each with the attributes that it defines. */
export function attributeTree(classes: ClassMap, subjects: readonly ClassInfo[]): string {
  const trees = subjects.map((info) =>
    linesOf(classBranch(...tellApartFor(classes, info)))
      .map(visible)
      .join("\n"),
  );
  return `${trees.join("\n\n") || "No classes found."}\n`;
}
