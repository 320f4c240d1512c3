import { I18n } from '../../../core/i18n/i18n';
import { Name } from '../../../core/i18n/language';
import { Cell } from './column';

export interface Cells {
  readonly name: Cell<Name>;
  readonly number: Cell<number>;
  readonly yen: Cell<number>;
  readonly day: Cell<Date>;
}

export function createCells(i18n: I18n): Cells {
  const number: Cell<number> = {
    numeric: true,
    text: (value) => i18n.formats().number(value),
    alias: String,
    compare: (a, b) => a - b,
  };
  return {
    number,
    yen: { ...number, text: (value) => i18n.formats().yen(value) },
    name: {
      text: (name) => i18n.local(name),
      alias: (name) => name.reading,
      compare: (a, b) => i18n.formats().compareNames(a, b),
    },
    day: {
      text: (date) => i18n.formats().day(date),
      compare: (a, b) => a.getTime() - b.getTime(),
    },
  };
}
