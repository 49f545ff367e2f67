class Base:
    Part = dict
