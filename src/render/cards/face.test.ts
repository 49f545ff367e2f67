import { expect, test } from "vitest";
import { figureFor } from "../../../test/support/figures";
import { classOf } from "../../core/model/classes";
import { drawnOrders } from "../figure/drawnOrders";
import { classFace, lineageOf } from "./face";

const METHODS = Array.from({ length: 12 }, (_, n) => `    def m${n}(self): pass\n`).join("");

test("a card reveals the chosen attribute, and names the orders that stop at it", async () => {
  const figure = await figureFor(`class Base:\n${METHODS}class Leaf(Base): pass\n`, "Leaf", "m11");
  const { classes, selected, attribute } = figure;
  const orders = drawnOrders(classes, figure);
  const selection = { selectedId: selected?.id, lineage: lineageOf(selected), attribute, orders };
  const [base, leaf] = figure.cards.map((card) =>
    classFace(card, classOf(classes, card.id), selection),
  );
  expect(base).toMatchObject({
    isSelected: false,
    stops: ["depthFirst", "c3"],
    fold: { place: "footer", label: "+5 more", isFolded: true },
    sections: { note: { height: 0 }, body: { top: 36, height: 186 }, height: 222 },
  });
  expect(base.rows.filter(({ isChosen }) => isChosen)).toMatchObject([{ hint: "m11 (method)" }]);
  expect(leaf).toMatchObject({ isSelected: true, stops: [], rows: [], fold: null });
});
