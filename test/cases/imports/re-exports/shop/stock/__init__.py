from .items import *
