class Device:
    def start(self):
        print("power on")

class Scanner(Device):
    def start(self):
        super().start()

class Printer(Device):
    def start(self):
        super().start()

class Copier(Scanner, Printer):
    def start(self):
        super().start()

class OldCopier(Scanner, Printer):
    def start(self):
        Scanner.start(self)
        Printer.start(self)

Copier().start()
OldCopier().start()
