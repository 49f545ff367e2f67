class Base:
    north = None


class Compass(Base):
    for point in ("north", "south"):
        exec(f"def {point}(self): return {repr(point)}")


class Made(eval("Compass")):
    pass


space = {"owner": Made}
exec(compile("def turn(self): pass\nowner.turned = True", "<made>", "exec"), space)
Made.turn = space["turn"]
exec("Base.seen = eval('1 + 1')")
