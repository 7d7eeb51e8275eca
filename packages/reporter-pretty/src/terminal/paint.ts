export type Brush = (text: string) => string;

export type Paint = Readonly<
  Record<'bold' | 'dim' | 'inverse' | 'red' | 'green' | 'yellow' | 'cyan', Brush>
>;

const bare: Brush = text => text;

export function choosePaint(color: boolean): Paint {
  if (!color) {
    return {
      bold: bare,
      dim: bare,
      inverse: bare,
      red: bare,
      green: bare,
      yellow: bare,
      cyan: bare,
    };
  }
  const { createColors }: typeof import('picocolors') = require('picocolors');
  return createColors(true);
}
