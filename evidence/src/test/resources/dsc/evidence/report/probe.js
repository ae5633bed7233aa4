// Uses the report as a reader would, and logs what it saw.
const seen = { trouble: [], audio: [] };
window.addEventListener("error", (event) => seen.trouble.push(event.message));
document.addEventListener("securitypolicyviolation", (event) => seen.trouble.push(event.blockedURI));

async function listen(result) {
  const audio = result.querySelector("audio");
  const outcome = await new Promise((done) => {
    audio.addEventListener("ended", () => done(`${Math.round(audio.duration * 1000)} ms`));
    audio.addEventListener("error", () => done("unplayable"));
    audio.muted = true;
    audio.addEventListener("playing", () => (audio.currentTime = 0.52), { once: true });
    audio.play().catch((error) => done(error.message));
  });
  seen.audio.push(`${audio.src.slice(0, 5)} ${outcome}`);
}

function countWith(name, value) {
  const control = document.getElementById(`filter:${name}`);
  control.value = value;
  control.dispatchEvent(new Event("input"));
  const count = document.querySelectorAll(".result:not([hidden])").length;
  control.value = "";
  return count;
}

async function use() {
  const failure = document.querySelector(".result[open]");
  seen.opened = failure.id;
  seen.wrong = [...failure.querySelectorAll(".cell.wrong title")].map((title) => title.textContent);
  seen.drawn = [".cell", ".call .trace", ".gauge", ".curve", ".event"].map((kind) => failure.querySelectorAll(kind).length);
  seen.observed = failure.querySelector(".checks td:nth-child(3)").textContent;
  await listen(failure);
  seen.filtered = [countWith("verdict", "FAIL"), countWith("clause", "M.493-16 A1 §1"), countWith("text", "CALC <img"), countWith("text", "")];
  const followed = new Promise((done) => window.addEventListener("hashchange", done));
  location.hash = document.querySelectorAll(".result > summary a")[8].hash;
  await followed;
  const linked = [...document.querySelectorAll(".result[open]")].pop();
  seen.linked = linked.id;
  await listen(linked);
  seen.title = document.title;
  seen.trouble.push(...performance.getEntriesByType("resource").map((entry) => entry.name).filter((name) => !/^(file|data):/.test(name)));
}

window.addEventListener("load", () => use()
  .catch((error) => seen.trouble.push(error.stack))
  .then(() => console.log(`PROBE:${encodeURIComponent(JSON.stringify(seen))}`)));
