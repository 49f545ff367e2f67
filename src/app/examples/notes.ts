/** What to notice in each example. These are apart from the catalog to spare the first load. */
export const NOTES: Readonly<Record<string, string>> = {
  overriding:
    "Invoice inherits render from Report. Yet the self.title() inside it finds Invoice's title, because every lookup starts again at the instance's own class.",
  "class-and-instance":
    "Changing Lamp.watts reaches hall, but not desk, whose own watts shadows it. Move the slider in Objects to the end: del uncovers the class's value.",
  mangling:
    "Both classes set self.__count, and the object ends up with two attributes. Python puts the class's name in front of each, so neither can overwrite the other.",
  methods:
    "from_km is bound to the class that it is reached through, so here it makes a Race. Click double and is_valid to compare: one gets the instance, the other nothing.",
  descriptors:
    "side has a __set__, so it is asked before the instance. That is why cube holds only _side. A property such as volume works in the same way.",
  slots:
    "A Point has room for x and y alone, so the last line raises AttributeError. Marker declares no slots, which gives it a __dict__ again.",
  patching:
    "A function put on the class becomes a method, even for objects that already exist. The same function put on an instance is never bound, and gets no self.",
  diamond:
    "Depth-first climbs from Cached straight to Store, and misses Audited's save. C3 holds Store back until both of its subclasses have had their turn.",
  classic:
    "Without object as a base, Python 2 searches depth-first, and the student pays Account's fee. Write class Account(object), and C3 finds Student's.",
  "last-occurrence":
    'Many tutorials say to go depth-first and keep each class\'s last occurrence. That puts Mails before Prints, against the order that Letter wrote. C3 never does so, and format gives "paper".',
  impossible:
    "Brine wants Salt before Sugar, and Syrup wants the opposite. No order suits both, so Python refuses to create Pickle.",
  cooperative:
    "In a Copier, Scanner's super() steps sideways to Printer, and Device.start runs once. Now select OldCopier: it names its parents, and the power goes on twice.",
  "mixin-order":
    "Shed lists the mix-in last. Door.open comes first and does not call super(), so the lock is never checked. Vault has the order right.",
  comparison:
    "Someone swapped the bases of Account. Cache.dispatch does not call super(), so Auth no longer checks anything, in Orders either. Swap them back, and the list follows.",
  composition:
    "A Tandem is a Bicycle, while a Bicycle has a Bell and Wheels. Parts are not in the order of lookup: ring is reached only through self.bell.",
  delegation:
    "Watched has no count, so __getattr__ passes the name on to its Shelf. Now trace len(x): operators skip __getattr__, and it fails.",
  factory:
    "Each call of with_history runs the class statement again. So there are two classes named Remembering, each with a base of its own.",
  abstract:
    "Blob leaves area abstract, so it cannot be instantiated. Puddle counts as a subclass of Shape through register, but inherits nothing and is never checked.",
  special:
    "Special methods, not bases, decide which syntax works on an object. Playlist can be looped over through __getitem__ alone, and is one method short of a context manager.",
  exceptions:
    "An except clause catches a class and all that descend from it. SoldOut fits both clauses, and the first one wins.",
  metaclasses:
    "A class is an instance of its metaclass, and subclasses share it. So Spelling.describe() works, though describe is not in Spelling's order. Choose “On an instance”, and it is not found.",
  tkinter:
    "ShowsOptions has no base, yet its __repr__ calls self.keys(), which tkinter's Misc supplies. It must be listed first, as Misc has a __repr__ too.",
  django:
    "Three bases bring in a long order. The super() in TitleMixin goes on to Django's own mix-ins, which TitleMixin knows nothing of. Now trace dispatch, where the login is checked.",
  flow: "One request moves back and forth between these classes. Django calls three methods of this file, and get_object runs twice: once for the test, and again in get or post. Click a step to see its code.",
};
