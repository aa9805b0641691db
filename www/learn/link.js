// A lesson's address is `lesson=ID&page=N&value=STOP`, with pages counted from 1.

/** @import { Lesson } from "../lessons/course/types.js" */
import { fragment } from "../shell/address.js";

/** @typedef {{ page: number, stop: number }} Position pages count from 0 */

/**
 * @param {Lesson | undefined} lesson none for the overview
 * @param {boolean} embed
 */
export function linkTo(lesson, embed) {
  return fragment("learn", new URLSearchParams(lesson && { lesson: lesson.id }), embed);
}

/**
 * @param {Lesson} lesson
 * @param {Position} position
 */
export function paramsOf({ id, control }, { page, stop }) {
  const params = new URLSearchParams({ lesson: id });
  if (page > 0) params.set("page", `${page + 1}`);
  if (stop !== control.start) params.set("value", `${stop}`);
  return params;
}

/**
 * What the lesson does not have falls back to its start, and `intact` is then false.
 * @param {Lesson} lesson
 * @param {number} pages
 * @param {URLSearchParams} params
 */
export function positionIn({ control }, pages, params) {
  const page = Number(params.get("page") ?? 1) - 1;
  const stop = Number(params.get("value") ?? control.start);
  const hasPage = Number.isInteger(page) && page >= 0 && page < pages;
  const hasStop = control.stops.includes(stop);
  return {
    page: hasPage ? page : 0,
    stop: hasStop ? stop : control.start,
    intact: hasPage && hasStop,
  };
}
