class Lamp:
    watts = 40
    made = 0
    owners = []

    def __init__(self, room):
        self.room = room
        self.__serial = Lamp.made
        Lamp.made += 1

    def dim(self, by=10):
        self.watts -= by

def shout(self): return "on"

desk = Lamp("study")
floor = Lamp(room="hall")
same = desk
desk.watts = 60
Lamp.watts = 25
floor.dim()
del desk.watts
Lamp.switch = shout
floor.switch = shout
floor.owners += ["me"]
del desk.nothing
setattr(desk, "height", 1.5)
