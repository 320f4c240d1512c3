import { cacheGroup } from './cache-group';

describe('cacheGroup', () => {
  const FILES = ['/kept.js', '/a.js', '/b.js'];
  let fetched: string[];
  let isOnline: boolean;
  let onFetch: (url: string) => void;

  beforeEach(async () => {
    fetched = [];
    isOnline = true;
    onFetch = () => undefined;
    await (await caches.open('spec')).put('/kept.js', new Response(''));
    spyOnProperty(navigator.serviceWorker, 'controller').and.returnValue({} as ServiceWorker);
    spyOnProperty(navigator, 'onLine').and.callFake(() => isOnline);
    spyOn(window, 'fetch').and.callFake((request) => {
      const url = request as string;
      onFetch(url);
      if (!isOnline) return Promise.resolve(new Response('', { status: 504 }));
      if (url !== 'ngsw.json') fetched.push(url);
      return Promise.resolve(Response.json({ assetGroups: [{ name: 'compiler', urls: FILES }] }));
    });
  });

  afterEach(() => caches.delete('spec'));

  const reconnect = () =>
    new Promise((resolve) => {
      isOnline = true;
      onFetch = (url) => url === '/b.js' && resolve(undefined);
      dispatchEvent(new Event('online'));
    });

  it('fetches only what is not yet kept', async () => {
    await cacheGroup('compiler');
    expect(fetched).toEqual(['/a.js', '/b.js']);
  });

  it('starts when a page that opened offline is connected', async () => {
    isOnline = false;
    await cacheGroup('compiler');
    await reconnect();
    expect(fetched).toEqual(['/a.js', '/b.js']);
  });

  it('goes on when a connection that was lost midway is back', async () => {
    onFetch = (url) => (isOnline = url === 'ngsw.json');
    await cacheGroup('compiler');
    expect(fetched).toEqual([]);
    await reconnect();
    expect(fetched).toEqual(['/a.js', '/b.js']);
  });
});
