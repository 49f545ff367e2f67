class Codec: pass
