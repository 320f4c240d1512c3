import { pack } from '../../../../core/sharing/packed-text';
import { Design } from './design';
import { freeOffset, withText } from './edits';
import { FieldName, readField } from './fields';
import { LINK_FORMAT } from './formats';
import { framesOf, keyframeBetween } from './frames';
import { isDesign } from './is-design';
import { PRESETS, STARTER } from './presets';

const having = (keyframes: Design['keyframes']) => ({ ...STARTER, keyframes });

describe('a studio field', () => {
  const ACCEPTED: [FieldName, string, string | number | undefined][] = [
    ['offset', '０．５', 0.5],
    ['offset', '-0', 0],
    ['duration', '６０，０００', 60_000],
    ['delay', '', 0],
    ['height', '＊', '*'],
    ['scale', ' ', undefined],
    ['color', ' ＃ＦＦ００００ ', '#ff0000'],
    ['color', 'oklch(60% 0.1 200 / 0.5)', 'oklch(60% 0.1 200 / 0.5)'],
    ['easing', 'Steps(3, jump-start)', 'steps(3, jump-start)'],
  ];
  for (const [name, text, value] of ACCEPTED)
    it(`reads "${text}" as ${name}`, () => expect(readField(name, text)).toEqual({ value }));

  const REFUSED: [FieldName, string, string][] = [
    ['offset', '1.01', 'range'],
    ['offset', '', 'range'],
    ['duration', '60001', 'tooLong'],
    ['duration', '0', 'wholeNumber'],
    ['height', '-1', 'height'],
    ['color', 'bleu', 'color'],
    ['color', 'inherit', 'color'],
    ['color', "var(--x, '); alert(1)//')", 'color'],
    ['color', 'rgb(0 0 0', 'color'],
    ['color', 'red/**/', 'color'],
    ['easing', 'bouncy', 'easing'],
    ['easing', 'cubic-bezier(2, 0, 0, 1)', 'easing'],
    ['easing', "ease/*'*/", 'easing'],
  ];
  for (const [name, text, problem] of REFUSED) {
    it(`refuses "${text}" as ${name}`, () =>
      expect(readField(name, text)).toEqual({
        problem: jasmine.objectContaining({ key: jasmine.stringMatching(`\\.${problem}$`) }),
      }));
  }

  it('names the keyframe that already has an offset', () => {
    expect(withText(STARTER, { name: 'offset', index: 2 }, '0.40')).toEqual({
      key: 'studio.problems.duplicate',
      params: { number: 2 },
    });
  });
});

describe('a design', () => {
  it('is ordered, filled in and closed at both ends', () => {
    const design = having([
      { offset: 0.7, opacity: 0 },
      { offset: 0.2, y: 5 },
    ]);
    const transform = 'translate(0px, 5px)';
    expect(framesOf(design)).toEqual([
      { offset: 0, styles: { transform, opacity: 1 } },
      { offset: 0.2, styles: { transform, opacity: 1 } },
      { offset: 0.7, styles: { transform, opacity: 0 } },
      { offset: 1, styles: { transform, opacity: 0 } },
    ]);
  });

  it('takes a new keyframe where it is wanted, or else in the widest gap', () => {
    expect([freeOffset(STARTER, 0.1), freeOffset(STARTER, 0)]).toEqual([0.1, 0.7]);
  });

  it('gives a new keyframe the pose between its neighbours', () => {
    const design = having([
      { offset: 0, color: '#000000' },
      { offset: 0.8, x: 100, color: '#ff0080', height: 10 },
    ]);
    expect(keyframeBetween(design, 0.2)).toEqual({ offset: 0.2, x: 25, color: '#400020' });
  });

  it('travels whole in a link', () => {
    for (const work of [STARTER, ...PRESETS.values()])
      expect(LINK_FORMAT.read(LINK_FORMAT.write(work))).toEqual({ work });
  });

  it('is held to the same rules in a link as at a field', () => {
    const end = { offset: 1 };
    const bad = [
      { ...STARTER, easing: "linear'); alert(1); ('" },
      { ...STARTER, duration: '1000' },
      { ...STARTER, duration: 60_001 },
      { ...STARTER, eases: 'x' },
      { ...STARTER, keyframes: [{ offset: 0, color: 'red; } body { color: red' }, end] },
      { ...STARTER, keyframes: [{ offset: 0, opacity: [1] }, end] },
      { ...STARTER, keyframes: [{ offset: 0, cursor: 'none' }, end] },
      having([end, end]),
      having([end]),
      having(Array.from({ length: 101 }, (_, index) => ({ offset: index / 100 }))),
    ];
    expect(bad.filter(isDesign)).toEqual([]);
  });

  it('from a newer release is named as such', () => {
    const fragment = `design/${pack('{"version":2}')}`;
    expect(LINK_FORMAT.read({ query: {}, fragment })?.problem?.key).toBe('studio.link.newer');
  });
});
