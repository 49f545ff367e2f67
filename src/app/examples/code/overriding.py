class Report:
    def title(self):
        return "Report"

    def render(self):
        return f"== {self.title()} =="

class Invoice(Report):
    def title(self):
        return "Invoice"

print(Invoice().render())
