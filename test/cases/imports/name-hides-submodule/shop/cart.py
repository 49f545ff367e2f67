class cart: pass
