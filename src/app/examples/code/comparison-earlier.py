class View:
    def dispatch(self):
        return "the page"


class Auth(View):
    def dispatch(self):
        print("checked")
        return super().dispatch()


class Cache(View):
    seconds = 60

    def dispatch(self):
        return "a stored page"


class Account(Auth, Cache):
    pass


class Orders(Account):
    pass


print(Orders().dispatch())
