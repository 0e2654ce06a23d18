// Whatever is too wide for its box says so, and can be scrolled from the keyboard.
(() => {
  const article = document.querySelector("article");
  const boxes = "p, pre, figcaption, mjx-container, .output, .nsmac-factor, :has(> table)";
  let pending = 0;

  function mark() {
    const all = /** @type {HTMLElement[]} */ ([...(article?.querySelectorAll(boxes) ?? [])]);
    const wide = all.map((box) => box.scrollWidth > box.clientWidth + 1);
    all.forEach((box, k) => {
      const scrolls = wide[k] && getComputedStyle(box).overflowX === "auto";
      if (scrolls === box.classList.contains("scrolls")) return;
      box.classList.toggle("scrolls", scrolls);
      if (scrolls) box.tabIndex = 0;
      else if (!box.dataset.link) box.removeAttribute("tabindex");
    });
  }

  const later = () => {
    cancelAnimationFrame(pending);
    pending = requestAnimationFrame(mark);
  };
  if (!article) return;
  new ResizeObserver(later).observe(article);
  // A new frame of an explorer may be wider than the last, and no taller.
  new MutationObserver(later).observe(article, { childList: true, subtree: true });
  document.fonts.addEventListener("loadingdone", later);
  // The theme turns the page on an arrow key.
  article.addEventListener("keydown", (event) => {
    if (event.target instanceof Element && event.target.matches(".scrolls"))
      event.stopPropagation();
  });
})();
