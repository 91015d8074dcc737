const filter = document.getElementById("filter");

filter.addEventListener("input", () => {
  const wanted = filter.value.toLowerCase();
  const has = element => element.textContent.toLowerCase().includes(wanted);
  for (const file of document.querySelectorAll("details")) {
    const isNamed = has(file.querySelector("b"));
    const rows = [...file.querySelectorAll("tr")];
    for (const row of rows) row.hidden = !isNamed && !has(row);
    file.hidden = rows.every(row => row.hidden);
  }
});
