import { Onull, registerObjectPlugin } from '../sdk';

registerObjectPlugin({ id: Onull, key: 'null', name: 'Null', icon: 'null' });
