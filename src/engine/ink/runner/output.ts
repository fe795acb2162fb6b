import { ControlCommand } from 'inkjs/engine/ControlCommand';
import type { InkObject } from 'inkjs/engine/Object';
import { Tag } from 'inkjs/engine/Tag';
import { StringValue } from 'inkjs/engine/Value';

/** One line of output, with the tags above it and on it. Only a passage's last line can have tags and no text. */
export interface InkLine {
  text: string;
  tags: string[];
}

const tidy = (text: string) => text.replace(/[ \t]{2,}|\t/g, ' ').trim();

/** Gathers ink's output stream into lines. */
export class LineCollector {
  private readonly lines: InkLine[] = [];
  private text = '';
  private tags: string[] = [];
  private openTag: string | undefined;

  add(stream: readonly InkObject[]): void {
    for (const item of stream) {
      if (item instanceof StringValue) this.addText(item.value ?? '');
      else if (item instanceof Tag) this.tags.push(item.text);
      else if (item instanceof ControlCommand) {
        if (this.openTag) this.tags.push(tidy(this.openTag));
        this.openTag = item.commandType === ControlCommand.CommandType.BeginTag ? '' : undefined;
      }
    }
  }

  finish(): InkLine[] {
    this.endLine();
    if (this.tags.length > 0) this.lines.push({ text: '', tags: this.tags });
    return this.lines;
  }

  private addText(text: string): void {
    if (this.openTag !== undefined) this.openTag += text;
    else if (text === '\n') this.endLine();
    else this.text += text;
  }

  private endLine(): void {
    const text = tidy(this.text);
    this.text = '';
    if (!text) return;
    this.lines.push({ text, tags: this.tags });
    this.tags = [];
  }
}
