"use strict";

// Rows: each list holds a blank row in a <template>, with a placeholder where the row's token goes.
let rowsAdded = 0;

function addRow(rows) {
  const blank = rows.querySelector(":scope > template");
  const list = rows.querySelector(":scope > [data-list]");
  const previous = list.lastElementChild;
  const token = `n${Date.now().toString(36).slice(-6)}${rowsAdded++}`;
  list.insertAdjacentHTML("beforeend", blank.innerHTML.replaceAll(blank.dataset.token, token));
  const row = list.lastElementChild;
  // A new run or stream nearly always has the units of the one above it.
  for (const unit of previous ? row.querySelectorAll("select.unit") : []) {
    const above = unit.form.elements[unit.name.replace(row.dataset.row, previous.dataset.row)];
    if (above && [...unit.options].some((option) => option.value === above.value)) unit.value = above.value;
  }
  row.querySelector("input:not([type=hidden]), select").focus();
  return row;
}

// A ready row is an option whose value holds the row's fields as JSON.
function addReadyRow(rows) {
  const picker = rows.querySelector(":scope > .ready-rows select");
  if (!picker.value) return picker.focus();
  const row = addRow(rows);
  for (const [name, value] of Object.entries(JSON.parse(picker.value))) {
    const field = picker.form.elements[`${row.dataset.row}.${name}`];
    // A document may have used a unit that the list does not usually offer.
    if (field.options && ![...field.options].some((option) => option.value === value)) field.add(new Option(value));
    field.value = value;
  }
  picker.value = "";
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-add], [data-add-ready], [data-remove]");
  if (!button) return;
  const form = button.form;
  const rows = button.closest("[data-rows]");
  if ("add" in button.dataset) {
    addRow(rows);
  } else if ("addReady" in button.dataset) {
    addReadyRow(rows);
  } else {
    button.closest("[data-row]").remove();
    rows.querySelector(":scope > [data-add]").focus();
  }
  form.dispatchEvent(new Event("input", { bubbles: true }));
});

// The number beside a monthly series is a percentage of it. A saved amount does not become one, nor the reverse.
document.addEventListener("input", ({ target }) => {
  if (!target.matches("select.unit:has(optgroup)")) return;
  const [number, isSeries] = [target.previousElementSibling, target.value.startsWith("monthly ")];
  const wasSeries = (target.dataset.was ?? target.querySelector("[selected]")?.value ?? "").startsWith("monthly ");
  const isJustTyped = number.value !== number.defaultValue && number.value !== number.dataset.offered;
  if (isSeries !== wasSeries && (!isJustTyped || !number.value)) number.value = number.dataset.offered = isSeries ? "100" : "";
  target.dataset.was = target.value;
}, true);

// A suggested explanation goes into its box, after anything that is typed there. Nothing is saved.
document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-fill]");
  if (!button) return;
  const box = button.form.elements[button.dataset.fill];
  const suggestion = button.closest(".suggestion");
  box.value = [box.value.trim(), suggestion.querySelector(".remark").innerText].filter(Boolean).join("\n");
  suggestion.hidden = true;
  box.style.height = `${box.scrollHeight + 30}px`;
  box.focus();
  box.dispatchEvent(new Event("input", { bubbles: true }));
});

// Unsaved changes, and double clicks.
document.addEventListener("input", (event) => {
  const form = event.target.closest("form[data-guard]");
  if (form) form.dataset.unsaved = "";
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if ("sending" in form.dataset) event.preventDefault();
  form.dataset.sending = "";
  delete form.dataset.unsaved;
  keepOtherText(form);
  setTimeout(() => delete form.dataset.sending, 5000);
});

// The review page has many small forms. Sending one must not lose what is typed in the others.
const keptText = () => [...document.querySelectorAll("form[data-keep] textarea")];
const keyOf = (box) => `${box.form.action} ${box.form.elements.source?.value ?? ""}`;

function keepOtherText(sent) {
  if (!("keep" in sent.dataset)) return;
  for (const box of keptText().filter((box) => box.form !== sent && box.value)) {
    sessionStorage.setItem(keyOf(box), box.value);
    delete box.form.dataset.unsaved;
  }
}

for (const box of keptText().filter((box) => sessionStorage.getItem(keyOf(box)))) {
  box.value = sessionStorage.getItem(keyOf(box));
  sessionStorage.removeItem(keyOf(box));
  box.form.dataset.unsaved = "";
  box.closest("details")?.setAttribute("open", "");
}

window.addEventListener("beforeunload", (event) => {
  if (document.querySelector("form[data-unsaved]")) event.preventDefault();
});

// A live estimate that could not be refreshed must not pass for a current one.
for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, (event) => {
    if (event.target.id !== "preview") return;
    event.target.textContent = event.detail.xhr.status === 401
      ? "You are signed out. Sign in again in another tab, and keep this one open."
      : "The estimate could not be updated. It is tried again as you type.";
  });
}

// A link to a field opens whatever it is folded in.
function revealTarget() {
  const name = decodeURIComponent(location.hash.slice(1));
  const target = name
    ? document.getElementById(name) || document.getElementById(`id_${name}`) || document.getElementById(name.split(".")[0])
    : document.querySelector("[aria-invalid=true]");
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  if (target?.matches("tr")) target.querySelector("details")?.setAttribute("open", "");
  target?.scrollIntoView({ block: target.matches("input, select, textarea") ? "center" : "start" });
  target?.focus({ preventScroll: true });
}

window.addEventListener("hashchange", revealTarget);
revealTarget();

// Uploads: refuse what is past the limit before sending it, and show how far the rest has got.
document.addEventListener("change", (event) => {
  if (event.target.type !== "file") return;
  const bytes = [...event.target.files].reduce((sum, file) => sum + file.size, 0);
  event.target.setCustomValidity(bytes > 300 * 2 ** 20 ? "This is more than the limit of 300 MB an upload." : "");
  event.target.reportValidity();
});

document.addEventListener("htmx:xhr:progress", ({ target, detail }) => {
  const panel = target.querySelector("[data-progress]");
  if (!panel || !detail.lengthComputable) return;
  const [bar, words] = [panel.querySelector("progress"), panel.querySelector("span")];
  panel.hidden = false;
  if (detail.loaded < detail.total) bar.value = detail.loaded / detail.total;
  else bar.removeAttribute("value");
  words.textContent = detail.loaded < detail.total ? `Sending: ${Math.floor(100 * bar.value)} %` : "Reading the file…";
});

for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, ({ target }) => {
    const panel = target.querySelector("[data-progress]");
    if (!panel) return;
    panel.hidden = false;
    panel.querySelector("progress").value = 0;
    panel.querySelector("span").textContent = "The upload did not arrive, and nothing was saved. Reload the page, and try again.";
  });
}
