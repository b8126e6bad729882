// Sorts and filters the table of hand-ins. Without scripts the table is still whole.
(() => {
  const table = document.getElementById("hand-ins");
  const search = document.getElementById("search");
  const show = document.getElementById("show");
  const rows = [...table.tBodies[0].rows];
  const headings = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
  const fold = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const texts = new Map(rows.map(row => [row, fold([...row.cells].map(c => c.textContent).join(" "))]));

  function filter() {
    const words = fold(search.value).split(/\s+/);
    for (const row of rows) {
      const tagged = !show.value || row.dataset.tags.split(" ").includes(show.value);
      row.hidden = !(tagged && words.every(word => texts.get(row).includes(word)));
    }
    document.getElementById("shown").value = `${rows.filter(row => !row.hidden).length} of ${rows.length}`;
  }

  function sortBy(heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const text = row => row.cells[heading.cellIndex].textContent;
    const number = row => (text(row) === "" ? -1 : Number(text(row)));
    const compare = heading.classList.contains("number")
      ? (a, b) => number(a) - number(b)
      : (a, b) => collator.compare(text(a), text(b));
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    table.tBodies[0].append(...rows.sort((a, b) => sign * compare(a, b)));
  }

  for (const heading of headings) {
    const button = document.createElement("button");
    button.textContent = heading.textContent;
    button.addEventListener("click", () => sortBy(heading));
    heading.replaceChildren(button);
  }
  search.addEventListener("input", filter);
  show.addEventListener("change", filter);
  document.querySelector(".controls").hidden = false;
  filter();
})();
