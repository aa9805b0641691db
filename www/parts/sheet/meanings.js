/**
 * What a column can be made to mean, in groups. The first of each pair is the core's word.
 * @type {[group: string, choices: [meaning: string, label: string][]][]}
 */
export const MEANINGS = [
  [
    "Boxes",
    [
      ["name", "Name"],
      ["code", "Code"],
      ["order", "Order"],
      ["count", "Count"],
      ["pieces per box", "Pieces per box"],
      ["box numbers", "Box numbers, as 1-10"],
    ],
  ],
  [
    "Size",
    [
      ["length", "Length"],
      ["width", "Width"],
      ["depth", "Depth"],
      ["height", "Height"],
      ["x", "Side x"],
      ["y", "Side y"],
      ["z", "Side z"],
      ["size", "All sides"],
      ["unit", "Unit of size"],
    ],
  ],
  [
    "Turning",
    [
      ["this way up", "This way up"],
      ["may tilt", "May tilt"],
      ["rotation", "Rotation"],
      ["handling", "Handling notes"],
    ],
  ],
  [
    "Load",
    [
      ["weight", "Weight of one"],
      ["total weight", "Weight of all"],
      ["weight unit", "Unit of weight"],
      ["max load", "Max load"],
      ["stackable", "Stackable"],
      ["not stackable", "Not stackable"],
      ["value", "Value of one"],
      ["total value", "Value of all"],
    ],
  ],
  [
    "Place",
    [
      ["stop", "Stop"],
      ["on floor", "On the floor"],
      ["max layers", "Most layers"],
      ["group", "Group"],
      ["apart", "Keep apart"],
      ["max per bin", "Most in one container"],
      ["least", "At least"],
    ],
  ],
];

/**
 * By the names that the core reports.
 * @type {[encoding: string, label: string][]}
 */
export const ENCODINGS = [
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1257", "Baltic"],
  ["windows-1254", "Turkish"],
  ["windows-1253", "Greek"],
  ["windows-1251", "Cyrillic (Windows)"],
  ["KOI8-U", "Cyrillic (KOI8)"],
  ["IBM866", "Cyrillic (DOS)"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-874", "Thai"],
  ["GBK", "Chinese, simplified"],
  ["Big5", "Chinese, traditional"],
  ["Shift_JIS", "Japanese (Shift JIS)"],
  ["EUC-JP", "Japanese (EUC)"],
  ["EUC-KR", "Korean"],
  ["UTF-8", "UTF-8"],
];
