// Commands reach scene files through here, so that the built-in types and formats are registered.
import '../../builtins/index';
import '../../files/builtinFormats';

export { loadScene } from '../../files/loadScene';
export { saveScene } from '../../files/saveScene';
