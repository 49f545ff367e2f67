import type { Attribute, ClassId } from "./classes";
import type { Doubt } from "./doubts";
import type { Span } from "./source";

/** An entry of an instance's `__dict__`, or a slot that is filled. */
export interface OwnValue {
  name: string;
  /** As `repr` would give it, shortened. Null if it is not known. */
  text: string | null;
  /** A function, which stays unbound on an instance. */
  isFunction?: true;
  /** The id of the object that it is. */
  object?: string;
  /** It is set on some paths only. */
  uncertain?: true;
}

export interface ObjectState {
  id: string;
  /** The variable that holds it, or the way to it from one: `car`, `car.engine`, `cars[0]`. */
  name: string;
  /** The other variables that hold it. */
  aliases: string[];
  classId: ClassId;
  attributes: OwnValue[];
  /** Why it may have other attributes than these. */
  doubt?: Doubt;
}

/** The state after one top-level statement. */
export interface Moment {
  span: Span;
  /** The statement, on one line and shortened. */
  text: string;
  /** What it changed, in one sentence each. */
  notes: string[];
  /** A real run would end here, though the timeline goes on. */
  raises?: true;
  objects: ObjectState[];
  /** The attributes, as they are now, of the classes that the statements change. */
  patched: ReadonlyMap<ClassId, Attribute[]>;
}

/** One file's top-level statements that make or change an object, or patch a class. */
export interface Timeline {
  file: string;
  moments: Moment[];
  /** There were more statements or objects than are kept. */
  isCut: boolean;
}
