export { journalPosts as presentJournal } from '../views/journal.js';
