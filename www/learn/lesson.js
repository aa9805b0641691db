// One lesson: the stage, and beside it one page at a time.

/** @import { Lesson } from "../lessons/course/types.js" */
/** @import { Context } from "../shell/views.js" */
import { lessons } from "../lessons/course/index.js";
import "./lesson.css";
import "./pages.css";
import { button } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { messageOf } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { linkTo, paramsOf, positionIn } from "./link.js";
import { pagesOf } from "./pages.js";
import { createStage } from "./stage.js";
import { createTrials } from "./trials.js";

/**
 * @param {HTMLElement} root
 * @param {Lesson} lesson
 * @param {Context} context
 */
export function mountLesson(root, lesson, context) {
  const life = new AbortController();
  const stage = createStage(context);
  const trials = createTrials(lesson, life.signal);
  const pages = pagesOf({ lesson, stage, trials, setStop, refresh, embed: context.embed });
  let [page, stop] = [0, lesson.control.start];
  let [busy, stale] = [false, false];

  const place = lessons.indexOf(lesson) + 1;
  const tabs = pages.map(({ kind }, index) =>
    h(
      "button",
      { type: "button", onclick: () => turnTo(index) },
      kind === "Idea" ? `Idea ${index + 1}` : kind,
    ),
  );
  const heading = h("h3", { tabindex: -1 });
  const [body, trouble] = [h("div"), h("div", { role: "alert" })];
  const back = button("Back", () => turnTo(page - 1), { icon: "previous" });
  const onward = h(
    "button",
    { type: "button", class: "button", onclick: () => turnTo(page + 1) },
    "Continue",
    icon("next"),
  );
  const leave = h(
    "a",
    { class: "button", href: linkTo(lessons[place], context.embed) },
    place < lessons.length ? "Next lesson" : "Back to the course",
    icon("next"),
  );
  const footer = h("footer", null, back, onward, leave);
  const reader = h("article", { class: "reader" }, heading, trouble, body, stage.details, footer);
  const course = { class: "button quiet square", href: linkTo(undefined, context.embed) };
  const header = h(
    "header",
    null,
    h("a", { ...course, "aria-label": "All lessons", title: "All lessons" }, icon("previous")),
    h("h2", null, lesson.title),
    h("p", { class: "muted" }, `${place} of ${lessons.length}`),
  );
  const nav = h("nav", { "aria-label": "Pages of this lesson" }, tabs);
  const element = h("div", { class: "lesson" }, header, nav, reader, stage.element);
  stage.lightMentionsIn(body);

  /** One solve at a time: a drag skips the stops that it passes meanwhile. */
  async function refresh() {
    stale = true;
    if (busy) return;
    busy = true;
    element.dataset.state = "busy";
    try {
      while (stale && !life.signal.aborted) {
        stale = false;
        const asked = page;
        const show = await pages[page].prepare(stop);
        if (asked === page && !life.signal.aborted) show();
      }
      fill(trouble);
      element.dataset.state = "ready";
    } catch (error) {
      fill(trouble, h("p", null, messageOf(error)), button("Try again", refresh));
      element.dataset.state = "failed";
    }
    busy = false;
    for (const next of [onward, leave]) next.classList.toggle("primary", !pages[page].isOpen?.());
  }

  /** @param {number} chosen */
  function setStop(chosen) {
    if (chosen === stop) return;
    stop = chosen;
    pages[page].setStop?.(stop);
    context.setParams(paramsOf(lesson, { page, stop }));
    refresh();
  }

  function showPage() {
    heading.textContent = pages[page].title;
    reader.dataset.kind = pages[page].kind;
    fill(body, pages[page].element);
    pages[page].setStop?.(stop);
    for (const [index, tab] of tabs.entries()) tab.ariaCurrent = index === page ? "step" : null;
    back.hidden = page === 0;
    onward.hidden = page === pages.length - 1;
    leave.hidden = !onward.hidden;
    stage.highlightClass(null);
    reader.scrollTo(0, 0);
    heading.focus({ preventScroll: true });
    refresh();
  }

  /** @param {number} chosen */
  function turnTo(chosen) {
    page = chosen;
    context.setParams(paramsOf(lesson, { page, stop }), { push: true });
    showPage();
  }

  document.title = `${lesson.title} · packlab`;
  fill(root, element);
  return {
    lesson,
    /** @param {URLSearchParams} params */
    follow(params) {
      const { intact, ...position } = positionIn(lesson, pages.length, params);
      if (!intact) context.notify("This link names a page or a setting that the lesson lacks.");
      ({ page, stop } = position);
      context.setParams(paramsOf(lesson, position));
      showPage();
    },
    dispose() {
      life.abort();
      stage.dispose();
    },
  };
}
