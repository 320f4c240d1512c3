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
