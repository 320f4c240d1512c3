import { cacheGroup } from './cache-group';

describe('cacheGroup', () => {
  const FILES = ['/kept.md', '/a.md', '/b.md'];
  let fetched: string[];
  let isOnline: boolean;
  let onFetch: (url: string) => void;

  beforeEach(async () => {
    fetched = [];
    isOnline = true;
    onFetch = () => undefined;
    await (await caches.open('spec')).put('/kept.md', new Response(''));
    spyOnProperty(navigator.serviceWorker, 'controller').and.returnValue({} as ServiceWorker);
    spyOnProperty(navigator, 'onLine').and.callFake(() => isOnline);
    spyOn(window, 'fetch').and.callFake((request) => {
      const url = request as string;
      onFetch(url);
      if (!isOnline) return Promise.resolve(new Response('', { status: 504 }));
      if (url !== 'ngsw.json') fetched.push(url);
      return Promise.resolve(Response.json({ assetGroups: [{ name: 'lessons', urls: FILES }] }));
    });
  });

  afterEach(() => caches.delete('spec'));

  const reconnect = () =>
    new Promise((resolve) => {
      isOnline = true;
      onFetch = (url) => url === '/b.md' && resolve(undefined);
      dispatchEvent(new Event('online'));
    });

  it('fetches only what is not yet kept', async () => {
    await cacheGroup('lessons');
    expect(fetched).toEqual(['/a.md', '/b.md']);
  });

  it('starts when a page that opened offline is connected', async () => {
    isOnline = false;
    await cacheGroup('lessons');
    await reconnect();
    expect(fetched).toEqual(['/a.md', '/b.md']);
  });

  it('goes on when a connection that was lost midway is back', async () => {
    onFetch = (url) => (isOnline = url === 'ngsw.json');
    await cacheGroup('lessons');
    expect(fetched).toEqual([]);
    await reconnect();
    expect(fetched).toEqual(['/a.md', '/b.md']);
  });

  it('waits until the reader has stopped typing', async () => {
    await cacheGroup('lessons');
    dispatchEvent(new Event('keydown'));
    const typedAt = performance.now();
    let waited = 0;
    onFetch = (url) => url === '/a.md' && (waited = performance.now() - typedAt);
    await cacheGroup('lessons');
    expect(waited).toBeGreaterThan(1900);
  });
});
