import { STARTER_STORIES } from './disk.js';
import type { Category, Tag } from './listing.js';

const SHORT_MINUTES = 60;
const LONG_MINUTES = 300;

const tagged = (tag: Tag, name: string, description: string): Category => ({
  key: tag,
  name,
  description,
  includes: ({ tags }) => tags?.includes(tag) ?? false,
});

export const FIRST_GAMES: Category = {
  key: 'first',
  name: 'Good first games',
  description: 'Forgiving, and they teach you as you go',
  includes: ({ id, tags }) => STARTER_STORIES.includes(id) || (tags?.includes('beginners') ?? false),
};

export const ALL_STORIES: Category = {
  key: 'all',
  name: 'All stories',
  description: 'This server’s own come first',
  includes: () => true,
};

export const CATEGORIES: readonly Category[] = [
  FIRST_GAMES,
  tagged('group', 'Good with friends', 'Plenty to argue about and solve together'),
  {
    key: 'short',
    name: 'Short',
    description: 'An hour or less',
    includes: ({ minutes }) => minutes !== undefined && minutes <= SHORT_MINUTES,
  },
  {
    key: 'long',
    name: 'Long',
    description: 'Several evenings, or several weeks',
    includes: ({ minutes = 0 }) => minutes >= LONG_MINUTES,
  },
  tagged('mystery', 'Mystery', 'Detectives, spies and secrets'),
  tagged('comedy', 'Comedy', 'Farce, and narrators with opinions'),
  tagged('horror', 'Horror', 'Best played after dark'),
  tagged('fantasy', 'Fantasy', 'Caves, castles and spells'),
  tagged('sci-fi', 'Science fiction', 'Other worlds and odd machines'),
  tagged('puzzles', 'Puzzles', 'For those who like to be stuck'),
  tagged('drama', 'Drama', 'More story than puzzle'),
  {
    key: 'own',
    name: 'Added here',
    description: 'From this server and the bot’s host',
    includes: ({ origin }) => origin === 'upload' || origin === 'disk',
  },
  ALL_STORIES,
];
