# Paste your own classes here.

class Store:
    """Keeps records in memory."""
    limit = 100

    def __init__(self):
        self.records = []

    def save(self, record):
        self.records.append(record)

class Cached(Store):
    @property
    def latest(self):
        return self.records[-1]

class Audited(Store):
    def save(self, record):
        """Log it, then save it."""
        print("saving", record)
        super().save(record)

class Ledger(Cached, Audited):
    currency = "EUR"
