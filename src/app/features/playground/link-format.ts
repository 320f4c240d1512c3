import { Program } from '../../compiler/program';
import { openLink, toLinkParts } from '../../compiler/share/share-link';
import { LinkFormat } from '../../core/sharing/shareable-draft';

export const LINK_FORMAT: LinkFormat<Program> = {
  write: toLinkParts,
  read: (parts) => {
    if (!parts.fragment) return undefined;
    const opened = openLink(parts);
    if ('problem' in opened) return { problem: { key: `playground.link.${opened.problem}` } };
    const options = opened.ignored.join(', ');
    return {
      work: opened.program,
      problem: options ? { key: 'playground.ignoredOptions', params: { options } } : undefined,
    };
  },
};
