from dataclasses import dataclass

class Parcel:
    weight: int
    note: str = ""
    fragile = False
Parcel.__annotations__["fragile"] = bool
Parcel.__annotations__.pop("note")
dataclass(Parcel)
parcel = Parcel(2, True)
