import { expect, test } from "@playwright/test";
import { card, editorLine, openApp, orderItems, paste, region } from "./helpers";

const MIXIN_IMPORT = "from django.contrib.auth.mixins import LoginRequiredMixin\n";
const VIEW_IMPORT = "from django.views.generic import ListView\n";
const VIEW = "class Orders(LoginRequiredMixin, ListView):\n    paginate_by = 20\n";
const ORDER = [
  "Orders",
  "LoginRequiredMixin",
  "AccessMixin",
  "ListView",
  "MultipleObjectTemplateResponseMixin",
  "TemplateResponseMixin",
  "BaseListView",
  "MultipleObjectMixin",
  "ContextMixin",
  "View",
  "object",
];
const DOUBT = "This order is not certain.";

test.beforeEach(({ page }) => openApp(page));

test("library classes and their imports", async ({ page }) => {
  await test.step("a Django view has its full order, on library cards that open", async () => {
    await paste(page, MIXIN_IMPORT + VIEW_IMPORT + VIEW);
    await expect(orderItems(page, "C3 order")).toHaveText(ORDER);
    await expect(page.getByText(DOUBT)).toBeHidden();
    const view = card(page, "View").locator("..");
    await expect(view).not.toContainText("dispatch");
    await view.getByRole("button", { name: "more" }).click();
    await expect(view).toContainText("dispatch");
    await expect(view).toContainText("django.views.generic.base");
  });

  await test.step("the editor offers the import as a quick fix", async () => {
    await paste(page, "class Shape(ABC): pass\n");
    await expect(page.getByText(DOUBT)).toBeVisible();
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("ControlOrMeta+.");
    await expect(page.getByRole("option", { name: "from abc import ABC" })).toBeVisible();
    await page.keyboard.press("Enter");
    await expect(editorLine(page, /from\sabc\simport\sABC/)).toBeVisible();
    await expect(page.getByText(DOUBT)).toBeHidden();
  });

  await test.step("the orders panel adds all of a class's imports at once", async () => {
    await paste(page, VIEW);
    await page.getByRole("button", { name: "Add the imports" }).click();
    await expect(editorLine(page, /import/)).toHaveCount(2);
    await expect(page.getByText(DOUBT)).toBeHidden();
  });

  await test.step("metaclass links can be switched on", async () => {
    await paste(
      page,
      "from abc import ABC\nclass Registry(type): pass\nclass Plugin(metaclass=Registry): pass\nclass Csv(Plugin): pass\nclass Shape(ABC): pass\n",
    );
    const links = region(page, "Class graph").locator('[data-kind="metaclass"]');
    await expect(card(page, "Shape")).toBeVisible();
    await expect(links).toHaveCount(0);
    await page.getByText("Layers", { exact: true }).click();
    await page.getByRole("checkbox", { name: "Metaclass links" }).check();
    await expect(links).toHaveCount(2);
    await expect(card(page, "ABCMeta")).toBeVisible();
  });

  await test.step("missing imports are assumed, and added one undoable step at a time", async () => {
    await paste(page, VIEW);
    await expect(orderItems(page, "C3 order")).toHaveText(ORDER);
    await expect(region(page, "Lookup orders")).toContainText(/not certain.*ListView/);
    const offers = region(page, "Problems").getByRole("button", { name: /^Add / });
    await offers.first().click();
    await expect(offers).toHaveCount(1);
    await offers.click();
    await expect(page.getByText(DOUBT)).toBeHidden();
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(offers).toHaveCount(1);
    await expect(editorLine(page, /import/)).toHaveCount(1);
  });
});
