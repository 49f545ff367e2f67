class Account:
    def fee(self):
        return 5

class Savings(Account):
    pass

class Student(Account):
    def fee(self):
        return 0

class StudentSavings(Savings, Student):
    pass

print StudentSavings().fee()
