// Builds the page out of elements and text nodes. Nothing here, or anywhere, parses markup.

export const byId = (id) => document.getElementById(id);

/** `element("p.quiet", { title, onclick }, "text", child)`. What is null or false is left out. */
export function element(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  if (classes.length) made.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) made.setAttribute(name, value === true ? "" : value);
  }
  return fill(made, children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return parent;
}

export const isTextBox = (node) => node.matches("input, textarea");

export function notify(text) {
  Object.assign(byId("notice"), { textContent: text, hidden: !text });
}

const chosenFolds = new Map();

export const forgetFolds = () => chosenFolds.clear();

/**
 * A fold that stays as it was left when it is drawn again. Content that is given as a function is
 * made only when the fold opens, so fields must not be: a fault has to be able to find them.
 */
export function fold(key, summary, content, isOpenAtFirst = false) {
  const isLazy = typeof content === "function";
  let isOpen = chosenFolds.get(key) ?? isOpenAtFirst;
  const body = element("div", {}, !isLazy && content);
  const build = () => isLazy && !body.hasChildNodes() && fill(body, content());
  const ontoggle = () => {
    if (details.open === isOpen) return;
    chosenFolds.set(key, (isOpen = details.open));
    build();
  };
  const heading = element("summary", { "data-key": `fold ${key}` }, summary);
  const details = element("details.fold", { open: isOpen, ontoggle }, heading, body);
  if (isOpen) build();
  return details;
}

export function unfoldTo(target) {
  for (let at = target.closest("details"); at; at = at.parentElement.closest("details")) {
    at.open = true;
  }
}

export const byKey = (parent, key) => parent.querySelector(`[data-key="${CSS.escape(key)}"]`);

/** Fills `parent` anew. The control with the same `data-key` takes over focus, text and caret. */
export function refill(parent, ...children) {
  const before = document.activeElement;
  const key = parent.contains(before) && before.dataset.key;
  const { value, selectionStart, selectionEnd } = before;
  fill(parent, children);
  const after = key && byKey(parent, key);
  if (!after) return;
  after.focus({ preventScroll: true });
  if (selectionStart != null && after.selectionStart != null) {
    after.value = value;
    after.setSelectionRange(selectionStart, selectionEnd);
  }
}

export function showChoice(group, value) {
  for (const button of group.children) button.ariaPressed = button.value === value;
}

/** Makes a row of buttons a choice of one. Returns the function that shows a choice. */
export function switchOf(group, onChoice) {
  const show = (value) => showChoice(group, value);
  for (const button of group.children) {
    button.addEventListener("click", () => {
      show(button.value);
      onChoice(button.value);
    });
  }
  return show;
}
