import { printInline } from '../values/print';

const PLACEHOLDER = /%[sdifjo#%]|\$[A-Za-z_]\w*/g;

function show(value: unknown): string {
  return typeof value === 'string' ? value : printInline(value);
}

function fill(template: string, row: unknown, index: number): string {
  const items: unknown[] = Array.isArray(row) ? [...row] : [row];
  let filled = false;
  const title = template.replace(PLACEHOLDER, mark => {
    if (mark === '%%') return '%';
    const key = mark.slice(1);
    const byKey = mark.startsWith('$');
    if (byKey ? !(key in Object(row)) : key !== '#' && items.length === 0) return mark;
    filled = true;
    if (byKey) return show(Reflect.get(Object(row), key));
    return key === '#' ? String(index) : show(items.shift());
  });
  return filled ? title : `${title} ${printInline(row)}`;
}

/** A title for each row. Rows that would share one are told apart by their index. */
export function rowTitles<Row>(
  rows: readonly Row[],
  title: string | ((row: Row, index: number) => string),
): string[] {
  const used = new Set<string>();
  return rows.map((row, index) => {
    const made = typeof title === 'function' ? title(row, index) : fill(title, row, index);
    const unique = used.has(made) ? `${made} (row ${index})` : made;
    used.add(unique);
    return unique;
  });
}
