// A script of its own, as a browser that lacks lookbehinds cannot even parse the others.
try {
  [new RegExp("(?<=a)b")].toSorted();
} catch {
  document.body.textContent =
    "Beamsheet's formulas and pane need Safari 16.4, or Edge or Chrome 110, or later. On a Mac, Excel uses Safari: update Safari or macOS, then start Excel again.";
}
