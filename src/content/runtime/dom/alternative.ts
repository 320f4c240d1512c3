interface Page extends Omit<EventTarget, 'dispatchEvent'> {
  readonly visibilityState: 'visible' | 'hidden';
}

export const watchVisibility = (page: Page, report: (visible: boolean) => void) => {
  const listener = {
    handleEvent() {
      report(page.visibilityState !== 'hidden');
    },
  };
  page.addEventListener('visibilitychange', listener);
  listener.handleEvent();
  return function stop() {
    page.removeEventListener('visibilitychange', listener);
  };
};

// @answer written from the task alone
interface Page {
  readonly visibilityState: DocumentVisibilityState;
  addEventListener(type: 'visibilitychange', listener: () => void): void;
  removeEventListener(type: 'visibilitychange', listener: () => void): void;
}

export function watchVisibility(page: Page, report: (visible: boolean) => void) {
  const onChange = () => report(page.visibilityState !== 'hidden');
  page.addEventListener('visibilitychange', onChange);
  onChange();
  return () => page.removeEventListener('visibilitychange', onChange);
}
