// The program that each of the pool's processes runs.
import { describeStory } from '../engine/describe.js';
import { compileStory, loadEngine } from '../engine/load.js';
import { serve } from './serve.js';

await serve({ compileStory, describeStory, loadEngine });
