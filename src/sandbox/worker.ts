// The program that each of the pool's processes runs.
import { compileStory, loadEngine } from '../engine/load.js';
import { serve } from './serve.js';

await serve({ compileStory, loadEngine });
