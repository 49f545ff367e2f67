/** Five classes in 25 lines: a diamond, and one class under it. @param {number} n */
function family(n) {
  return `class Store${n}:
    limit = ${n}
    def __init__(self, name):
        self.name = name
    def save(self):
        return self.name

class Cached${n}(Store${n}):
    def save(self):
        self.cache = None
        return super().save()

class Audited${n}(Store${n}):
    def save(self):
        print("saving", self.name)
        return super().save()

class Ledger${n}(Cached${n}, Audited${n}):
    def total(self):
        return self.limit

class Report${n}(Ledger${n}):
    title = "Report"


`;
}

/** @param {number} classCount */
export function program(classCount) {
  return Array.from({ length: classCount / 5 }, (_, n) => family(n)).join("");
}
