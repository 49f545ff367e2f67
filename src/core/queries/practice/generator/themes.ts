/** A class's name, and what its `__init__` would set. */
export type Character = readonly [name: string, field: string];

/** Names that make sense together. */
export interface Theme {
  variable: string;
  method: string;
  /** A class variable, and values for it. */
  setting: string;
  values: readonly number[];
  root: Character;
  /** Three abilities, each with a special case of it. */
  traits: readonly (readonly [Character, Character])[];
  /** Three classes that could combine any of the traits. */
  blends: readonly Character[];
  /** The classes that a question is about. */
  products: readonly Character[];
}

export const THEMES: readonly Theme[] = [
  {
    variable: "store",
    method: "save",
    setting: "timeout",
    values: [5, 10, 30, 60, 90],
    root: ["Store", "rows = []"],
    traits: [
      [
        ["Cached", "cache = {}"],
        ["LruCached", "limit = 100"],
      ],
      [
        ["Logged", "log = []"],
        ["FileLogged", 'path = "log"'],
      ],
      [
        ["Locked", "locked = False"],
        ["RowLocked", "locks = {}"],
      ],
    ],
    blends: [
      ["SafeStore", "backups = 2"],
      ["WebStore", "port = 80"],
      ["TeamStore", "members = []"],
    ],
    products: [
      ["UserStore", "users = {}"],
      ["CartStore", "carts = {}"],
    ],
  },
  {
    variable: "widget",
    method: "draw",
    setting: "padding",
    values: [0, 2, 4, 8, 16],
    root: ["Widget", "visible = True"],
    traits: [
      [
        ["Framed", "border = 1"],
        ["Rounded", "radius = 4"],
      ],
      [
        ["Clickable", "clicks = 0"],
        ["Draggable", "offset = 0"],
      ],
      [
        ["Labelled", 'label = ""'],
        ["Titled", 'title = ""'],
      ],
    ],
    blends: [
      ["Control", "enabled = True"],
      ["Panel", "items = []"],
      ["Popup", "is_open = False"],
    ],
    products: [
      ["Dialog", "result = None"],
      ["Toolbar", "tools = []"],
    ],
  },
  {
    variable: "hero",
    method: "attack",
    setting: "speed",
    values: [1, 2, 3, 5, 8],
    root: ["Hero", "health = 100"],
    traits: [
      [
        ["Fighter", "strength = 5"],
        ["Knight", "armour = 3"],
      ],
      [
        ["Mage", "mana = 20"],
        ["Wizard", "spells = []"],
      ],
      [
        ["Scout", "sight = 8"],
        ["Ranger", "arrows = 12"],
      ],
    ],
    blends: [
      ["Veteran", "battles = 9"],
      ["Captain", "troops = []"],
      ["Guardian", "ward = None"],
    ],
    products: [
      ["Champion", "trophies = []"],
      ["Legend", "fame = 99"],
    ],
  },
  {
    variable: "view",
    method: "handle",
    setting: "max_age",
    values: [0, 30, 60, 300, 900],
    root: ["View", "headers = {}"],
    traits: [
      [
        ["Private", "user = None"],
        ["StaffOnly", 'role = "staff"'],
      ],
      [
        ["Paged", "page = 1"],
        ["Endless", "cursor = 0"],
      ],
      [
        ["Filtered", "filters = {}"],
        ["Searched", 'query = ""'],
      ],
    ],
    blends: [
      ["ListView", "items = []"],
      ["ApiView", "version = 2"],
      ["AdminView", "actions = []"],
    ],
    products: [
      ["OrderList", "orders = []"],
      ["UserList", "users = []"],
    ],
  },
  {
    variable: "report",
    method: "render",
    setting: "font_size",
    values: [9, 10, 11, 12, 14],
    root: ["Report", "pages = []"],
    traits: [
      [
        ["Dated", "date = None"],
        ["Weekly", "week = 1"],
      ],
      [
        ["Charted", "charts = []"],
        ["Mapped", "regions = []"],
      ],
      [
        ["Signed", 'author = ""'],
        ["Sealed", "seal = None"],
      ],
    ],
    blends: [
      ["Summary", "points = []"],
      ["Review", "score = 0"],
      ["Forecast", "months = 6"],
    ],
    products: [
      ["Budget", "total = 0"],
      ["Audit", "findings = []"],
    ],
  },
  {
    variable: "robot",
    method: "start",
    setting: "volts",
    values: [5, 9, 12, 24, 48],
    root: ["Robot", "battery = 100"],
    traits: [
      [
        ["Wheeled", "wheels = 4"],
        ["Tracked", "tracks = 2"],
      ],
      [
        ["Seeing", "cameras = 1"],
        ["Mapping", "rooms = []"],
      ],
      [
        ["Talking", 'voice = "low"'],
        ["Singing", "songs = []"],
      ],
    ],
    blends: [
      ["Helper", "tasks = []"],
      ["Rover", "route = []"],
      ["Worker", "shift = 1"],
    ],
    products: [
      ["Butler", "guests = []"],
      ["Courier", "parcels = []"],
    ],
  },
];
