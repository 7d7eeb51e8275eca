export type Style = (text: string) => string;

export type Colors = Readonly<
  Record<'bold' | 'dim' | 'inverse' | 'red' | 'green' | 'yellow' | 'cyan', Style>
>;

const bare: Style = text => text;

export function chooseColors(color: boolean): Colors {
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
