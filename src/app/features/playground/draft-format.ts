import { isFormOption, TARGET_NAMES } from '../../compiler/options';
import { Program } from '../../compiler/program';
import { isRecord } from '../../core/guards';
import { Draft, draftFormat } from '../../core/sharing/draft-store';
import { StoredFormat } from '../../core/storage/stored-value';

export const STARTER: Program = {
  options: {},
  code: `interface Dish {
  name: string;
  yen: number;
}

const menu: Dish[] = [
  { name: 'Soba', yen: 900 },
  { name: 'Sushi', yen: 7200 },
];

const total = menu.reduce((sum, dish) => sum + dish.yen, 0);
//    ^?

console.log(menu, total);
`,
};

function isProgram(value: unknown): value is Program {
  if (!isRecord(value) || typeof value['code'] !== 'string' || !isRecord(value['options']))
    return false;
  return Object.entries(value['options']).every(([name, setting]) =>
    name === 'target'
      ? TARGET_NAMES.some((target) => target === setting)
      : typeof setting === (isFormOption(name) ? 'boolean' : 'string'),
  );
}

export const DRAFT_FORMAT: StoredFormat<Draft<Program>> = draftFormat('kata.playground', isProgram);
