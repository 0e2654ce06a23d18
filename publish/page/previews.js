// Shows a statement, an equation or a cited work beside a link to it, on hover and on focus.
(() => {
  const source = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const box = Object.assign(document.createElement("div"), { id: "preview", role: "tooltip" });
  box.hidden = true;
  document.querySelector("article")?.append(box);
  /** @type {Promise<unknown> | undefined} */
  let loaded;
  /** @type {Element | undefined} */
  let current;
  let timer = 0;

  const load = () =>
    new Promise((done) => {
      const src = new URL(`previews-data.js?v=${Date.parse(document.lastModified)}`, source);
      const script = Object.assign(document.createElement("script"), { src });
      script.onload = script.onerror = done;
      document.head.append(script);
    });

  const label = (/** @type {Element} */ link) =>
    link.getAttribute("href")?.match(/#((?:paper|book|eq|cite)-.*)/)?.[1];

  function hide() {
    clearTimeout(timer);
    current?.removeAttribute("aria-describedby");
    current = undefined;
    box.hidden = true;
  }

  /** Go under the link, or over it if there is more room there. */
  function place() {
    if (!current) return;
    const { left, top, bottom } = current.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const below = clientHeight - bottom > Math.min(top, box.scrollHeight + 16);
    box.style.maxHeight = `${(below ? clientHeight - bottom : top) - 16}px`;
    box.style.left = `${Math.max(8, Math.min(left - 40, clientWidth - box.offsetWidth - 8))}px`;
    box.style.top = below ? `${bottom + 4}px` : "";
    box.style.bottom = below ? "" : `${clientHeight - top + 4}px`;
  }

  async function show(/** @type {Element} */ link) {
    hide();
    current = link;
    loaded ??= load();
    await loaded;
    const html = window.nsmacPreviews?.[label(link) ?? ""];
    if (current !== link || !html) return;
    box.innerHTML = html;
    box.hidden = false;
    link.setAttribute("aria-describedby", box.id);
    window.nsmac?.typeset(box);
    place();
  }

  /** The wait lets the pointer cross a link without effect, or travel from it to the box. */
  function soon(/** @type {() => void} */ action) {
    clearTimeout(timer);
    timer = setTimeout(action, 200);
  }

  for (const link of document.querySelectorAll("article a[href]:not(.headerlink)")) {
    if (!label(link)) continue;
    link.removeAttribute("title");
    link.addEventListener("pointerenter", (event) => {
      if (/** @type {PointerEvent} */ (event).pointerType !== "touch") soon(() => show(link));
    });
    link.addEventListener("pointerleave", () => soon(hide));
    link.addEventListener("focusin", () => link.matches(":focus-visible") && show(link));
    for (const name of ["focusout", "click"]) link.addEventListener(name, hide);
  }
  box.onpointerenter = () => clearTimeout(timer);
  box.onpointerleave = () => soon(hide);
  new ResizeObserver(place).observe(box);
  addEventListener("scroll", place, { passive: true });
  addEventListener("keydown", (event) => event.key === "Escape" && hide());
})();
