class Robot:
    def greet(self):
        return "hello"

def beep(self=None):
    return "beep"

old = Robot()
odd = Robot()

Robot.greet = beep
odd.greet = beep

print(old.greet, odd.greet)
