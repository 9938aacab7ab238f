// `npm start`: builds whatever has changed, and serves the explorer.
import './build.js';

await import('../package/command.js');
