const slides = document.querySelectorAll("section");
const place = document.getElementById("place");
const MOTION_MS = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 400;
let current = 0;

function placesIn(slide) {
  const nodes = [...(slide?.querySelectorAll(".node[data-key]") ?? [])];
  return new Map(nodes.map((node) => [node.dataset.key, { node, x: +node.dataset.x, y: +node.dataset.y }]));
}

// Draws the trees a share of the way from their places on the last slide. What is new fades in.
function draw(slide, before, share) {
  const now = placesIn(slide);
  for (const [key, to] of now) {
    const from = before.get(key) ?? to;
    to.x = from.x + (to.x - from.x) * share;
    to.y = from.y + (to.y - from.y) * share;
    to.node.setAttribute("transform", `translate(${to.x} ${to.y})`);
    to.node.style.opacity = before.has(key) || share === 1 ? "" : share;
  }
  for (const edge of slide.querySelectorAll(".edge")) {
    const child = now.get(edge.dataset.key);
    const parent = now.get(child.node.dataset.parent);
    const ends = { x1: parent.x, y1: parent.y, x2: child.x, y2: child.y };
    for (const name in ends) edge.firstChild.setAttribute(name, ends[name]);
    edge.lastChild.setAttribute("x", (parent.x + child.x) / 2);
    edge.lastChild.setAttribute("y", (parent.y + child.y) / 2);
    edge.style.opacity = parent.node.style.opacity;
  }
}

function show(number) {
  const [last, next] = [current, Math.min(Math.max(Math.trunc(number) || 1, 1), slides.length)];
  if (next === last) return;
  const [before, slide, start] = [placesIn(slides[last - 1]), slides[next - 1], performance.now()];
  slides[last - 1]?.classList.remove("current");
  slide.classList.add("current");
  place.value = current = next;
  history.replaceState(null, "", `#${current}`);
  (function move() {
    const time = last && current === next ? Math.min((performance.now() - start) / MOTION_MS || 0, 1) : 1;
    draw(slide, before, time * (2 - time));
    if (time < 1) requestAnimationFrame(move);
  })();
}

const moves = {
  ArrowRight: 1, ArrowDown: 1, PageDown: 1,
  ArrowLeft: -1, ArrowUp: -1, PageUp: -1,
  Home: -slides.length, End: slides.length,
};
addEventListener("keydown", (event) => {
  // On a button, Space is a click already.
  const move = event.key === " " && event.target.tagName !== "BUTTON" ? 1 : moves[event.key];
  if (move && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    show(Math.max(current + move, 1));
  }
});
const showAddressed = () => show(Number(location.hash.slice(1)));
addEventListener("hashchange", showAddressed);
document.getElementById("back").onclick = () => show(current - 1);
document.getElementById("forward").onclick = () => show(current + 1);
place.oninput = () => show(Number(place.value));
document.body.classList.add("stepped");
document.querySelector("nav").hidden = false;
showAddressed();
