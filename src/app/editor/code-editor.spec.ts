import { TestBed } from '@angular/core/testing';
import { cursorDocEnd, deleteCharBackward, selectAll, undo } from '@codemirror/commands';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { provideTranslateService } from '@ngx-translate/core';
import { screen } from '@testing-library/dom';
import { splitFiles } from '../compiler/program';
import { CodeEditor } from './code-editor';
import { fileLanguages } from './extensions/file-languages';

const PROGRAM = '// @filename: a.ts\nlet a;\n// @filename: b.ts\nlet b;\nb;';

async function render(code = PROGRAM) {
  TestBed.configureTestingModule({ imports: [CodeEditor], providers: [provideTranslateService()] });
  await TestBed.compileComponents();
  const fixture = TestBed.createComponent(CodeEditor);
  fixture.componentRef.setInput('program', { code, options: {} });
  fixture.componentRef.setInput('label', 'Code');
  fixture.componentInstance.edited.subscribe((edited) =>
    fixture.componentRef.setInput('program', { code: edited, options: {} }),
  );
  await fixture.whenStable();
  const element = fixture.nativeElement as HTMLElement;
  const view = EditorView.findFromDOM(element) ?? new EditorView();
  const texts = async (selector: string) => {
    await fixture.whenStable();
    return Array.from(element.querySelectorAll(selector), ({ textContent }) => textContent.trim());
  };
  return {
    view,
    texts,
    editor: fixture.componentInstance,
    relabel: (label: string) => {
      fixture.componentRef.setInput('label', label);
      return fixture.whenStable();
    },
    code: () => fixture.componentInstance.program().code,
    type: (text: string) =>
      view.dispatch(view.state.replaceSelection(text), { userEvent: 'input' }),
    openTab: (index: number) =>
      element.querySelectorAll<HTMLElement>('[role=tab]').item(index).click(),
  };
}

describe('CodeEditor', () => {
  it('takes another name with no change that would make CodeMirror lay the page out', async () => {
    const { view, relabel } = await render();
    const before = view.contentDOM.cloneNode();
    await relabel('コード');
    expect(screen.getByRole('textbox', { name: 'コード' })).toBe(view.contentDOM);
    expect(view.contentDOM.cloneNode().isEqualNode(before)).toBeTrue();
  });

  it('shows one file at a time, under the line numbers of the whole text', async () => {
    const { texts, openTab } = await render();
    expect(await texts('[role=tab]')).toEqual(['a.ts', 'b.ts', 'editor.allFiles']);
    expect(await texts('.cm-line')).toEqual(['let a;']);
    openTab(1);
    expect(await texts('.cm-line')).toEqual(['let b;', 'b;']);
    expect((await texts('.cm-lineNumbers .cm-gutterElement')).slice(1)).toEqual(['4', '5']);
    openTab(2);
    expect(await texts('.cm-line')).toEqual(PROGRAM.split('\n'));
  });

  it('keeps moves and edits inside the open file', async () => {
    const { view, code, type } = await render();
    deleteCharBackward(view);
    cursorDocEnd(view);
    type('!');
    expect(code()).toBe(PROGRAM.replace('let a;', 'let a;!'));
    selectAll(view);
    type('1');
    expect(code()).toBe(PROGRAM.replace('let a;', '1'));
  });

  it('replaces the whole program with one that is put over a whole file', async () => {
    const { view, code, type, texts } = await render();
    const other = 'let first;\n// @filename: c.ts\nlet c;';
    selectAll(view);
    type(other);
    expect(code()).toBe(other);
    expect(await texts('[role=tab]')).toEqual(['input.ts', 'c.ts', 'editor.allFiles']);
    undo(view);
    expect(code()).toBe(PROGRAM);
  });

  it('leaves a new file’s line in sight, and gives an empty file a line', async () => {
    const { code, type, texts, openTab } = await render('');
    expect(await texts('[role=tab]')).toEqual([]);
    type('let a;\n// @filename: b.ts');
    expect(await texts('[aria-selected=true]')).toEqual(['editor.allFiles']);
    openTab(1);
    type('let b;');
    expect(code()).toBe('let a;\n// @filename: b.ts\nlet b;');
  });

  it('opens the tab of a place that is revealed', async () => {
    const { editor, texts } = await render();
    editor.reveal({ from: PROGRAM.length - 2, to: PROGRAM.length });
    expect(await texts('[aria-selected=true]')).toEqual(['b.ts']);
  });

  it('parses each file as its kind', () => {
    const doc =
      'let a;\n// @filename: a.html\n<p>let</p>\n// @filename: a.css\np { top: 0 }\n// @filename: a.json\n{ "b": 1 }';
    const extensions = fileLanguages((code) => splitFiles(code, 'input.ts', /./));
    // A new state parses for only 20 ms.
    const tree = ensureSyntaxTree(EditorState.create({ doc, extensions }), doc.length, Infinity);
    const names = ['let a', 'let<', 'top', '"b"'].map(
      (text) => tree?.resolveInner(doc.indexOf(text), 1).name,
    );
    expect(names).toEqual(['let', 'Text', 'PropertyName', 'String']);
  });
});
