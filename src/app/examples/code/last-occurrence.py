class Prints:
    def format(self):
        return "paper"

class Mails:
    def format(self):
        return "email"

class Signs:
    pass

class Letter(Prints, Mails):
    pass

class Contract(Prints, Signs):
    pass

class Offer(Letter, Contract):
    pass

print(Offer().format())
