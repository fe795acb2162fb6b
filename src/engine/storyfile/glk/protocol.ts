// The part of GlkOte's protocol that is used here. Updates come from RemGlk's serializer, never straight from a story.

export type LineData =
  | { special?: undefined; style: string; text: string; hyperlink?: number }
  | ({ special: 'image'; hyperlink?: number } & Image);

export interface Image {
  image: number;
  width?: number;
  height?: number;
}

export interface WindowUpdate {
  id: number;
  type: 'buffer' | 'grid' | 'graphics';
  top: number;
  left: number;
  width: number;
  height: number;
  /** CSS properties, by selectors such as `.Style_user1`. Sent once. */
  styles?: Record<string, Record<string, string | number>>;
}

export interface ContentUpdate {
  id: number;
  clear?: boolean;
  text?: { append?: boolean; content?: LineData[] }[];
  lines?: { line: number; content?: LineData[] }[];
  draw?: (({ special: 'image' } & Image) | { special: 'fill' | 'setcolor' })[];
}

export interface InputRequest {
  id: number;
  type?: 'line' | 'char';
  maxlen?: number;
  hyperlink?: boolean;
}

export interface FilePrompt {
  filemode: 'read' | 'write' | 'readwrite' | 'writeappend';
  filetype: 'save' | 'data' | 'transcript' | 'command';
}

export interface Update {
  gen: number;
  /** All of them, when any has changed. */
  windows?: WindowUpdate[];
  content?: ContentUpdate[];
  /** All requests, on every update. */
  input?: InputRequest[];
  specialinput?: FilePrompt;
  /** The interval in milliseconds, when it has changed. Zero stops the timer. */
  timer?: number;
}

export type GlkEvent =
  | { type: 'init'; metrics: { width: number; height: number }; support: string[] }
  | { type: 'line' | 'char'; window: number; value: string }
  | { type: 'hyperlink'; window: number; value: number }
  | { type: 'timer' }
  | { type: 'specialresponse'; response: 'fileref_prompt'; value: string | null };
