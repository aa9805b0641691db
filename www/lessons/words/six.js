/** @import { AlgorithmWords, PhaseWords, PseudocodeLine } from "../types.js" */

const tex = String.raw;

export const SEARCH_STAND_IN = `The paper tries every position of the large boxes. Here a search does
  it, exactly for a few boxes and within a budget for more. It can miss a packing that exists, and
  the guess then goes up.`;

const LEMMA_11 = tex`Boxes that are thin along one axis and fit $k$ bins can be packed into
  $\lfloor 3k/2\rfloor + 1$ bins, one of which is nearly half empty along that axis.`;

/** @type {Record<string, PhaseWords>} */
export const phases = {
  "harmonic-first": {
    text: `A harmonic algorithm wastes a fixed number of bins, which hardly matters once the optimum
      is large. So we run it first and keep its answer. The rest of the proof only has to handle
      instances that fit a few bins.`,
  },
  band: {
    text: tex`We want every side to be clearly long or clearly short. So we look for a band of
      lengths, from $\mu/2$ to $\mu$ of the bin's side, in which hardly any volume lies. A box has
      only three sides, so among many bands one must be light; $\delta$ is our word for "hardly
      any", and $v$ is volume, counted in bins.`,
    statement: tex`There is a band $(\mu^4, \mu]$ such that the boxes with a side in it have volume
      at most $\delta$ in all.`,
  },
  classes: {
    text: tex`A box is large, $\cls{large}{L}$, if all its sides lie above the band. With a side
      below it, it is thin: flat $\cls{flat}{I_h}$, narrow $\cls{narrow}{I_w}$ or shallow
      $\cls{shallow}{I_d}$. Large boxes are few, thin ones pack well along their thin side, and the
      rest, $\cls{rem}{I^{\mathrm{rem}}}$, have little volume.`,
  },
  "guess-bins": {
    text: `Nobody knows the optimum, so we guess it and call the guess $k$. We start at the lower
      bound and count up until the construction works. It works whenever $k$ bins are really
      enough, so we stop no later than the optimum.`,
    statement: "If the boxes fit $k$ bins, a packing into at most $6k$ bins can be found quickly.",
    standIn: SEARCH_STAND_IN,
  },
  "case-1": {
    text: tex`Packing all four classes apart would take up to $7k$ bins, so two must share. The large
      boxes take real volume here, which leaves the three thin classes less than $k$ between them.
      The lightest has under a third of that, and it is the one that will share with
      $\cls{large}{L}$.`,
  },
  "case-2": {
    text: tex`Packing all four classes apart would take up to $7k$ bins, so something must share.
      Here the large boxes have almost no volume. They will need no bins of their own: the room that
      the thin classes leave is enough.`,
  },
  "thin-none": {
    text: `This class has no boxes. The proof still sets bins aside for it, and they stay empty, so
      they are not counted.`,
  },
  "thin-strip": {
    text: tex`These boxes are all thin the same way, so we line them up in a strip that runs that
      way. A good strip is at most about $3/2$ times as long as the best one, plus a few times the
      thickest box. As they are thin, that extra is small, and the strip is about $3k/2$ bins long.`,
    standIn: `The paper tries all of Jansen and Prädel's roundings. Here a few are tried, and plain
      layers are used where they are shorter, so the factor 3/2 is measured rather than proven.`,
  },
  "thin-cut": {
    text: `Planes one bin apart cut the strip. What lies wholly between two planes is already a
      valid bin. Any box that a plane goes through is lit, and stays behind for now.`,
    statement: LEMMA_11,
  },
  "thin-sliced": {
    text: `The boxes that one plane went through lie side by side, so they form one thin layer. All
      those layers fit behind the end of the strip, and still leave nearly half a bin free. The
      proof sets more bins aside than this run may need.`,
    statement: LEMMA_11,
  },
  "light-layers": {
    text: `Boxes of the light class that are over half the bin both other ways are called
      broad, and wait. The others go in layers that are each a third covered, so they take
      three times their volume. That is under $k$, and the difference stays free in every bin.`,
    statement: tex`The light class, less its broad boxes, fits $k$ bins, with a slab of thickness
      $59\delta$ free in each.`,
  },
  large: {
    text: `Only so many large boxes fit a bin, and for a small $k$ that is a small number. So we can
      afford to try their positions. They came out of $k$ bins, so they fit $k$ bins.`,
    statement: `At the cost of a little volume of broad boxes, the large boxes of an optimal packing
      can be moved to positions from a short list.`,
    standIn: SEARCH_STAND_IN,
  },
  slots: {
    text: `A plane through each end of each large box cuts its bin into slots. Inside a slot nothing
      begins or ends, so the room beside the large boxes is the same all the way through. A plane
      can only cut one thin broad box, so little is lost.`,
    statement:
      "All but a little volume of the broad boxes fits the slots that the large boxes form.",
  },
  assign: {
    text: `Two broad boxes can never lie side by side, as both cover the middle of the bin. So a slot
      is a one-dimensional knapsack: it takes the boxes that fit its opening, up to its thickness.
      A linear program (LP) chooses which box goes where, for the most volume.`,
    statement: tex`The large boxes, and all but a volume of $5\delta k$ of the broad ones, can be
      packed into $k$ bins.`,
    standIn: `In place of Theorem 33's scheme, its LP is solved, split boxes are dropped and the
      gaps refilled greedily. That loses about one thin box a slot.`,
  },
  "free-tops": {
    text: tex`Two scraps remain: broad boxes that found no slot, and the light side's part of
      $\cls{rem}{I^{\mathrm{rem}}}$. Both are thin and have little volume. In layers, they fit the
      room that Lemma 12 kept free.`,
    statement: tex`The left-over broad boxes take $25\delta$ of each free slab, and the boxes in the
      band another $12\delta$ of one.`,
  },
  "spare-room": {
    text: `Together the large boxes have little volume, so each of them has a short side. We send
      each to the class that is thin along that side. There it lies in a layer, in the half bin that
      Lemma 11 left free.`,
    statement: `In Case 2 the large boxes fit three slabs, one across each axis, that are each
      thinner than the room left by Lemma 11.`,
  },
  "count-six": {
    text: tex`Case 1 lays out $\lfloor 3k/2\rfloor + 1$ bins twice and $k$ bins twice. Case 2 lays
      out $\lfloor 3k/2\rfloor + 1$ three times. Since $\lfloor 3k/2\rfloor + 1 \le 2k$, both come to
      at most $6k$, and the empty ones cost nothing.`,
    statement: "If the boxes fit $k$ bins, a packing into at most $6k$ bins can be found quickly.",
  },
  better: {
    text: `The harmonic algorithm is within the ratio when the optimum is large, and the construction
      when it is small. We need not know which holds. Whichever packing has fewer bins is within the
      ratio either way.`,
  },
  "search-all": {
    text: `Neither packing is close enough to the lower bound to prove the ratio. With the paper's
      own constants every box here would count as large, and be placed by trying all positions. So
      we do the same.`,
    standIn: SEARCH_STAND_IN,
  },
};

/**
 * Lemma 9 and the classes.
 * @type {PseudocodeLine[]}
 */
export const classifying = [
  { code: "find a light band", during: ["band"] },
  { code: "sort the boxes: large, flat, narrow, shallow", during: ["classes"] },
];

/**
 * Proposition 10, once k is guessed.
 * @type {PseudocodeLine[]}
 */
export const construction = [
  { code: "compare $v(L)$ with $k/64$", during: ["case-1", "case-2"] },
  { code: "for each thin class (Case 1: but the lightest):", during: ["thin-none"] },
  { code: "pack a strip along its thin side", indent: 1, during: ["thin-strip"] },
  { code: "cut the strip into bins", indent: 1, during: ["thin-cut"] },
  { code: "add the sliced layers at the end", indent: 1, during: ["thin-sliced"] },
  { code: "Case 1:" },
  { code: "layer the lightest class, less the broad", indent: 1, during: ["light-layers"] },
  { code: "place the large boxes in $k$ bins", indent: 1, during: ["large"] },
  { code: "cut those bins into slots", indent: 1, during: ["slots"] },
  { code: "assign the broad boxes to slots", indent: 1, during: ["assign"] },
  { code: "put what is left in the spare room", indent: 1, during: ["free-tops"] },
  { code: "Case 2: put the large boxes in the spare room", during: ["spare-room"] },
  { code: "drop the empty bins", during: ["count-six"] },
];

/**
 * The lines around a construction that is paired with a harmonic algorithm.
 * @param {string} author
 * @param {PseudocodeLine[]} lines
 * @returns {PseudocodeLine[]}
 */
export function pairedWith(author, lines) {
  return [
    { code: `run ${author}'s algorithm`, during: ["harmonic-first"] },
    ...lines,
    { code: "keep the better packing", during: ["better"] },
    { code: "if it is not certified, search on all boxes", during: ["search-all"] },
    { code: "return the bins", during: ["certificate"] },
  ];
}

/** @type {NonNullable<AlgorithmWords["constants"]>} */
export const constants = [
  {
    symbol: tex`$\delta$`,
    meaning: "what counts as little volume",
    paper: "far below $1/(64K)$, where Caprara's algorithm is within 6 above $K$ bins",
    classroom: "$1/20$ for each bin; $1/4096$ for the slab of Lemma 12",
  },
  {
    symbol: "band",
    meaning: "the lengths between thin and large",
    paper: tex`$(\mu^4, \mu]$, with $\mu \le \delta$ and often vastly smaller`,
    classroom: tex`$(\mu/2, \mu]$, with $\mu$ = $1/16$, $1/8$ or $1/4$`,
  },
  {
    symbol: "Case 1",
    meaning: "when the large boxes count",
    paper: tex`$v(L) > 64\delta K$`,
    classroom: "$v(L) > k/64$",
  },
];

const guessed = [
  ...classifying,
  { code: "guess $k$, from the lower bound up", during: ["guess-bins"] },
  ...construction,
];

/** @type {Record<string, AlgorithmWords>} */
export const algorithms = {
  "bins/absolute": {
    summary:
      "Never more than six times the fewest bins: Caprara's algorithm or a construction, whichever is better.",
    pseudocode: pairedWith("Caprara", guessed),
    constants,
  },
  "bins/structured": {
    summary: "The construction of Theorem 1 alone: boxes that fit $k$ bins go into at most $6k$.",
    pseudocode: [...guessed, { code: "return the bins", during: ["certificate"] }],
    constants,
  },
};
