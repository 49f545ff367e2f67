import { describe, expect, it } from "vitest";
import { analyze, analyzeSource, classNamed } from "../../../test/support/analyze";
import type { Analysis } from "../model/analysis";
import { packsOf } from "../queries/graph/packs";

// The expected names and orders are those of the recorded versions on CPython 3.14.

function findings({ diagnostics }: Analysis): string[] {
  return diagnostics.filter(({ severity }) => severity !== "info").map(({ code }) => code);
}

function order(analysis: Analysis, name: string): (string | undefined)[] | undefined {
  return classNamed(analysis, name).mro?.map((id) => analysis.classes.get(id)?.name);
}

const QT = "from PySide6.QtWidgets import QWidget\n";
const TORCH = "from torch import nn\n";
const SKLEARN = "from sklearn.base import BaseEstimator, RegressorMixin, TransformerMixin\n";
const FLASK = "from flask.views import MethodView\n";
const init = (body: string): string => `\n  def __init__(self):\n    ${body}\n`;
const COUNTING = `class Counting:${init("super().__init__(); self.count = 0")}`;

describe("each library's well-known mistakes", () => {
  it.each([
    [`${TORCH}class A(nn.Module):${init("self.drop = nn.Dropout()")}`, ["init-not-called"]],
    [`${TORCH}class A(nn.Module):${init("super().__init__(); self.drop = nn.Dropout()")}`, []],
    [`${TORCH}class A(nn.Linear):${init("super().__init__(2, 3, bias=False)")}`, []],
    [`${SKLEARN}class A(BaseEstimator, RegressorMixin): pass`, ["mixin-skipped"]],
    [`${SKLEARN}class A(TransformerMixin, RegressorMixin, BaseEstimator): pass`, []],
    [`${QT}import abc\nclass A(QWidget, abc.ABC): pass`, ["metaclass-conflict"]],
    [
      `${QT}import abc\nclass M(type(QWidget), abc.ABCMeta): pass\nclass A(QWidget, metaclass=M): pass`,
      [],
    ],
    [`${QT}class A(QWidget):${init("self.size = 1")}`, ["init-not-called"]],
    [`${QT}class A(QWidget):${init("QWidget.__init__(self, None)")}`, []],
    // Qt's constructor passes the call on.
    [`${QT}${COUNTING}class A(QWidget, Counting):${init("super().__init__()")}`, []],
    [`${QT}${COUNTING}class A(Counting, QWidget): pass`, []],
    [
      `${FLASK}class Timed:\n  def dispatch_request(self): super().dispatch_request()\nclass A(MethodView, Timed): pass`,
      ["mixin-skipped"],
    ],
  ])("%s", async (code, expected) => {
    expect(findings(await analyzeSource(code))).toEqual(expected);
  });
});

describe("what a library adds to a subclass", () => {
  it.each([
    [`${FLASK}class A(MethodView):\n  def put(self): pass\nview = A.as_view("a")`, ["methods"]],
    [`${FLASK}class A(MethodView): pass`, []],
    [`${QT}class A(QWidget): pass`, ["staticMetaObject"]],
    ["from PySide6.QtCore import QRunnable\nclass A(QRunnable): pass", []],
    ["import torch\nclass A(torch.autograd.Function): pass", ["_backward_cls"]],
    [`${SKLEARN}class A(BaseEstimator):\n  def fit(self, X, y, **more): pass`, []],
    [`${SKLEARN}class A(BaseEstimator):\n  def fit(self, X, groups): pass`, ["set_fit_request"]],
    [`${SKLEARN}class A(RegressorMixin, BaseEstimator): pass`, ["set_score_request"]],
    [`${SKLEARN}class A(TransformerMixin): pass`, ["_sklearn_auto_wrap_output_keys"]],
  ])("%s", async (code, expected) => {
    const { attributes, alterations = [], doubts } = classNamed(await analyzeSource(code), "A");
    const added = attributes.filter(({ generatedBy, uncertain }) => generatedBy && !uncertain);
    expect(added.map(({ name }) => name)).toEqual(expected);
    expect([...alterations, ...doubts]).toEqual([]);
  });
});

it.each([
  "from sklearn.svm import SVC as Base",
  "from torch import Tensor as Base",
  "from PySide6.QtGui import QColor as Base",
  "from PySide6.QtCore import *\nBase = QPoint",
])("takes what a pack leaves out as unknown: %s", async (code) => {
  const analysis = await analyzeSource(`${code}\nclass A(Base): pass`);
  expect(classNamed(analysis, "A").doubts.map(({ kind }) => kind)).toEqual(["unknown-base"]);
  expect(findings(analysis)).toEqual([]);
});

it("names the pack that leaves a module out", async () => {
  const analysis = await analyzeSource("from sklearn.svm import SVC\nclass A(SVC): pass");
  expect(analysis.diagnostics[0]?.message).toContain("scikit-learn 1.9.0 leaves out sklearn.svm");
});

it.each(["from sklearn.svm import SVC as Base", "from torch import Tensor as Base"])(
  "does not take it that this fails: %s",
  async (code) => {
    const guarded = `try:\n  ${code}\nexcept ImportError:\n  Base = dict\nclass A(Base): pass`;
    expect(classNamed(await analyzeSource(guarded), "A").doubts).not.toEqual([]);
  },
);

it("reads PyQt as PySide, and says that this is assumed", async () => {
  const analysis = await analyzeSource(
    "from PyQt5 import QtWidgets\nimport abc\nclass A(QtWidgets.QDialog): pass\nclass B(A, abc.ABC): pass",
  );
  const { bases, doubts } = classNamed(analysis, "A");
  expect(bases).toEqual(["PyQt5.QtWidgets.QDialog"]);
  expect(order(analysis, "A")?.slice(0, 4)).toEqual(["A", "QDialog", "QWidget", "QObject"]);
  expect(doubts).toEqual([{ kind: "borrowed-facts", subject: "PyQt5", pack: "PySide6 6.11.2" }]);
  expect(findings(analysis)).toEqual(["metaclass-conflict"]);
});

it("serves a compiled module of an installed copy, but not one with source", async () => {
  const files = Object.entries({
    "PySide6/__init__.py": "",
    "PySide6/QtWidgets.abi3.so": "",
    "flask/__init__.py": "class Flask: pass",
    "main.py": `${QT}from PySide6 import QtWidgets\nimport flask\nclass A(QWidget): pass\nclass B(QtWidgets.QLabel): pass\nclass C(flask.Flask): pass`,
  }).map(([path, text]) => ({ path, text }));
  const analysis = await analyze({ files, python: 3 });
  expect(order(analysis, "A")).toContain("QObject");
  expect(order(analysis, "B")).toContain("QFrame");
  expect(order(analysis, "C")).toEqual(["C", "Flask", "object"]);
  expect(packsOf(analysis.classes.values())).toEqual(["PySide6 6.11.2"]);
});

it.each([
  ["BaseModel", "pydantic.main.BaseModel"],
  ["nn.Module", "torch.nn.modules.module.Module"],
  ["QWidget", "PySide6.QtWidgets.QWidget"],
  ["BaseEstimator", "sklearn.base.BaseEstimator"],
  ["MethodView", "flask.views.MethodView"],
])("assumes the import of %s", async (base, id) => {
  const { bases, doubts } = classNamed(await analyzeSource(`class A(${base}): pass`), "A");
  expect(bases).toEqual([id]);
  expect(doubts.map(({ kind }) => kind)).toEqual(["assumed-import"]);
});
