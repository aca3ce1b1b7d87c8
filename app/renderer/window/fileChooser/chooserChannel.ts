import { FILE_CHOOSER } from '../../../shared/protocol/fileChooserMessages';
import { endpoint } from '../../connection/endpoint';

export const chooserChannel = endpoint.channel(FILE_CHOOSER);
