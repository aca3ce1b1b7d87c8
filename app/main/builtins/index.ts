// Importing this registers the built-in types.
import './null';
import './cube';
import './sphere';
import './plane';
import './light';
import './environment';
import './camera';
import './mesh';
import './material';
import './materialTag';
