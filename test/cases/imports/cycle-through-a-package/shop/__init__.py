class Model: pass
from .cart import Cart
from .bill import Bill
