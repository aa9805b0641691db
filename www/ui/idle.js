/**
 * Runs tasks one at a time, each when the page has nothing else to do.
 * @param {(() => void)[]} tasks
 * @param {() => boolean} isWanted asked before each
 */
export function inIdleTime([task, ...rest], isWanted) {
  if (!task) return;
  // Safari has no idle callbacks.
  const wait = globalThis.requestIdleCallback ?? ((run) => setTimeout(run, 50));
  wait(() => {
    if (!isWanted()) return;
    task();
    inIdleTime(rest, isWanted);
  });
}
