// What `import ... from 'plinth'` gives a script: the SDK, with the built-in types and formats registered.
import '../builtins';
import '../files/builtinFormats';
import './renderHeadless';

export * from '../sdk';
