import { expect, test } from "vitest";
import { analyze, classNamed } from "../../../../test/support/analyze";
import { offersFor, type Selection } from "./offers";

const CODE = `
class Animal:
    def __init__(self):
        self.legs = 2
    def move(self): pass
class Swimmer(Animal):
    def move(self): super().move()
class Flyer(Animal):
    def move(self): super().move()
class Duck(Swimmer, Flyer): pass
duck = Duck()
`;

async function offers(change: Partial<Selection>) {
  const request = { files: [{ path: "main.py", text: CODE }], python: 3 as const, ...change };
  const info = classNamed(await analyze(request), "Duck");
  return offersFor({ info, attribute: null, objectId: null, ...request }, analyze);
}

test("a class is asked about as a class of main.py, whatever its file is called", async () => {
  const asked = (kind: string, name?: string) => ({
    question: { kind, code: CODE, classId: "main.Duck", name },
    prompt: expect.any(String),
  });
  expect(
    await offers({ files: [{ path: "zoo/birds.py", text: CODE }], attribute: "move" }),
  ).toEqual([
    asked("order"),
    asked("owner", "move"),
    asked("chain", "move"),
    asked("accepts"),
    asked("instance", "duck"),
  ]);
});

test("what is not certain is refused, with the reason", async () => {
  const text = "from elsewhere import Bird\nclass Duck(Bird): pass\n";
  const refused = { refusal: expect.any(String) };
  expect(await offers({ files: [{ path: "main.py", text }] })).toMatchObject([refused, refused]);
});

test.each<[string, Partial<Selection>]>([
  ["Python 2", { python: 2 }],
  [
    "several",
    {
      files: [
        { path: "a.py", text: CODE },
        { path: "b.py", text: "" },
      ],
    },
  ],
  ["50,000 characters", { files: [{ path: "a.py", text: CODE + "#".repeat(50_000) }] }],
])("where nothing can be asked, it says: %s", async (cause, change) => {
  expect(await offers(change)).toContain(cause);
});
