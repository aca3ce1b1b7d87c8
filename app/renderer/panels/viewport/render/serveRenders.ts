import { kept } from '../viewState';
import { answerRenders } from './answerRenders';
import { cameraOfView } from './renderCamera';

// The window answers whether or not the viewport's panel is showing.
answerRenders((aspect) => cameraOfView(kept.view, aspect));
