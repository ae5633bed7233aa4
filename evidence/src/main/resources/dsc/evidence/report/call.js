// One call: frequency against time, above the DX and RX rows on the same time axis.
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const POINTS_PER_BIT = 3;
const AXIS = 62;
const RIGHT = 20;
let traces = null;

function slotsOf(call) {
  return (call.slots.match(/.{4}/g) ?? []).map((text, index) => {
    const packed = [...text].reduce((sum, digit) => sum * 64 + DIGITS.indexOf(digit), 0);
    const symbol = ((packed >> 10) & 255) - 1;
    const bits = (packed & 1023).toString(2).padStart(10, "0").replace(/./g, (bit) => "BY"[bit]);
    const phasing = index < (index % 2 ? 16 : 12);
    return { index, bits, symbol: symbol < 0 ? "?" : symbol, phasing, wrong: (packed >> 18) & 1, doubtful: (packed >> 19) & 1 };
  });
}

function traceOf(call) {
  traces ??= document.getElementById("data:traces").textContent.split(",");
  return traces[call.trace] ?? "";
}

function measuredPath(call, x, y) {
  const shift = Math.abs(call.b - call.y);
  let pen = "M";
  return [...traceOf(call)].map((digit, point) => {
    const move = pen;
    pen = digit === " " ? "M" : "L";
    const hz = (call.b + call.y) / 2 + ((DIGITS.indexOf(digit) - 32) / 32) * shift;
    return digit === " " ? "" : `${move}${x((point + 0.5) / POINTS_PER_BIT).toFixed(1)} ${y(hz).toFixed(1)}`;
  }).join("");
}

function idealPath(call, slots, dots, x, y) {
  const count = Math.min(Math.max(Math.round(dots), 0), 2000);
  const bits = "YB".repeat(count).slice(count) + slots.map((slot) => slot.bits).join("");
  return `M${x(0)} ${y(call.b)}` + [...bits].map((bit, i) => `V${y(bit === "Y" ? call.y : call.b)}H${x(i + 1).toFixed(1)}`).join("");
}

function slotCell(slot, left, width, zoomed) {
  const top = slot.index % 2 ? 132 : 110;
  const kind = ["cell", ...["phasing", "doubtful", "wrong"].filter((flag) => slot[flag])].join(" ");
  const note = `${slot.index % 2 ? "RX" : "DX"} slot ${slot.index}: ${slot.bits}, symbol ${slot.symbol}` +
    (slot.wrong ? ", wrong" : "") + (slot.doubtful ? ", read with doubt" : "");
  // A row has every other slot, so a narrow cell may spread into the gaps beside it.
  const spread = zoomed ? 0 : width * 0.45;
  return svg("g", { class: kind }, svg("title", {}, note),
    svg("rect", { x: left - spread, y: top, width: width + 2 * spread, height: 18, rx: 2 }),
    label(left + width / 2, top + 13, slot.symbol));
}

function callPicture(call, room, zoomed) {
  const slots = slotsOf(call);
  const dots = (call.phasing_s - call.start_s) * call.baud;
  const bits = Math.max((call.end_s - call.start_s) * call.baud, dots + 10 * slots.length, 1);
  const width = Math.min(60000, Math.max(room, AXIS + RIGHT + bits * (zoomed ? 9 : 1.3)));
  const x = scale(0, bits, AXIS, width - RIGHT);
  const centre = (call.b + call.y) / 2;
  const shift = Math.abs(call.b - call.y);
  const y = scale(centre - shift, centre + shift, 104, 4);
  const parts = [label(AXIS - 16, 123, "DX", "end"), label(AXIS - 16, 145, "RX", "end")];
  for (const [name, hz] of [["Y", call.y], ["B", call.b]]) {
    parts.push(line(AXIS, y(hz), width - RIGHT, y(hz), "grid"), label(AXIS - 4, y(hz) + 4, `${name} ${hz}`, "end"));
  }
  parts.push(label(AXIS - 4, 12, "Hz", "end"));
  for (const slot of slots) {
    const left = x(dots + 10 * slot.index);
    const span = x(10) - x(0);
    parts.push(line(left, 4, left, 104, "grid"), slotCell(slot, left, span, zoomed));
    if (slot.wrong && !slot.doubtful) parts.push(svg("rect", { x: left, y: 4, width: span, height: 100, class: "blame" }));
    if (zoomed) parts.push(...[...slot.bits].map((bit, i) => label(left + (i + 0.5) * span / 10, 100, bit, "mid")));
  }
  if (x(dots) - x(0) > 70) parts.push(label(x(dots / 2), 134, `${Math.round(dots)} dots`, "mid"));
  const path = traceOf(call) ? measuredPath(call, x, y) : idealPath(call, slots, dots, x, y);
  parts.push(svg("path", { d: path, class: "trace", "stroke-width": zoomed ? 1.5 : 0.7 }));
  const origin = call.audio?.at_s ?? 0;
  for (const second of ticks(origin, origin + bits / call.baud, width / 130)) {
    parts.push(label(x((second - origin) * call.baud), 166, `${second} s`, "mid"));
  }
  return svg("svg", { width, height: 172, role: "img", "aria-label": `Frequency against time: ${call.description}` }, parts);
}

function clipSource(file) {
  if (!/^audio\/[0-9a-f]{24}\.flac$/.test(file)) return "";
  return document.getElementById(`data:${file}`)?.textContent ?? file;
}

function player(place) {
  const source = clipSource(place.file);
  const audio = html("audio", { controls: "", preload: "metadata", src: source });
  const note = html("small", {}, `${place.file}, ${source.startsWith("data:") ? "embedded" : "linked from the run folder"}`);
  audio.onloadedmetadata = () => (audio.currentTime = Math.max(0, place.at_s - 0.2));
  audio.onerror = () => (note.textContent = `${place.file} plays only while this page is in its run folder`);
  return [audio, note];
}

function callPanel(call, room) {
  const paper = html("div", { class: "paper" }, callPicture(call, room, false));
  const zoom = html("button", { "aria-pressed": "false" }, "Show the bits");
  zoom.onclick = () => {
    const zoomed = zoom.ariaPressed !== "true";
    zoom.ariaPressed = zoomed;
    zoom.textContent = zoomed ? "Show the whole call" : "Show the bits";
    paper.replaceChildren(callPicture(call, room, zoomed));
    paper.scrollLeft = (paper.querySelector(".blame")?.x.baseVal.value ?? 0) - room / 2;
  };
  const ideal = traceOf(call) ? null : html("small", {}, "Drawn from the bits, not measured from audio.");
  return html("div", { class: "call" }, paper, html("div", { class: "tools" }, zoom, call.audio ? player(call.audio) : null, ideal));
}
