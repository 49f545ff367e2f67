class Lamp:
    watts = 40

desk = Lamp()
hall = Lamp()

desk.watts = 60
Lamp.watts = 25
del desk.watts

print(desk.watts, hall.watts)
