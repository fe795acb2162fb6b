import { testTranscripts } from '../../transcripts.js';

testTranscripts('test/stories/world');
