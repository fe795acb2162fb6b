/** How many cases a slow property gets: a sixth in `npm test`, and all in `npm run test:long`, which lists its file. */
export const runs = (all: number) => (process.env.TEST_LONG ? all : Math.ceil(all / 6));
