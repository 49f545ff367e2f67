class Item: pass
