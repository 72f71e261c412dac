// Filters the function reference. A job is an h2 with what follows it, and a function an h3.

/** Puts each such heading, and all down to the next one, in a section. */
function sectionsUnder(parent: Element, tag: "H2" | "H3"): HTMLElement[] {
  const sections: HTMLElement[] = [];
  for (const child of [...parent.children]) {
    if (child.tagName === tag) sections.push(parent.insertBefore(document.createElement("section"), child));
    sections.at(-1)?.append(child);
  }
  return sections;
}

function addSearch(main: HTMLElement, contents: HTMLElement): void {
  const jobs = sectionsUnder(main, "H2").map((job) => ({ job, entries: sectionsUnder(job, "H3") }));
  const box = Object.assign(document.createElement("input"), { type: "search", placeholder: "such as shear or MU_" });
  const label = Object.assign(document.createElement("label"), { textContent: "Find a function" });
  const outcome = Object.assign(document.createElement("p"), { role: "status" });
  label.append(box);
  contents.before(label, outcome);
  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().match(/[^\s=(]+/g) ?? [];
    for (const { job, entries } of jobs) {
      for (const entry of entries) {
        const text = `${job.firstChild?.textContent} ${entry.textContent}`.toLowerCase();
        entry.hidden = !words.every((word) => text.includes(word));
      }
      job.hidden = entries.every(({ hidden }) => hidden);
    }
    const found = jobs.flatMap(({ entries }) => entries).filter(({ hidden }) => !hidden).length;
    contents.hidden = words.length > 0;
    outcome.textContent = words.length > 0 ? `${found || "No"} ${found === 1 ? "function" : "functions"} found.` : "";
  });
  // Moving the headings loses the place that a link asked for.
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

const [main, contents] = [document.querySelector("main"), document.querySelector<HTMLElement>("main > ul")];
if (main && contents) addSearch(main, contents);

export {};
