import type { Printed } from '../model/details';

/** Characters of one attempt's output. */
const LIMIT = 200_000;

/** What an attempt or a suite printed, up to a limit. */
export class Output {
  private readonly pieces: { stream: Printed['stream']; text: string }[] = [];
  private total = 0;

  add(stream: Printed['stream'], written: string): void {
    const whole = stream === 'comment' ? `${written}\n` : written;
    const text = whole.slice(0, Math.max(0, LIMIT - this.total));
    this.total += whole.length;
    const last = this.pieces.at(-1);
    if (last?.stream === stream) last.text += text;
    else if (text) this.pieces.push({ stream, text });
  }

  /** As much as `budget` has room for, which is taken from it. */
  take(budget: { room: number }): { output: Printed[]; cut: number } {
    const output: Printed[] = [];
    let cut = this.total;
    for (const { stream, text: whole } of this.pieces) {
      const text = whole.slice(0, budget.room);
      if (text) output.push({ stream, text });
      budget.room -= text.length;
      cut -= text.length;
    }
    return { output, cut };
  }
}
