class Bill: pass
