export { tallyPosts as presentTally } from '../views/tally.js';
