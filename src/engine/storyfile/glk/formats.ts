import type { FormatDefinition, GlkSettings } from '../../formats/definition.js';
import { FORMATS } from '../../formats/registry.js';
import type { StoryFormat } from '../../story.js';

export type GlkFormat = GlkSettings & Pick<FormatDefinition, 'name' | 'saveSignature'>;

/** Undefined for a format that no Glk interpreter plays. */
export function glkFormatOf(format: StoryFormat): GlkFormat | undefined {
  const definition = FORMATS[format];
  const { name, saveSignature } = definition;
  return 'glk' in definition ? { ...definition.glk, name, saveSignature } : undefined;
}
