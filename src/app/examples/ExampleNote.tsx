import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { closeExampleNote, useExample } from "./note";
import "./ExampleNote.css";

export function ExampleNote(): ReactNode {
  const example = useExample((state) => state.example);
  if (!example) return null;
  return (
    <div className="example-note" role="note" aria-label="What to notice">
      <h2>{example.title}</h2>
      <IconButton icon={X} label="Close the note" onClick={closeExampleNote} />
      <p>{example.note}</p>
    </div>
  );
}
