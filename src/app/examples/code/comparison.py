class View:
    def dispatch(self):
        return "the page"


class Auth(View):
    def dispatch(self):
        print("checked")
        return super().dispatch()


class Cache(View):
    seconds = 600

    def dispatch(self):
        return "a stored page"


class Account(Cache, Auth):
    pass


class Orders(Account):
    pass


print(Orders().dispatch())
