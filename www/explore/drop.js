/**
 * Takes a file dropped anywhere, and cells pasted while no field has the focus.
 * @param {HTMLElement} target is outlined during a drag
 * @param {(input: File | string) => void} take
 * @returns {() => void} stops listening
 */
export function listenForBoxes(target, take) {
  const controller = new AbortController();
  const { signal } = controller;
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");

  /** @param {DragEvent} event */
  function onDrag(event) {
    if (!hasFiles(event)) return;
    event.preventDefault();
    target.classList.toggle("dropping", event.type === "dragover");
    const file = event.type === "drop" && event.dataTransfer?.files[0];
    if (file) take(file);
  }

  /** @param {ClipboardEvent} event */
  function onPaste(event) {
    if (event.target instanceof Element && event.target.closest("input, textarea")) return;
    // A spreadsheet offers both its cells and a picture of them.
    const input = event.clipboardData?.getData("text/plain") || event.clipboardData?.files[0];
    if (input) take(input);
  }

  document.addEventListener("dragover", onDrag, { signal });
  document.addEventListener("dragleave", onDrag, { signal });
  document.addEventListener("drop", onDrag, { signal });
  document.addEventListener("paste", onPaste, { signal });
  return () => controller.abort();
}
