import shop.bill
class Receipt(shop.bill.Bill): pass
