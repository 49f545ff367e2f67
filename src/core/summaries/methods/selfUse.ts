import type { Expression, ExpressionOf } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import type { Point } from "../body/points";
import type { CallStep, ReadStep, Summary, WriteStep } from "../body/steps";
import { missingInstance } from "./superFaults";

/** `receiver.name(...)`, or just `super().name`. */
export interface CallSite {
  receiver: Expression;
  name: string;
  node: Expression;
  position: Point;
  /** The position of its step in the summary. */
  turn: number;
  /** What it raises may be caught, or the method has checked that the name is there. */
  guarded: boolean;
  /** It is a statement by itself, with no call. */
  isBare: boolean;
}

/** These look at an object, and do nothing to it. */
const PROBES = new Set(["hasattr", "type", "isinstance"]);

export function isSuperCall(node: Expression): node is ExpressionOf<"call"> {
  return node.kind === "call" && node.callee.kind === "name" && node.callee.name === "super";
}

/** What a function does with its instance or class, whose name is `self`, and with `super()`. */
export class SelfUse {
  /** The calls that may stay on `self`. */
  readonly sites: CallSite[] = [];
  readonly sets: string[] = [];
  readonly reads: string[] = [];
  /** It hands `self` to other code, or writes to its `__dict__`. */
  sharesSelf = false;
  /** How many results of `super()` have met no use that can be followed. */
  looseSupers = 0;
  /** One of them may have no instance to work on. */
  strandsSuper = false;
  private superAliases: Map<string, Expression> | undefined;
  /** After `hasattr(super(), ...)`, a conditional call is one that was checked for. */
  private probesSuper = false;
  private turn = -1;

  constructor(
    { steps }: Summary,
    private readonly self: string,
  ) {
    for (const step of steps) {
      this.turn++;
      if (!step.position.reachable) continue;
      if (step.kind === "call") this.call(step);
      else if (step.kind === "write") this.write(step);
      else if (step.kind === "read" && step.role !== "callee") this.read(step);
    }
  }

  private isSelf(node: Expression): boolean {
    return node.kind === "name" && node.name === this.self;
  }

  /** The `super()` that an expression stands for, which then counts as followed. */
  private takeSuper(node: Expression): Expression | undefined {
    if (node.kind === "name") return this.superAliases?.get(node.name);
    if (!isSuperCall(node)) return undefined;
    this.looseSupers--;
    return node;
  }

  private read({ node, position, role }: Pick<ReadStep, "node" | "position" | "role">): void {
    const { object, name } = node;
    const receiver = this.takeSuper(object);
    if (receiver) {
      const isBare = role === "statement";
      this.sites.push({
        receiver,
        name,
        node,
        position,
        turn: this.turn,
        guarded: position.caught,
        isBare,
      });
      return;
    }
    if (this.isSelf(object)) this.reads.push(name);
    if (name === "__dict__") this.sharesSelf = true;
  }

  private write({ node, position, how, value, statement }: WriteStep): void {
    if (how === "declare" || how === "augment") return;
    if (node.kind === "attribute") {
      if (how !== "delete" && this.isSelf(node.object)) this.sets.push(node.name);
      else this.read({ node, position, role: "value" });
    } else if (node.kind === "name" && value && isSuperCall(value)) {
      if (statement.kind === "assign" && statement.targets[0] === node) this.looseSupers--;
      (this.superAliases ??= new Map()).set(node.name, value);
    }
  }

  private call(step: CallStep): void {
    const { node, position } = step;
    const { callee, args } = node;
    if (isSuperCall(node)) {
      this.looseSupers++;
      this.strandsSuper ||= missingInstance(step) !== null;
      return;
    }
    if (callee.kind === "name" && PROBES.has(callee.name)) {
      for (const { value } of args) if (this.takeSuper(value)) this.probesSuper = true;
      return;
    }
    const handsSelf = args.some(({ value }) => this.isSelf(value));
    if (callee.kind !== "attribute") return void (this.sharesSelf ||= handsSelf);
    const { object, name } = callee;
    const viaSuper = this.takeSuper(object);
    if (handsSelf && !viaSuper && !/[A-Z]/.test(dottedName(object) ?? "")) this.sharesSelf = true;
    if (object.kind === "attribute" && !(args[0] && this.isSelf(args[0].value))) return;
    const guarded = position.caught || (this.probesSuper && position.conditional);
    this.sites.push({
      receiver: viaSuper ?? object,
      name,
      node,
      position,
      turn: this.turn,
      guarded,
      isBare: false,
    });
  }
}
