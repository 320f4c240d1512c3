import { chapterRoutes } from '../../course/chapter-routes';
import { DishEditor } from './demo/dish-editor';
import derivedCode from './demo/derived.ts?raw' with { loader: 'text' };
import dishCode from './demo/dish.ts?raw' with { loader: 'text' };
import editCode from './demo/edit.ts?raw' with { loader: 'text' };
import dishEditorCode from './demo/dish-editor.ts?raw' with { loader: 'text' };
import dishEditorTemplate from './demo/dish-editor.html?raw' with { loader: 'text' };

export default chapterRoutes('type-level', DishEditor, {
  root: 'dish-editor.ts',
  suggestions: ['type-level.try.member', 'type-level.try.control'],
  tour: [
    {
      name: 'derived.ts',
      code: derivedCode,
      notes: [
        { text: 'type-level.notes.mapped', anchor: 'type Form<T>' },
        { text: 'type-level.notes.conditional', anchor: 'type Control' },
        { text: 'type-level.notes.template', anchor: 'interface Change<' },
        { text: 'type-level.notes.lookup', anchor: 'type ChangeEvent' },
      ],
    },
    {
      name: 'dish.ts',
      code: dishCode,
      notes: [{ text: 'type-level.notes.brand', anchor: 'function parseYen' }],
    },
    {
      name: 'edit.ts',
      code: editCode,
      notes: [{ text: 'type-level.notes.utility', anchor: 'type Texts' }],
    },
    { name: 'dish-editor.ts', code: dishEditorCode },
    { name: 'dish-editor.html', code: dishEditorTemplate },
  ],
});
