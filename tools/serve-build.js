import { createStaticServer } from './static-server.js';

createStaticServer('dist/kata/browser').listen(Number(process.argv[2]), '127.0.0.1');
