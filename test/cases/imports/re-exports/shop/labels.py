class Label: pass
