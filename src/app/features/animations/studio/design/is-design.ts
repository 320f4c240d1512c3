import { isRecord } from '../../../../core/guards';
import { Design, MAX_KEYFRAMES, MIN_KEYFRAMES, POSE_FIELDS, TIMING_FIELDS } from './design';
import { FieldName, readField } from './fields';

const KEYFRAME_FIELDS = ['offset', ...POSE_FIELDS] as const;

/** Holds a link or stored data to the rules for typed text: each value must read back as itself. */
export function isDesign(value: unknown): value is Design {
  if (!isRecord(value)) return false;
  const { keyframes, eases, ...timing } = value;
  return (
    (eases === 'step' || eases === 'run') &&
    hasOnly(timing, TIMING_FIELDS) &&
    Array.isArray(keyframes) &&
    keyframes.length >= MIN_KEYFRAMES &&
    keyframes.length <= MAX_KEYFRAMES &&
    keyframes.every((keyframe) => hasOnly(keyframe, KEYFRAME_FIELDS)) &&
    new Set(keyframes.map(({ offset }) => offset)).size === keyframes.length
  );
}

function hasOnly(record: unknown, names: readonly FieldName[]): record is Record<string, unknown> {
  return (
    isRecord(record) &&
    Object.keys(record).every((key) => names.some((name) => name === key)) &&
    names.every((name) => {
      const value = record[name];
      const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
      const reading = readField(name, text);
      return 'value' in reading && reading.value === value;
    })
  );
}
