"""Draws members, and reads the geometry of their drawings back."""

import re
from xml.etree import ElementTree

import numpy as np

import checker
from checker.reports.html.drawings import Draughtsman
from tests.support import ROOT

STYLE = (ROOT / "checker/reports/html/drawings.css").read_text(encoding="utf-8")
# For each drawing on a page, what its labels touch, by the browser's own measure of the text.
CLASHES = """() => [...document.querySelectorAll("svg")].flatMap(svg => {
  const frame = svg.getBoundingClientRect(), view = svg.viewBox.baseVal, found = [], segments = [];
  const say = (text, what) => found.push(`${svg.parentNode.id}, ${svg.ariaLabel}: "${text.words}" ${what}`);
  const chain = points => points.slice(1).forEach((point, n) => segments.push([...points[n], ...point]));
  const pairs = text => [...text.matchAll(/(-?[\\d.]+)[ ,](-?[\\d.]+)/g)].map(pair => [+pair[1], +pair[2]]);
  const ring = (x, y, r) => chain([...Array(49).keys()].map(n => n * Math.PI / 24).map(
    turn => [x + r * Math.cos(turn), y + r * Math.sin(turn)]));
  for (const shape of svg.querySelectorAll(":not(text)")) {
    const {x, y, width, height} = shape.getBBox(), points = pairs(shape.getAttribute("points") || "");
    if (shape.tagName == "rect") chain([[x, y], [x + width, y], [x + width, y + height], [x, y + height], [x, y]]);
    else if (shape.tagName == "circle") ring(x + width / 2, y + height / 2, width / 2);
    else if (shape.matches(".points")) pairs(shape.getAttribute("d")).forEach(point => ring(...point, 2.25));
    else if (shape.tagName == "path") shape.getAttribute("d").split("M").map(pairs).forEach(chain);
    else chain(shape.tagName == "polygon" ? [...points, points[0]] : points);
  }
  const crosses = (box, [x0, y0, x1, y1]) => {
    const sides = [box.left, box.right].flatMap(x => [box.top, box.bottom].map(
      y => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)));
    return Math.max(x0, x1) > box.left && Math.min(x0, x1) < box.right && Math.max(y0, y1) > box.top &&
      Math.min(y0, y1) < box.bottom && Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
  };
  const texts = [...svg.querySelectorAll("text")].map(text => {
    const box = text.getBoundingClientRect(), dx = view.x - frame.left, dy = view.y - frame.top;
    return {left: box.left + dx, right: box.right + dx, top: box.top + dy, bottom: box.bottom + dy,
      words: text.textContent, size: parseFloat(getComputedStyle(text).fontSize) * frame.width / view.width};
  });
  texts.forEach((a, n) => {
    if (a.size < 11.99) say(a, "is small");
    if (a.left < view.x || a.top < view.y || a.right > view.x + view.width || a.bottom > view.y + view.height)
      say(a, "is cut off");
    if (segments.some(segment => crosses(a, segment))) say(a, "is on a line");
    for (const b of texts.slice(0, n))
      if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) say(a, `is on "${b.words}"`);
  });
  return found;
})"""


def drawn(source, **options):
    """Each member that could be read, with its drawings."""
    found, draughtsmen = [], {}
    for run in checker.check(source, **options)._findings.runs:
        for member in (member for member in run.results() if member.batch):
            if member.batch not in draughtsmen:
                figures = run.policy.rulebook.figures(member.program.code, member.type)
                draughtsmen[member.batch] = Draughtsman(member.batch, *figures)
            found.append((member, list(draughtsmen[member.batch].draw(member))))
    return found


def titled(drawings, words):
    return [drawing for drawing in drawings if words in drawing.title]


def elements(drawing, tag, *classes):
    found = ElementTree.fromstring(drawing.svg).iter(tag)
    return [element for element in found if set(classes) <= set(element.get("class", "").split())]


def texts(drawing, *classes):
    return [element.text for element in elements(drawing, "text", *classes)]


def points(element):
    if element.tag == "circle":
        return np.array([[float(element.get("cx")), float(element.get("cy"))]])
    return np.array(re.findall(r"(-?[\d.]+)[ ,](-?[\d.]+)", element.get("points") or element.get("d")), float)


def cases(diagram, style):
    return [point for path in elements(diagram, "path", "points", style) for point in points(path)]


def is_inside(point, diagram):
    """On the curve counts as inside."""
    x, y = points(elements(diagram, "polygon", "capacity")[0])[:-1].T
    return y[-1] <= point[1] <= y[0] and point[0] <= np.interp(-point[1], -y, x)
