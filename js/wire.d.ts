// What the core writes. `npm run wire` generates this file from the Rust types.

/** The part of a proof's count of bins that a bin belongs to. */
export type Account = {
  name: string;
  /** The key of the class that the bin is kept for; none for overflow. */
  class: string | null;
};

/** One way to solve one problem. */
export type Algorithm = {
  problem: Problem;
  /** What [`Options::algorithm`](crate::Options::algorithm) calls it. */
  id: string;
  title: string;
  /** Its statement in the paper; empty if it has none. */
  paper: string;
  /** What its authors prove, at their constants, in a few words. */
  promise: string;
  guarantee: Guarantee;
  /** The constants that it listens to, named as in the options. */
  constants: Array<keyof Constants>;
  proven: string;
};

/** A support of the cargo's weight. */
export type Axle = {
  /** Along x, from the front wall. It may lie outside the bin. */
  at: number;
  /** The most cargo weight that it may bear. */
  max: number;
};

/** A cell that could not be read. The instance has a stand-in for it. */
export type BadCell = { item: number; field: string; text: string };

export type Bar = {
  label: string;
  value: number;
  /** The key of the class whose colour it takes. */
  class: string | null;
  chosen: boolean;
};

/** A kind of bin. */
export type BinKind = {
  name?: string;
  size: [number, number, number];
  /** The most that its contents may weigh. */
  max_weight?: number;
  /** 1 if left out. */
  cost?: number;
  /** How many there are. If left out, any number; or for `fill`, one. */
  count?: number;
  /** It has no walls, and is loaded from above whatever its size. */
  pallet?: boolean;
  /** At the far end of x. Without one, the bin is loaded from above. */
  door?: Door;
  /** The two supports that bear the cargo's weight. */
  axles?: [Axle, Axle];
  /** The centre of mass is at most this share of the length, and of the width, from the middle. */
  balance?: number;
  obstacles?: Array<Obstacle>;
};

/** A statement of the paper, evaluated on this instance. */
export type Claim = {
  id: string;
  /** True for every input; true at the paper's constants, and checked here; or an assumption. */
  kind: ClaimKind;
  /** It is about an empty set, so it holds with nothing to check. */
  empty: boolean;
  left: number;
  relation: Relation;
  right: number;
  holds: boolean;
  /** Only on a claim about the optimum: `established` if it holds with a lower bound for that,
   * `refuted` if it fails with the witness or the result for it. */
  optimum?: Verdict;
};

/** What it would mean if a claim failed. */
export type ClaimKind = "proven" | "measured" | "premise";

export type Classings = { step: Indexes; piece: Indexes; class: Indexes };

/** One thing that is wrong with the input. */
export type Complaint = {
  /** The index of the item at fault, if it is an item. */
  item: number | null;
  /** The row of a table, counted from 1 as a spreadsheet does. */
  row: number | null;
  /** The index of the kind of bin at fault, if it is one of a list. */
  bin?: number;
  /** A side such as `width`, or a key such as `count` or `weight`, of the item; with no item, of
   * the bin, the instance or the options. */
  field: string | null;
  /** The path below a field that has parts, as in `1.max` for the second axle's limit. */
  part?: string;
  /** What is wrong, for a program that shows the place in its own way. */
  cause: string;
  /** The place and the cause. */
  message: string;
};

/** Those of the options that the algorithm listens to. One that is left out had its default. */
export type Constants = {
  /** The accuracy of the algorithms that round. */
  epsilon?: `1/${number}`;
  /** Makes Lemma 9 take the band (1/2Q, 1/Q] for this Q. */
  band?: number;
  /** Makes Theorems 1 and 3 run with this guess of the optimum. */
  guess?: number;
  /** Makes Theorem 5 cut its strip without rounding the heights. */
  unrounded?: boolean;
  /** Fills the containers of a configuration as Lemmas 26 to 28 do, whatever room that wastes. */
  asProven?: boolean;
};

export type Container = {
  size: [number, number, number];
  /** An index into the instance's `bins`; 0 if it has one bin. */
  bin: number;
  /** Of its contents, if the items have weights. */
  weight?: number;
  centre_of_mass?: [number, number, number];
  /** Of a vehicle: from the middle to the centre of mass, as shares of the length and the width. */
  off_centre?: [number, number];
  /** That is more than 5 %, and more than the bin's `balance`. */
  unbalanced?: boolean;
  /** What the cargo puts on each axle at departure. */
  axle_loads?: [number, number];
  overloads?: Array<Overload>;
  /** With a door: the longest that the order of loading needs. */
  reach?: number;
  /** Those to brace, the largest face first; at most twelve. */
  gaps?: Array<Gap>;
  /** Where it is loaded from; the end is the far one along x. */
  entry: "end" | "above";
  pallet?: boolean;
  /** How many of the boxes go in at each step of the loading plan. */
  steps: Array<number>;
  /** In loading order. */
  boxes: Array<PlacedBox>;
};

/** A rule without which the search does with less. */
export type CostlyRule = {
  /** Its key in an instance. `door` includes the reach. */
  rule: string;
  /** What the search reached without it. */
  objective: number;
  containers: number;
};

/** How many boxes there are of an item. */
export type Count = number | "any";

/** No box is loaded after one that lies between it and the door. The default asks for only that. */
export type Door = {
  /** The opening's width and height. */
  size?: [number, number];
  /** How far a loader can reach across cargo that is already in. */
  reach?: number;
};

export type Figure =
  | { kind: "bars"; bars: Array<Bar>; threshold: Tick | null }
  | { kind: "ladder"; rungs: Array<Rung> }
  | { kind: "plans"; aspect: number; plans: Array<Plan> }
  | { kind: "curves"; xLabel: string; yLabel: string; series: Array<Series> }
  | { kind: "numberLine"; ticks: Array<Tick> };

/** Empty room into which boxes could slide. */
export type Gap = {
  at: [number, number, number];
  size: [number, number, number];
  along: "x" | "y";
  /** It begins above the floor. */
  raised: boolean;
};

/** Outlines from a piece's own corner. A size of zero takes one away. */
export type Ghosts = { step: Indexes; piece: Indexes; size: Lengths };

/** The ratio to the optimum that its authors prove. */
export type Guarantee =
  | { kind: "none" }
  | { kind: "absolute"; claim: string; numerator: number; denominator: number }
  | { kind: "asymptotic"; ratio: number };

/** A typed array in JavaScript, and a plain one in JSON. A missing index is -1. */
export type Indexes = Int32Array;

/** What to pack, and into what. Sizes are width, depth and height, in any one unit. */
export type Instance = {
  name?: string;
  /** Of the sizes, such as `cm`. Presets need it, and it tells a van from a carton. */
  unit?: string;
  /** Such as `kg`. */
  weight_unit?: string;
  /** Only the `box` problem needs neither this nor `bins`. */
  bin?: [number, number, number];
  /** Kinds of bin to choose from, in place of `bin`. */
  bins?: Array<BinKind>;
  /** For every bin without a limit of its own. */
  max_weight?: number;
  /** `none` if left out. */
  rotation?: Rotation;
  /** The share of its base that a box must stand on: 0 if left out, or above 0.5 and up to 1. */
  support?: number;
  /** A top at most this far below a base counts as touching it. */
  tolerance?: number;
  items: Array<Item>;
};

/** A kind of box. */
export type Item = {
  size: [number, number, number];
  /** 1 if left out. With `fill`, "any" asks how many fit. */
  count?: Count;
  name?: string;
  /** Narrows the instance's rotation. */
  rotation?: Rotation;
  /** Which of the three listed sides may stand vertical. */
  vertical?: [boolean, boolean, boolean];
  /** Of one box. */
  weight?: number;
  /** The most weight that it may carry. */
  max_load?: number;
  /** If false, nothing rests on it. */
  stackable?: boolean;
  /** Of one box, for `fill`; its volume if left out. */
  value?: number;
  /** 1 is unloaded first. A box without a stop stays to the end. */
  stop?: number;
  on_floor?: boolean;
  /** No more than this many of the item stand on one another. */
  max_layers?: number;
  /** Boxes of one group share a bin. */
  group?: string;
  /** Boxes with different values of this never share a bin. One without goes with any. */
  apart?: string;
  /** No bin holds more of the item. */
  max_per_bin?: number;
  /** For `fill`: this many must go in. */
  least?: number;
  /** Such as an article number. It stands for a name that is left out. */
  code?: string;
  /** Words for the loader, which ask nothing of the packing. */
  remark?: string;
  /** The order that it belongs to, where each is to be packed on its own. */
  order?: string;
};

/** Words on a part of a container. */
export type Label = {
  from: number;
  until: number;
  container: number;
  at: [number, number, number];
  size: [number, number, number];
  text: string;
};

/** Boxes of one item that are not in the packing. */
export type LeftOut = {
  /** An index into the instance's items. */
  item: number;
  /** It is 1 for an item whose count is "any", and of which not even one fits. */
  count: number;
  /** `too large` or `too heavy` for every bin, the rule that keeps it out, `no room` in the bins
   * there are, or `taken out` by hand. */
  reason:
    | "too large"
    | "too heavy"
    | "door"
    | "obstacles"
    | "axles"
    | "balance"
    | "group"
    | "no room"
    | "taken out";
};

/** A typed array in JavaScript, and a plain one in JSON, with three numbers a row. */
export type Lengths = Float64Array;

export type Light = { from: number; until: number; pieces: Indexes };

/** Translucent regions, or planes where a side is zero. Each is shown only while its container is. */
export type Marks = {
  from: Indexes;
  until: Indexes;
  container: Indexes;
  class: Indexes;
  at: Lengths;
  size: Lengths;
};

/** An item that fits no bin, with the figures that say why, in the instance's units. */
export type Misfit = {
  /** An index into the instance's items. */
  item: number;
  /** It is too large or too tall only because it may not turn freely. */
  fits_turned: boolean;
} & (
  | { reason: "too large" }
  | { reason: "too tall"; has: number; limit: number }
  | { reason: "too heavy"; has: number; limit: number }
  | { reason: "door" }
  | { reason: "obstacles" }
  | { reason: "axles" }
  | { reason: "balance" }
  | { reason: "group" }
);

/** Step 0 has one for every piece. A piece in no container waits on the floor, with its class. */
export type Moves = {
  step: Indexes;
  piece: Indexes;
  container: Indexes;
  at: Lengths;
  size: Lengths;
};

/** Room that is taken. Boxes may rest on it. */
export type Obstacle = {
  /** The corner nearest the origin. */
  at: [number, number, number];
  size: [number, number, number];
};

/** The axis along which a strip is open. */
export type OpenAxis = "x" | "y" | "z";

/** The optimum lies from `least` to `most`, and the claim is true if it is at least `needed`. */
export type OptimumRange = { least: number; most: number; needed: number };

/** An axle that bears too much once a stop's boxes are out. */
export type Overload = {
  after_stop: number;
  /** An index into the bin's `axles`. */
  axle: number;
  load: number;
};

/** A rectangle of a plan, in shares of the base's width and depth. */
export type Patch = { at: [number, number]; size: [number, number]; class: string | null };

export type Phase = {
  key: string;
  title: string;
  paper: string;
  firstStep: number;
  lastStep: number;
  hidesWaiting: boolean;
};

export type PhaseTitle = { title: string; paper: string };

/** A kind of piece, with one colour in the scene, the legend and the formulas. */
export type PieceClass = {
  /** In TeX, `\cls{key}{…}` takes the class's colour. */
  key: string;
  label: string;
  /** In TeX; may be empty. */
  symbol: string;
  /** Why a piece is in it, as a sentence. */
  reason: string;
  /** Its place in the page's palette, from 0 to 9. The last is grey. */
  colour: number;
};

export type PlacedBox = {
  /** An index into the instance's `items`. */
  item: number;
  /** The corner nearest the origin. */
  at: [number, number, number];
  /** As placed, after any turn. */
  size: [number, number, number];
};

export type Plan = { label: string; patches: Array<Patch> };

/** A common container. Real equipment varies, so check it against your own. */
export type Preset = {
  /** What stands for it in place of a bin's size. */
  name: string;
  title: string;
  size: [number, number, number];
  /** The payload in kg, if there is a usual one. */
  max_weight: number | null;
  /** A pallet has no roof: its height is that of the load, which `euro-pallet:1200` chooses. */
  pallet: boolean;
  /** In mm and kg, like its axles and obstacles. */
  door: Door | null;
  axles: [Axle, Axle] | null;
  obstacles: Array<Obstacle>;
};

/** What is to be made as small as possible, or as large. */
export type Problem = "bins" | "strip" | "any-axis" | "box" | "fill";

export type Relation = "<=" | "<" | "=" | ">=";

export type Resize = { step: number; size: [number, number, number] };

export type Result = {
  format: number;
  problem: Problem;
  algorithm: string;
  /** Only for a strip. */
  axis?: OpenAxis;
  /** Only if the algorithm has any. They can be passed as options again. */
  constants?: Constants;
  /** What is left of the algorithm's published ratio at those constants, unless all of it is. */
  proven?: string;
  /** Bins or their cost, length, stretch, volume or value. */
  objective: number;
  /** The objective is a cost, and not a number of bins. */
  priced?: boolean;
  /** Not for `fill`, which has the upper bound. */
  lower_bound?: number;
  /** Words that follow "by". */
  lower_bound_reason?: string;
  upper_bound?: number;
  upper_bound_reason?: string;
  /** Why no result is better than the bound, as a plain sentence. */
  bound_in_words: string;
  optimal: boolean;
  /** Boxes are left out, and no bound shows that they must be. */
  may_take_more?: boolean;
  packed_volume: number;
  /** The size of the unit of length, if the instance names it. */
  metres?: number;
  /** Only if the options have one. */
  witness?: Witness;
  /** Only if there is something to say, such as that a size was rounded. */
  notes?: Array<string>;
  /** With `fill` or `leaveOut`. */
  left_out?: Array<LeftOut>;
  /** Why those that fit no bin do not. */
  misfits?: Array<Misfit>;
  containers: Array<Container>;
  phases: Array<PhaseTitle>;
  claims: Array<Claim>;
};

export type Role = "bin" | "strip" | "overflow" | "sketch" | "witness";

/** How boxes may turn; `upright` is about the vertical only. */
export type Rotation = "none" | "upright" | "any";

export type Rung = { label: string; outcome: string; state: RungState };

export type RungState = "failed" | "skipped" | "worked" | "chosen";

export type Series = { label: string; points: Array<[number, number]> };

export type ShownContainer = {
  label: string;
  role: Role;
  account: Account | null;
  from: number;
  until: number;
  /** Its size from each of these steps on. */
  sizes: Array<Resize>;
};

export type ShownFigure = { from: number; until: number; title: string; figure: Figure };

/** Formulas are TeX, in which `\cls{key}{…}` takes the colour of a class. */
export type StatedClaim = {
  phase: number;
  step: number;
  meaning: string;
  leftFormula: string;
  rightFormula: string;
  ifFailed: string;
  optimumRange?: OptimumRange;
  id: string;
  /** True for every input; true at the paper's constants, and checked here; or an assumption. */
  kind: ClaimKind;
  /** It is about an empty set, so it holds with nothing to check. */
  empty: boolean;
  left: number;
  relation: Relation;
  right: number;
  holds: boolean;
  /** Only on a claim about the optimum: `established` if it holds with a lower bound for that,
   * `refuted` if it fails with the witness or the result for it. */
  optimum?: Verdict;
};

export type Step = {
  /** Names its line of pseudocode. */
  cue: string;
  caption: string;
  /** The containers that it is about; none for the waiting boxes, or for all. */
  focus: Array<number>;
  /** Where it asks to be seen from. */
  view: "corner" | "front" | "side" | "top";
};

export type Survey = {
  columns: Array<SurveyedColumn>;
  /** The names of a workbook's sheets or of a file's problems, and the index of the one read. */
  parts: Array<string>;
  part: number;
  /** If it is not Unicode. */
  encoding: string | null;
  /** Of a lenient reading. */
  badCells: Array<BadCell>;
};

export type SurveyedColumn = {
  heading: string;
  meaning: string | null;
  /** Those of the first rows. */
  cells: Array<string>;
};

export type Tick = {
  label: string;
  value: number;
  /** It is the one that the figure is about. */
  chosen: boolean;
};

/** Every step of a run. A piece is one copy of an item. Tables are columns, in order of step.
 * Whatever has `from` and `until` is there at step `from`, and gone at step `until`. */
export type Trace = {
  /** The item of each piece. */
  pieceItems: Indexes;
  phases: Array<Phase>;
  steps: Array<Step>;
  claims: Array<StatedClaim>;
  classes: Array<PieceClass>;
  containers: Array<ShownContainer>;
  moves: Moves;
  classings: Classings;
  ghosts: Ghosts;
  lights: Array<Light>;
  marks: Marks;
  labels: Array<Label>;
  figures: Array<ShownFigure>;
  /** What the phases whose keys start with "witness" take apart. */
  witness: Witness | null;
  /** As in the result. */
  proven: string | null;
};

/** What is known of a statement X ≤ α·OPT + c on one instance. */
export type Verdict = "established" | "refuted" | "undecided";

export type Witness = {
  objective: number;
  /** Only where that is proven. */
  optimal: boolean;
};
