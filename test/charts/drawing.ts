import { JSDOM } from "jsdom";
import { textWidth } from "../../src/charts/text";

const { DOMParser } = new JSDOM().window;

/** Parsed as XML, so that any malformed markup fails. */
export function parse(svg) {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  expect(root.localName).toBe("svg");
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return root;
}

export const all = (root, selector) => [...root.querySelectorAll(selector)];
export const words = (root) => all(root, "text").map((text) => text.textContent);
export const number = (element, attribute) => Number(element.getAttribute(attribute));
export const flows = (entries) => Object.entries(entries).map(([label, value]) => ({ label, value, color: "#009e73" }));

/** The room that a label's letters take, by the charts' own upper estimate of their width. */
function boxOf(text) {
  const size = number(text, "font-size");
  const length = textWidth(text.textContent, { size, bold: text.hasAttribute("font-weight") });
  const before = { end: length, middle: length / 2 }[text.getAttribute("text-anchor")] ?? 0;
  const [x, y] = [number(text, "x"), number(text, "y") - 0.35 * size];
  return text.hasAttribute("transform")
    ? { left: x - size / 2, right: x + size / 2, top: y + before - length, bottom: y + before }
    : { left: x - before, right: x - before + length, top: y - size / 2, bottom: y + size / 2 };
}

/** Labels that overlap another, or leave the picture. */
export function misplacedLabels(root) {
  const [, , width, height] = root.getAttribute("viewBox").split(" ").map(Number);
  const labels = all(root, "text")
    .filter((text) => text.textContent)
    .map((text) => ({ text: text.textContent, ...boxOf(text) }));
  const overlap = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 0.01;
  const isOutside = ({ left, top, right, bottom }) => left < 0 || top < 0 || right > width || bottom > height;
  return labels.filter((label) => isOutside(label) || labels.some((other) => other !== label && overlap(label, other)));
}
