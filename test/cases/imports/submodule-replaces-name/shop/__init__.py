class bill: pass
