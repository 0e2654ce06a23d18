// A picture shrinks with the page only while its smallest type can be read. After that it scrolls.
(() => {
  const SMALLEST = 10.1; // pixels, with a little to spare for rounding
  const article = document.querySelector("article");

  function keepReadable(/** @type {SVGSVGElement} */ picture) {
    const sizes = [...picture.querySelectorAll("text")].map((text) =>
      Number.parseFloat(getComputedStyle(text).fontSize),
    );
    const width = (picture.viewBox.baseVal.width * SMALLEST) / Math.min(...sizes);
    picture.parentElement?.style.setProperty("--readable", `${Math.ceil(width)}px`);
  }

  /** A cell that is run, or an explorer, may bring new pictures. */
  function measure() {
    const fresh = ":not([style*='--readable']) > svg[viewBox]:has(text)";
    for (const picture of article?.querySelectorAll(fresh) ?? [])
      keepReadable(/** @type {SVGSVGElement} */ (picture));
  }

  if (!article) return;
  measure();
  new MutationObserver(measure).observe(article, { childList: true, subtree: true });
})();
