import { isTooLarge, MAX_CODE_BYTES } from '../../compiler/program';
import { isRecord } from '../../core/guards';
import { draftFormat, DraftStore } from '../../core/sharing/draft-store';
import { pack, unpack } from '../../core/sharing/packed-text';
import { LinkFormat, ShareableDraft } from '../../core/sharing/shareable-draft';
import { Demo, linkPrefix } from './demo';

/** The reader's version of a demo. With no `code` it is Kata's own, whichever release that is. */
export interface DemoEdit {
  /** Every editable file, so that an edit stays whole when a release changes the demo. */
  readonly code?: string;
  /** The checksum of the source that the edit started from. */
  readonly base?: string;
}

function isDemoEdit(value: unknown): value is DemoEdit {
  return (
    isRecord(value) &&
    [value['code'], value['base']].every((part) => part === undefined || typeof part === 'string')
  );
}

function linkFormat(prefix: string, original: () => string): LinkFormat<DemoEdit> {
  return {
    write: ({ code = original() }) => ({
      query: {},
      fragment: prefix + pack(code),
    }),
    read: ({ fragment }) => {
      if (!fragment.startsWith(prefix)) return undefined;
      const read = unpack(fragment.slice(prefix.length), MAX_CODE_BYTES);
      if ('problem' in read) return { problem: { key: `demo.links.${read.problem}` } };
      if (isTooLarge(read.text)) return { problem: { key: 'demo.links.tooLarge' } };
      return { work: { code: read.text.replace(/\r\n?/g, '\n') } };
    },
  };
}

/** Keeps the edit of one demo. Call it in an injection context. */
export function createDemoDraft(demo: Demo, original: () => string): ShareableDraft<DemoEdit> {
  const store = new DraftStore(draftFormat(`kata.demo.${demo.id}`, isDemoEdit), {});
  return new ShareableDraft(store, linkFormat(linkPrefix(demo), original));
}
