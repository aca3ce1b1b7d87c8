import {
  type AttributePlace,
  BFM_ATTRIBUTES_LAYOUT,
  BFM_ATTRIBUTES_PLACE,
  BFM_ATTRIBUTES_VALUES,
} from '../../../shared/protocol/attributeMessages';
import type { Channel } from '../../../shared/protocol/Endpoint';
import type { FileServer } from '../../editor/FileServer';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { Subject, Subjects } from '../parameters/Subjects';
import { valueViews } from '../parameters/valueViews';
import { type CommonGroups, describeGroups } from './describeGroups';
import { describeSubject } from './describeSubject';

/** One list of parameters in the window. It remembers what it has sent, and sends only what differs. */
export class AttributeView {
  private subject: Subject | null = null;
  private common: CommonGroups | null = null;
  private sentHeading = '';
  private sentPlace = '';
  private readonly sentValues = new Map<string, string>();

  constructor(
    private readonly id: number,
    private readonly channel: Channel,
    private readonly subjects: Subjects,
    private readonly files: FileServer,
  ) {}

  show(nodes: readonly BaseList2D[]): void {
    this.subject = this.subjects.replace(this.subject, nodes);
    const descriptions = [...new Set(nodes.map((node) => node.getDescription()))];
    const common = describeGroups(descriptions, this.common);
    const heading = this.subject && describeSubject(this.subject, this.files);
    const layout = heading && { ...heading, groups: common.groups };
    const values = valueViews(nodes, common.entries, this.files);
    const headingText = JSON.stringify(heading);
    const isNewLayout = headingText !== this.sentHeading || common.text !== this.common?.text;
    if (isNewLayout) this.sentValues.clear();
    const changed = values.filter(([key, value]) => {
      const [before, now] = [this.sentValues.get(key), JSON.stringify(value)];
      this.sentValues.set(key, now);
      return before !== now;
    });
    this.sentHeading = headingText;
    this.common = common;
    if (isNewLayout) this.channel.post(BFM_ATTRIBUTES_LAYOUT, { view: this.id, layout, values });
    else if (changed.length > 0)
      this.channel.post(BFM_ATTRIBUTES_VALUES, { view: this.id, values: changed });
  }

  showPlace(place: AttributePlace): void {
    const text = JSON.stringify(place);
    if (text !== this.sentPlace) this.channel.post(BFM_ATTRIBUTES_PLACE, { view: this.id, place });
    this.sentPlace = text;
  }

  release(): void {
    this.subject = this.subjects.replace(this.subject, []);
  }
}
