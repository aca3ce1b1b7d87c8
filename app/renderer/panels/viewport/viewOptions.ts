import { create } from 'zustand';
import { FIRST_VIEW_OPTIONS, type ViewOptions } from '../../../shared/protocol/viewOptions';

export type { ViewOptions };
export type Shading = ViewOptions['shading'];

/** None of it is part of the scene. */
export const useViewOptions = create<ViewOptions>(() => FIRST_VIEW_OPTIONS);
