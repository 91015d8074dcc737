// The problems in this sample are there on purpose.
let total = 0;

function addToCart(amount) {
  if (amount == "") return;
  total += amount;
  document.getElementById("total").textContent = total.toFixed(2);
}

function emptyCart() {
  total = 0;
  fetch("http://localhost:5000/cart", { method: "DELETE" });
}

function checkOut() {
  fetch("/cart/check-out", { method: "POST" });
}
