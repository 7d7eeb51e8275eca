export const charge = cents => `charged ${cents}`;
export const limits = { daily: 5, currencies: ['eur'], check: () => true };
export class Account {
  static open() {
    return 'opened';
  }
  balance() {
    return 10;
  }
}
export default function name() {
  return 'bank';
}
