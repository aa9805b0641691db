// Surveys one trace off the main thread.

import { survey } from "./survey.js";

addEventListener("message", ({ data }) => {
  const made = survey(data);
  const columns = Object.values(made.histories).flatMap((history) => Object.values(history));
  const spots = made.yards.flatMap((yards) => [...yards.values()].map((yard) => yard.spots));
  const transfer = [...new Set([...columns, ...spots].map(({ buffer }) => buffer))];
  postMessage(made, { transfer });
});
