import { EditorState, Extension } from '@codemirror/state';
import { isTooLarge, MAX_CODE_BYTES } from '../../compiler/program';

const MAX_BYTES_PER_UNIT = 3;

/** Refuses any edit that would make the code too large, however it is made. */
export function sizeLimit(onRefused: () => void): Extension {
  return EditorState.transactionFilter.of((transaction) => {
    const { docChanged, newDoc } = transaction;
    const mightExceed = docChanged && newDoc.length * MAX_BYTES_PER_UNIT > MAX_CODE_BYTES;
    if (!mightExceed || !isTooLarge(newDoc.toString())) return transaction;
    onRefused();
    return [];
  });
}
