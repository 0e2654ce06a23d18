import { add, addForm } from "./controls.js";
import { findCase } from "./stored.js";

/**
 * Add the fields of a case, and the menu of those that are stored.
 * @param {HTMLElement} parent
 * @param {import("./stored.js").Stored} stored
 * @param {string[]} keys the fields' names
 * @param {(texts: string[], sent: HTMLInputElement) => void} choose
 */
export function addFields(parent, { fields, cases }, keys, choose) {
  const line = add(parent, "div", { className: "nsmac-row nsmac-forms" });
  /** @type {string[]} */
  let asked = [];
  const countOfParts = (/** @type {string} */ text) => text.match(/\d+/g)?.length;
  const hasRho = fields[1] === "ρ";
  const blank = fields.map((field, k) => [keys[k], field, ""]);
  const inputs = addForm(line, blank, "Show", (sent) => choose(take(sent), sent));
  if (hasRho) inputs[1].placeholder = "identity";
  const menu = add(add(line, "label", { textContent: "or" }), "select", { ariaLabel: "example" });
  for (const { texts } of cases) add(menu, "option", { textContent: texts.join(" ").trim() });
  add(menu, "option", { textContent: "an example", disabled: true, hidden: true });
  menu.onchange = () => {
    asked = [];
    choose(cases[menu.selectedIndex].texts, inputs[0]);
  };

  /** Take the case that is typed, in order to ask for it. */
  function take(/** @type {HTMLInputElement} */ sent) {
    const texts = inputs.map((input) => input.value);
    // The old ρ cannot fit a μ of another length.
    const rhoIsOld = hasRho && texts[1] === asked[1] && sent !== inputs[1];
    if (rhoIsOld && countOfParts(texts[0]) !== countOfParts(texts[1])) texts[1] = "";
    asked = [];
    return texts;
  }

  /** Show which case is asked for. While that stays the same, unsent typing is left alone. */
  function fill(/** @type {string[]} */ texts) {
    if (JSON.stringify(texts) === JSON.stringify(asked)) return;
    asked = texts;
    for (const [k, input] of inputs.entries()) input.value = texts[k];
    const known = findCase(cases, texts);
    menu.selectedIndex = known < 0 ? cases.length : known;
  }

  return { first: inputs[0], take, fill };
}

/**
 * Make the form that draws at random. It joins the page with a slider that is numbered.
 * @param {(parameters: string[], sent: HTMLInputElement) => void} draw
 */
export function makeRandomForm(draw) {
  // The site's search clears any field that is named "q".
  const fields = ["q", "t"].map((name) => [`at-${name}`, name, "1/2"]);
  const values = () => inputs.map((input) => input.value);
  const inputs = addForm(document.createElement("div"), fields, "Random", (sent) =>
    draw(values(), sent),
  );
  return /** @type {HTMLFormElement} */ (inputs[0].form);
}
