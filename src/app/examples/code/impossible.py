class Salt:
    pass

class Sugar:
    pass

class Brine(Salt, Sugar):
    pass

class Syrup(Sugar, Salt):
    pass

class Pickle(Brine, Syrup):
    pass
