class Glue: pass
