import { Dice } from "../programs/dice";
import actions from "./actions.txt?raw";
import helpers from "./helpers.py?raw";
import members from "./members.txt?raw";
import patches from "./patches.txt?raw";

function paragraphs(text: string): string[] {
  return text.trim().split("\n\n");
}

const HELPERS = paragraphs(helpers).slice(1);
const MEMBERS = paragraphs(members);
const PATCHES = paragraphs(patches);
const ACTIONS = paragraphs(actions);

const METACLASSES = [
  ...HELPERS.flatMap((helper) => /^class (\w+)\(type\)/.exec(helper)?.[1] ?? []),
  "abc.ABCMeta",
  "abc.ABCMeta",
  "abc.ABCMeta",
];
const DECORATORS = [
  "adds",
  'adds_each("x", "z")',
  "strips",
  "fills",
  "derives",
  "wraps_act",
  "hidden_decorator",
  "dataclasses.dataclass",
  "dataclasses.dataclass",
  "dataclasses.dataclass(frozen=True)",
  "dataclasses.dataclass(slots=True)",
];
const ODD_BASES = ["($Class if $flag else $Class)", "hidden_same($Class)", "Extra", "dict"];
const ARGUMENTS = ["$value", "$value, $value, $value", "x=$value", "value=$value"];
const NUMBERS = ["0", "2", "7", "-3", "0.1", "2.5", "4.0", "1e16", "True"];
const OPERATORS = ["+", "-", "*", "/", "//", "%", "**", "<", ">=", "==", "&", "<<"];
/** What the parts that the evaluator cannot follow have in common. */
const OPAQUE = /hidden_|\$flag|exec\(|Leaking/;

function indent(text: string): string {
  return text.replace(/^/gm, "    ");
}

/** The program, after the helpers that it needs. */
function withHelpers(program: string): string {
  return HELPERS.reduceRight((text, helper) => {
    const name = /^(?:class |def |.*import )?(\w+)/m.exec(helper)?.[1];
    return new RegExp(`\\b${name}\\b`).test(text) ? `${helper}\n${text}` : text;
  }, program);
}

/** A small program that makes classes and objects and changes them. Some statements will raise. */
export function generateDynamic(seed: number): string {
  return withHelpers(new DynamicWriter(new Dice(seed)).write());
}

class DynamicWriter {
  private readonly classes: string[] = [];
  private readonly objects: string[] = [];
  private values = 10;
  private readonly isOpaque: boolean;

  constructor(private readonly dice: Dice) {
    this.isOpaque = dice.oneIn(2);
  }

  write(): string {
    const { dice } = this;
    const statements = [
      ...this.some(2, 4, () => this.classStatement()),
      ...this.some(0, 2, () => this.statement(PATCHES)),
      ...this.some(0, 2, () => this.classStatement()),
      ...this.some(1, 3, () => this.instance()),
      ...this.some(3, 12, () => this.statement(dice.oneIn(8) ? PATCHES : ACTIONS)),
    ];
    return `${statements.join("\n")}\n`;
  }

  private some(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: this.dice.between(least, most) }, make);
  }

  private choose(templates: readonly string[]): string {
    const { dice, classes, objects } = this;
    const fillers: Record<string, () => string> = {
      Class: () => (classes.length > 0 ? dice.pick(classes) : "Part"),
      object: () => dice.pick(objects),
      name: () => dice.pick(["x", "y", "z"]),
      value: () => String(this.values++),
      flag: () => dice.pick(["ON", "OFF"]),
      number: () => dice.pick(NUMBERS),
      operator: () => dice.pick(OPERATORS),
    };
    return dice
      .pick(templates.filter((template) => this.isOpaque || !OPAQUE.test(template)))
      .replace(/\$(\w+)/g, (whole, key: string) => fillers[key]?.() ?? whole);
  }

  private statement(templates: readonly string[]): string {
    const text = this.choose(templates);
    if (!this.isOpaque || !this.dice.oneIn(8)) return text;
    return `${this.choose(["if $flag:"])}\n${indent(text)}`;
  }

  private classStatement(): string {
    const { dice, classes } = this;
    // With the newer class first, most orders are consistent.
    const bases = classes.filter(() => dice.oneIn(2)).toReversed();
    if (dice.oneIn(10)) bases.push(this.choose(ODD_BASES));
    if (dice.oneIn(5)) bases.push(`metaclass=${this.choose(METACLASSES)}`);
    const decorators = dice.oneIn(4) ? [`@${this.choose(DECORATORS)}`] : [];
    const body = [...this.some(1, 5, () => this.choose(MEMBERS)), "pass"].map(indent);
    const name = "ABCDEF".charAt(classes.length);
    classes.push(name);
    return [...decorators, `class ${name}(${bases.join(", ")}):`, ...body].join("\n");
  }

  private instance(): string {
    const name = "abc".charAt(this.objects.length);
    const given = this.dice.oneIn(6) ? this.choose(ARGUMENTS) : "";
    const statement = `${name} = ${this.choose(["$Class"])}(${given})`;
    this.objects.push(name);
    return statement;
  }
}
