export function formatPrice(price: any): string {
  let text = price.toFixed(2);
  return `$${text}`;
}
