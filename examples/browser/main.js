import log from "@emitlog/log";
import logBrowser from "@emitlog/log-browser";
import levels from "@emitlog/log/levels";

const [filter, buttons, lines] = ["filter", "levels", "lines"].map((id) =>
  document.getElementById(id),
);

// The first output is the console. The second shows the same lines on the page.
logBrowser({ outputs: [{}, { destination: { write: (line) => lines.append(line) } }] });

for (const level of levels) {
  const button = Object.assign(document.createElement("button"), { textContent: level });
  button.addEventListener("click", () => {
    log.get("shop:cart")[level]("%s from the cart", level, { items: ["tea", "milk"] });
    log.get("payments")[level]("%s from a library", level);
  });
  buttons.append(button);
}

for (const [name, value] of new URLSearchParams(location.hash.slice(1))) {
  if (filter.elements[name]) filter.elements[name].value = value;
}
filter.addEventListener("input", () => (location.hash = new URLSearchParams(new FormData(filter))));
filter.addEventListener("submit", (event) => event.preventDefault());
