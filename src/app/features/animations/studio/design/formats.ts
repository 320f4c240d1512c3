import { Draft, draftFormat } from '../../../../core/sharing/draft-store';
import { LinkFormat } from '../../../../core/sharing/shareable-draft';
import { pack, unpack } from '../../../../core/sharing/packed-text';
import { decode, encode, StoredFormat } from '../../../../core/storage/stored-value';
import { Design } from './design';
import { isDesign } from './is-design';
import { PRESETS } from './presets';

const PREFIX = 'design/';
/** More than the largest valid design needs. */
const MAX_LINK_TEXT = 50_000;
const IN_LINK: StoredFormat<Design> = { key: PREFIX, version: 1, isValid: isDesign };

export const DRAFT_FORMAT: StoredFormat<Draft<Design>> = draftFormat('kata.studio', isDesign);

export const LINK_FORMAT: LinkFormat<Design> = {
  write: (design) => ({ query: {}, fragment: PREFIX + pack(encode(IN_LINK, design)) }),
  read: ({ query, fragment }) => {
    if (!fragment) {
      const preset = [...PRESETS].find(([name]) => name === query['preset']);
      return preset && { work: preset[1] };
    }
    const unpacked = unpack(fragment.slice(PREFIX.length), MAX_LINK_TEXT);
    const text = fragment.startsWith(PREFIX) && 'text' in unpacked ? unpacked.text : '';
    const decoded = decode(IN_LINK, text);
    return decoded.status === 'ok'
      ? { work: decoded.value }
      : { problem: { key: `studio.link.${decoded.status}` } };
  },
};
