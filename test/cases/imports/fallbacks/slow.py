class Parser: pass
class Writer: pass
