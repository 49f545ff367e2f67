from shop import bill
class Receipt(bill): pass  # may doubt
