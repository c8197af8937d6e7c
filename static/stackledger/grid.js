"use strict";

// The monthly grid: moving by keyboard, and pasting a block from a spreadsheet.
const grid = document.querySelector("form[data-grid]");
const rowsOfGrid = () => [...grid.querySelectorAll("tbody tr")].map((row) => [...row.querySelectorAll("input")]);

function placeOf(cell) {
  const rows = rowsOfGrid();
  const row = rows.findIndex((cells) => cells.includes(cell));
  return row < 0 ? null : { rows, row, column: rows[row].indexOf(cell) };
}

grid?.addEventListener("keydown", (event) => {
  const cell = event.target;
  const place = placeOf(cell);
  if (!place || event.altKey || event.ctrlKey || event.metaKey) return;
  const [down, across] = {
    ArrowDown: [1, 0],
    ArrowUp: [-1, 0],
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowLeft: cell.selectionStart === 0 && [0, -1],
    ArrowRight: cell.selectionEnd === cell.value.length && [0, 1],
  }[event.key] || [];
  if (down === undefined) return;
  event.preventDefault();
  const next = place.rows[place.row + down]?.[place.column + across];
  (next ?? (event.key === "Enter" && down > 0 ? grid.querySelector(".btn-primary") : cell)).focus();
  next?.select();
});

// Plain numbers that fit are filled in here. The server reads anything else, as it reads a file.
grid?.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const block = text.replace(/\r?\n$/, "").split(/\r?\n/).map((line) => line.split("\t"));
  if (!event.target.closest(".grid") || (block.length === 1 && block[0].length === 1)) return;
  event.preventDefault();
  const place = placeOf(event.target);
  const targets = block.map((line, down) => line.map((_, across) => place?.rows[place.row + down]?.[place.column + across]));
  if (targets.flat().every(Boolean) && block.flat().every((cell) => /^(\d+(\.\d+)?)?$/.test(cell.trim()))) {
    block.forEach((line, down) => line.forEach((cell, across) => (targets[down][across].value = cell.trim())));
    event.target.dispatchEvent(new Event("input", { bubbles: true }));
  } else {
    grid.elements.pasted.value = text;
    grid.elements.pasted_at.value = event.target.name;
    grid.requestSubmit();
  }
});

// A sum that no longer matches its column must not stay on the screen.
grid?.addEventListener("input", (event) => {
  if (placeOf(event.target)) for (const sum of grid.querySelectorAll("tfoot td")) sum.textContent = "";
});
