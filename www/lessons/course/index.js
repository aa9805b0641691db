// The course, in order.

/** @import { Lesson } from "./types.js" */
import anyAxis from "./any-axis.js";
import asymptotic from "./asymptotic.js";
import caprara from "./caprara.js";
import classes from "./classes.js";
import configurations from "./configurations.js";
import cutting from "./cutting.js";
import harmonic from "./harmonic.js";
import layers from "./layers.js";
import ratios from "./ratios.js";
import rotations from "./rotations.js";
import search from "./search.js";
import shelves from "./shelves.js";
import six from "./six.js";
import slots from "./slots.js";
import smallestBox from "./smallest-box.js";
import steinberg from "./steinberg.js";
import strip from "./strip.js";
import thin from "./thin.js";
import whyHard from "./why-hard.js";

/** @type {{ title: string, text: string, lessons: Lesson[] }[]} */
export const chapters = [
  {
    title: "The problem",
    text: "What makes packing hard, and what it means to do it well.",
    lessons: [whyHard, ratios],
  },
  {
    title: "The tools",
    text: "Six classic ideas. Each mends a fault of the one before.",
    lessons: [shelves, steinberg, layers, cutting, harmonic, caprara],
  },
  {
    title: "Theorem 1",
    text: "Never more than six times the fewest bins, proved in four moves.",
    lessons: [classes, thin, slots, six],
  },
  {
    title: "Theorems 2 and 3",
    text: "The same ideas, for strips and for boxes that may turn.",
    lessons: [strip, anyAxis, rotations],
  },
  {
    title: "Theorems 4 and 5, and practice",
    text: "One more tool, two more theorems, and what to do with a real van.",
    lessons: [configurations, smallestBox, asymptotic, search],
  },
];

export const lessons = chapters.flatMap((chapter) => chapter.lessons);
