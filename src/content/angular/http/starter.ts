import { Component } from '@angular/core';
import { z } from 'zod';

const Dishes = z.array(z.object({ name: z.string() }));

@Component({
  selector: 'app-specials',
  template: `
    <button>Reload</button>
    <ul></ul>
  `,
})
export class Specials {}
// @filename: specials.json
[{ "name": "Soba" }, { "name": "Unagi" }]
