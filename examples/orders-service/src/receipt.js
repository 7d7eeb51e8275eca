const line = (label, cents) => label.padEnd(20) + (cents / 100).toFixed(2).padStart(8);

/** The text that a customer gets for an order. */
export function receiptFor({ items, total, placedAt }) {
  return [
    `Thank you for your order of ${placedAt.slice(0, 10)}.`,
    '',
    ...items.map(({ sku, cents, quantity }) => line(`${quantity} × ${sku}`, cents * quantity)),
    line('Total', total),
  ].join('\n');
}
