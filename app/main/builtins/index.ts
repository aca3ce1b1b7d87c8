// Importing this registers the built-in types, in the order of the Create menu.
import './null';
import './cube';
import './sphere';
import './plane';
import './light';
import './camera';
import './mesh';
import './material';
import './materialTag';
