// Text from the record only ever becomes a text node.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat().filter((child) => child !== null));
  return node;
}

function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

const SVG = (() => {
  const holder = document.createElement("div");
  holder.innerHTML = "<svg></svg>";
  return holder.firstChild.namespaceURI;
})();

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

function label(x, y, text, kind = "") {
  return svg("text", { x, y, class: kind }, String(text));
}

function line(x1, y1, x2, y2, kind) {
  return svg("line", { x1, y1, x2, y2, class: kind });
}

function scale(from, to, left, right) {
  return (value) => left + ((value - from) / (to - from || 1)) * (right - left);
}

// Round values for an axis.
function ticks(from, to, about) {
  const rough = (to - from || 1) / about;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((n) => n * power >= rough);
  const values = [];
  for (let n = Math.ceil(from / step); n * step <= to + step / 1e6 && values.length < 50; n++) {
    values.push(Number((n * step).toPrecision(10)));
  }
  return values;
}
