// The table of one pixel's values, and the legend.

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} tag @param {(Node | string)[]} children strings stay text */
function make(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @param {number} rgb */
function swatch(rgb) {
  const patch = make("span");
  patch.className = "swatch";
  patch.style.background = css(rgb);
  return patch;
}

/** @param {Key[]} keys */
function showLegend(keys) {
  element("legend").replaceChildren(...keys.map((key) => make("li", swatch(key.colour), key.text)));
}

/** @param {Planes} planes @param {number} index */
function showValues({ colour, depth, stencil }, index) {
  element("place").textContent = `${index % WIDTH},${HEIGHT - 1 - Math.floor(index / WIDTH)}`;
  const colours = present(colour).map((side) => side[index] & 0xffffff);
  const channels = Object.entries({ red: 16, green: 8, blue: 0, alpha: 24 });
  element("values").replaceChildren(
    make("tr", make("th"), ...colours.map((rgb) => make("td", swatch(rgb), css(rgb))), make("td")),
    ...channels.map(([name, shift]) => row(name, colour, index, (argb) => (argb >>> shift) & 0xff)),
    row("depth", depth, index, Number, depthText),
    row("stencil", stencil, index, Number),
  );
}

/**
 * @param {string} name
 * @param {Plane} plane
 * @param {number} index
 * @param {(word: number) => number} part
 * @param {(value: number) => string} text
 */
function row(name, plane, index, part, text = String) {
  const [first, second] = plane.sides.map((side) => side && part(side[index]));
  const change = first === null || second === null ? 0 : second - first;
  const size = text(Math.abs(change));
  const made = make(
    "tr",
    make("th", name),
    ...[first, second].map((value) => make("td", value === null ? "–" : text(value))),
    make("td", size === text(0) ? "" : (change > 0 ? "+" : "−") + size),
  );
  made.classList.toggle("differs", change !== 0 && Boolean(plane.differing?.includes(index)));
  return made;
}
