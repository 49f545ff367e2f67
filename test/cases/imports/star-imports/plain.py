class Open: pass
class _Private: pass
