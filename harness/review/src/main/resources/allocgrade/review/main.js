// Moving through the class, the keys, and what the page says of saving.

const POLL_MS = 2000;
const sourcePane = new SourcePane();
const documentPane = new DocumentPane();
const marksPanel = new MarksPanel(sourcePane, documentPane);
const dismissed = new Set();

/** The key of the hand-in that is wanted, and the hand-in that is on the screen. */
let currentKey = location.hash.slice(1);
let shown;
let loadError = "";

async function go(entry, thenType = false) {
  if (!entry) {
    return;
  }
  store.flush();
  currentKey = entry.key;
  history.replaceState(null, "", `#${currentKey}`);
  byId("roster").value = currentKey;
  if (currentKey !== shown?.key) {
    document.activeElement.blur();
    byId("panes").inert = true;
  }
  const handIn = store.cached(entry.key) ?? await store.load(entry.key);
  if (entry.key === currentKey) {
    loadError = handIn.error ?? "";
    draw(handIn.error ? undefined : handIn);
    if (thenType && !loadError) {
      marksPanel.firstOpen()?.focus();
    }
    setTimeout(prefetch);
  }
}

function draw(handIn = shown) {
  if (handIn?.key === currentKey) {
    shown = handIn;
    byId("panes").inert = false;
    sourcePane.show(handIn);
    documentPane.show(handIn);
    marksPanel.show(handIn);
    document.title = `${handIn.label}: ${store.overview.title}`;
  }
  drawStatus();
}

/** Gets the hand-ins that one key leads to, so that they are on the screen at once. */
async function prefetch() {
  const key = currentKey;
  for (const entry of new Set([nextUnmarked(), neighbour(1), neighbour(-1)])) {
    const handIn = entry && key === currentKey && await store.load(entry.key);
    handIn?.sources?.slice(0, 1).forEach(SourcePane.lines);
    handIn?.files?.slice(0, 1).filter(file => file.type).forEach(file => documentPane.blob(handIn, file));
  }
}

function neighbour(step) {
  return after(store.overview.handIns, store.entry(currentKey), step);
}

function nextUnmarked() {
  const all = store.overview.handIns;
  const index = all.indexOf(store.entry(currentKey));
  return [...all.slice(index + 1), ...all.slice(0, Math.max(0, index))].find(entry => entry.pending);
}

function drawOverview() {
  const {handIns, part, namesHidden} = store.overview;
  const roster = byId("roster");
  roster.length = Math.min(roster.length, handIns.length);
  handIns.forEach((entry, index) => {
    const text = `${entry.pending ? "○" : "✓"} ${index + 1}. ${entry.label}`;
    if (roster.options[index]?.textContent !== text || roster.options[index].value !== entry.key) {
      roster.options[index] = new Option(text, entry.key);
    }
  });
  const marked = handIns.filter(entry => !entry.pending).length;
  Object.assign(byId("progress"), {max: handIns.length, value: marked});
  fill(byId("progress-text"), `${marked} of ${handIns.length} marked${part && ` in ${part}`}`);
  Object.assign(byId("hide-names"), {checked: namesHidden || store.hideNames, disabled: namesHidden});
  go(store.entry(currentKey) ?? handIns.find(entry => entry.pending) ?? handIns[0]);
}

function drawStatus() {
  const drafts = [...store.drafts.values()];
  const failed = drafts.filter(draft => draft.error);
  const state = failed.length > 0 ? "Not saved" : drafts.length > 0 ? "Saving…" : "All saved";
  fill(byId("status"), state).className = failed.length > 0 ? "bad" : drafts.length > 0 ? "muted" : "good";
  const {problem = "", notices = [], handIns = []} = store.overview ?? {};
  const elsewhere = handIns.filter(entry => entry.key !== currentKey && failed.some(draft => draft.key === entry.key));
  const finished = handIns.length > 0 && handIns.every(entry => !entry.pending) && store.overview.finished;
  const dismiss = text => ["Dismiss", () => (dismissed.add(text), drawStatus())];
  drawBanners([
    store.offline && ["bad", "allocgrade does not answer. Start it again, and use the new link. All that was shown as saved is safe."],
    !store.offline && (problem || loadError) && ["bad", problem || loadError],
    ...elsewhere.map(entry => ["bad", `A change for ${entry.label} is not saved.`, "Go back", () => go(entry)]),
    ...notices.map(text => ["warn", text, ...dismiss(text)]),
    finished && ["good", finished, ...dismiss(finished)],
  ].filter(banner => banner && !dismissed.has(banner[1])));
}

function drawBanners(banners) {
  const box = byId("banners");
  if (box.drawn !== JSON.stringify(banners)) {
    box.drawn = JSON.stringify(banners);
    fill(box, banners.map(([tone, text, action, onclick]) =>
      make(`p.${tone}`, {}, make("span", {}, text), action && make("button", {onclick}, action))));
  }
}

const KEYS = {
  "j n ArrowRight": () => go(neighbour(1)),
  "k p ArrowLeft": () => go(neighbour(-1)),
  "u": () => go(nextUnmarked()),
  "m": () => marksPanel.firstOpen()?.focus(),
  "1 2 3 4 5 6 7 8 9": key => marksPanel.firstOpen()?.useNumber(Number(key)),
  "z": () => MarkEditor.undo(currentKey),
  "ArrowDown": () => sourcePane.move(1),
  "ArrowUp": () => sourcePane.move(-1),
  "c": () => sourcePane.comment(),
  "f": () => sourcePane.nextNote(),
  "s": () => sourcePane.nextFile(),
  "d": () => documentPane.next(),
  "w": () => byId("panes").className = after(["", "wide-source", "wide-document"], byId("panes").className),
  "?": () => byId("keys").showModal(),
};

function actionFor(event) {
  const field = event.target.closest(".editor input, .editor textarea");
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    return () => nextUnmarked() ? go(nextUnmarked(), true) : field?.blur();
  }
  if (field && event.key === "Enter" && !event.shiftKey) {
    const fields = [...(field.closest("#staff") ?? field.closest(".editor")).querySelectorAll("input, textarea")];
    return () => (fields[fields.indexOf(field) + 1] ?? byId("source")).focus();
  }
  if (field) {
    return event.key === "Escape" && (() => byId("source").focus());
  }
  const plain = !event.ctrlKey && !event.metaKey && !event.altKey && !event.target.matches("select");
  const scrollsText = event.target.matches("pre") && event.key.startsWith("Arrow");
  const [names, action] = Object.entries(KEYS).find(([keys]) => keys.split(" ").includes(event.key)) ?? [];
  // While the next hand-in loads, only the keys that move on may act: the others would mark the last.
  return plain && !scrollsText && (!byId("panes").inert || /^[jku]/.test(names)) && action;
}

addEventListener("keydown", event => {
  const action = store.overview && !event.isComposing && !document.querySelector("dialog[open]") && actionFor(event);
  if (action) {
    event.preventDefault();
    action(event.key);
  }
});
addEventListener("beforeunload", event => store.drafts.size > 0 && event.preventDefault());
addEventListener("focus", () => store.poll());
byId("previous").onclick = () => go(neighbour(-1));
byId("next").onclick = () => go(neighbour(1));
byId("next-unmarked").onclick = () => go(nextUnmarked());
byId("roster").onchange = event => go(store.entry(event.target.value));
byId("hide-names").onchange = event => store.setHideNames(event.target.checked);
byId("show-keys").onclick = () => byId("keys").showModal();
store.addEventListener("overview", drawOverview);
store.addEventListener("status", () => draw());
store.addEventListener("hand-in", event => draw(event.detail));
store.addEventListener("saved", ({detail: draft}) => editorsIn(document)
  .filter(editor => editor.key === draft.key && editor.target.id === draft.target)
  .forEach(editor => editor.saved(draft.base)));

(async function keepPolling() {
  await store.poll();
  setTimeout(keepPolling, POLL_MS);
})();
