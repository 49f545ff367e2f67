class Door:
    def open(self):
        return "open"

class LockMixin:
    locked = True

    def open(self):
        if self.locked:
            raise PermissionError("locked")
        return super().open()

class Vault(LockMixin, Door):
    pass

class Shed(Door, LockMixin):
    pass

print(Shed().open())
