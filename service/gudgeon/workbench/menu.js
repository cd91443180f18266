// The searchable list of procedures. On a narrow screen it is a drawer.

import { byId, element, fill } from "./dom.js";
import { titleOf } from "./format.js";
import { linkTo } from "./link.js";

const [menu, button, search, list] = ["menu", "menu-button", "search", "procedures"].map(byId);
let shown = { procedures: [] };

function setOpen(isOpen) {
  button.ariaExpanded = isOpen;
  menu.classList.toggle("open", isOpen);
  if (isOpen) search.focus();
}

function matching(procedures) {
  const words = search.value.toLowerCase().split(/\s+/);
  const hasAll = (...texts) => words.every((word) => texts.join(" ").toLowerCase().includes(word));
  const byName = procedures.filter(({ id, title }) => hasAll(id, title));
  const bySummary = procedures.filter(({ id, title, summary }) => hasAll(id, title, summary));
  return [...new Set([...byName, ...bySummary])];
}

export function showMenu(state = shown) {
  const { procedures, currentId, units } = (shown = state);
  const link = ({ id, title, summary }) => {
    const current = id === currentId && "page";
    const attributes = { href: linkTo(id, null, units), title: summary, "aria-current": current };
    return element("a", { ...attributes, tabindex: current ? 0 : -1 }, title);
  };
  const families = [...Map.groupBy(matching(procedures), ({ id }) => id.split("/")[0])];
  const groups = families.map(([family, members]) => [
    element("h2", {}, titleOf(family.replaceAll("-", " "))),
    members.map(link),
  ]);
  fill(list, groups.length ? groups : element("p.quiet", {}, "No procedure matches."));
}

function onKey(event) {
  const stops = [search, ...list.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(event.target) + step]?.focus();
  else if (event.key === "Enter" && event.target === search) stops[1]?.click();
  else if (event.key === "Escape" && menu.classList.contains("open")) {
    setOpen(false);
    button.focus();
  } else return;
  event.preventDefault();
}

search.addEventListener("input", () => showMenu());
menu.addEventListener("keydown", onKey);
button.addEventListener("click", () => setOpen(button.ariaExpanded !== "true"));
list.addEventListener("click", (event) => {
  if (!event.target.closest("a")) return;
  search.value = "";
  showMenu();
  setOpen(false);
  byId("title").focus();
});
document.addEventListener("pointerdown", ({ target }) => {
  if (!menu.contains(target) && target !== button) setOpen(false);
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, textarea, select, dialog *")) return;
  event.preventDefault();
  setOpen(true);
});
