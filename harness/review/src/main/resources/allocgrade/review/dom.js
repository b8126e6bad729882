// Small helpers for the page. Text only ever enters the page as text.

const byId = id => document.getElementById(id);

/** Makes an element from "tag.class.class", its properties, and children. Empty children are left out. */
function make(name, properties = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = Object.assign(document.createElement(tag), properties);
  element.classList.add(...classes.filter(Boolean));
  return fill(element, ...children);
}

function fill(element, ...children) {
  element.replaceChildren(...children.flat().filter(Boolean));
  return element;
}

/** Draws a row of tabs. Each is {title, tone, hint}. */
function drawTabs(nav, tabs, chosen, choose) {
  fill(nav, tabs.map(tab => make(`button.${tab.tone ?? ""}`, {
    title: tab.hint ?? tab.title,
    ariaCurrent: String(tab === chosen),
    onclick: () => choose(tab),
  }, make("bdi", {}, tab.title))));
  nav.querySelector("[aria-current=true]")?.scrollIntoView({inline: "nearest", block: "nearest"});
}

const after = (list, item, step = 1) => list[(list.indexOf(item) + step + list.length) % list.length];

const fileName = path => path.slice(path.lastIndexOf("/") + 1);
