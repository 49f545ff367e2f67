from plugins.audio.codec import Codec
from ..audio import codec
class Player(Codec): pass
class Recorder(codec.Codec): pass
