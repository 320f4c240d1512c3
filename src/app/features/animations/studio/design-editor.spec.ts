import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { STORAGE } from '../../../core/storage/stored-value';
import { DesignEditor } from './design-editor';
import { Field } from './design/edits';

describe('typing in the studio, key by key', () => {
  const DURATION = { name: 'duration' } as const;
  let editor: DesignEditor;

  beforeEach(() => {
    const storage = { getItem: () => null, setItem: () => undefined };
    TestBed.configureTestingModule({
      providers: [DesignEditor, provideRouter([]), { provide: STORAGE, useValue: () => storage }],
    });
    editor = TestBed.inject(DesignEditor);
  });

  function press(field: Field, text: string) {
    for (let end = 1; end <= text.length; end++) editor.type(field, text.slice(0, end));
  }

  const REFUSED: [Field, string][] = [
    [DURATION, '90000'],
    [{ name: 'delay' }, '90000'],
    [{ name: 'easing' }, 'linearly'],
    [{ name: 'offset', index: 1 }, '0.12x'],
    [{ name: 'opacity', index: 0 }, '15'],
    [{ name: 'color', index: 0 }, '#12345'],
    [{ name: 'x', index: 0 }, '-30000'],
    [{ name: 'y', index: 0 }, '30000'],
    [{ name: 'scale', index: 0 }, '50'],
    [{ name: 'rotate', index: 0 }, '7200'],
    [{ name: 'height', index: 0 }, '5000'],
  ];
  for (const [field, text] of REFUSED) {
    it(`leaves ${field.name} as it was when ${text} is refused`, () => {
      const before = JSON.stringify(editor.design());
      press(field, text);
      expect(editor.problemOf(field)).toBeDefined();
      expect(JSON.stringify(editor.design())).toBe(before);
      expect(editor.history.canUndo()).toBeFalse();
    });
  }

  it('begins a new edit when the text is replaced, or the field is entered again', () => {
    press(DURATION, '750');
    press(DURATION, '90000');
    expect(editor.design().duration).toBe(750);
    editor.type(DURATION, '9000');
    editor.endEdit();
    editor.type(DURATION, '90000');
    expect(editor.design().duration).toBe(9000);
  });
});
