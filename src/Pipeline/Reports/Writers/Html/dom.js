// Helpers for the page's other scripts. Text from the data only ever becomes text nodes.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const data = (name, within = document) => JSON.parse(within.querySelector(`script.${name}`).textContent);

function fill(element, attributes, children = []) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

const make = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const draw = (tag, attributes) => fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
