import { notify } from "../ui/notices.js";

/** The first view gets the network to itself for this long. */
const HEAD_START_MILLISECONDS = 3000;

/** Has the service worker store the site, and says when a new deployment has replaced it. */
export function keepForOffline() {
  const workers = import.meta.env.PROD && navigator.serviceWorker;
  if (!workers) return;
  const entry = document.querySelector("script[type=module]")?.getAttribute("src") ?? "";
  workers.addEventListener("message", ({ data }) => {
    if (data.files.some((/** @type {string} */ file) => entry.endsWith(file))) return;
    const reload = { label: "Reload", run: () => location.reload() };
    notify("A new version of packlab is ready. Reloading keeps your work.", reload);
  });
  setTimeout(async () => {
    // Without a service worker the page still works, though only online.
    const registration = await workers.register("./service-worker.js").catch(() => undefined);
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) registration?.update().catch(() => {});
    });
  }, HEAD_START_MILLISECONDS);
}
