import { EventLog, LOG_LIMIT } from './event-log';

const event = (phaseName: string, fromState: string, toState: string) => ({
  triggerName: 'lid',
  phaseName,
  fromState,
  toState,
  totalTime: 600,
});

describe('EventLog', () => {
  it('times each run from its own start, even when runs overlap', () => {
    const log = new EventLog();
    log.record(event('start', 'a', 'b'), 0);
    log.record(event('start', 'b', 'a'), 100);
    log.record(event('done', 'a', 'b'), 101);
    log.record(event('done', 'b', 'a'), 700);
    expect(log.entries().map(({ elapsed }) => elapsed)).toEqual([undefined, undefined, 101, 600]);
  });

  it('keeps only the latest entries', () => {
    const log = new EventLog();
    for (let run = 0; run < 50; run++) log.record(event('done', 'a', `${run}`));
    expect(log.entries()).toHaveSize(LOG_LIMIT);
    expect(log.entries().at(-1)?.toState).toBe('49');
  });
});
