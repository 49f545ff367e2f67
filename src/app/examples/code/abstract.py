from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self): ...

class Square(Shape):
    def area(self):
        return 4

class Blob(Shape):
    pass

class Puddle:
    pass

Shape.register(Puddle)
print(issubclass(Puddle, Shape))
