const slides = document.querySelectorAll("section");
const place = document.getElementById("place");
let current = 1;

function show(number) {
  slides[current - 1].classList.remove("current");
  current = Math.min(Math.max(Math.trunc(number) || 1, 1), slides.length);
  slides[current - 1].classList.add("current");
  place.value = current;
  // A tree that is wider than the screen opens on what has just changed.
  const figure = slides[current - 1].querySelector("figure");
  const marked = figure.querySelector(".new, .taken, .selected") || figure.querySelector("svg");
  const box = marked.getBoundingClientRect();
  figure.scrollLeft += box.left + box.width / 2 - innerWidth / 2;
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
    show(current + move);
  }
});
document.getElementById("back").onclick = () => show(current - 1);
document.getElementById("forward").onclick = () => show(current + 1);
place.oninput = () => show(Number(place.value));
document.body.classList.add("stepped");
document.querySelector("nav").hidden = false;
show(Number(location.hash.slice(1)));
