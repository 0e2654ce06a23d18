/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent
 * @param {Tag} tag
 * @param {Record<string, unknown>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/**
 * Add a form of short fields, given by name, label and first value, with its button.
 * @param {HTMLElement} line
 * @param {string[][]} fields
 * @param {string} button
 * @param {(sent: HTMLInputElement) => void} submit
 */
export function addForm(line, fields, button, submit) {
  const form = add(line, "form");
  const inputs = fields.map(([name, textContent, defaultValue]) =>
    add(add(form, "label", { textContent }), "input", { type: "text", name, defaultValue }),
  );
  add(form, "button", { textContent: button });
  form.onsubmit = (event) => {
    event.preventDefault();
    submit(inputs.find((input) => input === document.activeElement) ?? inputs[0]);
  };
  return inputs;
}
