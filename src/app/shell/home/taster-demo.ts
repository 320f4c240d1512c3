import { Demo } from '../../course/demo/demo';
import formTemplate from './demo/price-form.html?raw' with { loader: 'text' };
import formCode from './demo/price-form.ts?raw' with { loader: 'text' };
import priceCode from './demo/price.ts?raw' with { loader: 'text' };

export const TASTER_DEMO: Demo = {
  id: 'home',
  folder: 'app/shell/home/demo',
  root: 'price-form.ts',
  tour: [
    { name: 'price.ts', code: priceCode },
    { name: 'price-form.ts', code: formCode },
    { name: 'price-form.html', code: formTemplate },
  ],
  suggestions: ['home.try.price', 'home.try.service'],
};
