import { expect, test } from 'vitest';
import { chooseWrong, fairness, GIVEN_AWAY } from '../../src/author/questions/candidate.js';
import { LIBRARY } from '../support/library.js';
import { teach } from '../support/teach.js';

test.each([
  ['unknown value for etag function', '`compileETag`', ['`compileTrust`', '`render`', '`listen`']],
  ["'etag'", '`compileETag`', ['`compileTrust`', '`render`', '`listen`']],
  ['Optional pre-release identifier', '`Prerelease`', ['`Comparator`', '`VersionReq`', '`Version`']],
])('%s gives its answer away', (prompt, right, wrong) => {
  expect(fairness(prompt, right, wrong)).toBe(GIVEN_AWAY);
  expect(fairness('Gives up after a while', right, wrong)).toBe(1);
});

test('the right option is not the longest where a longer wrong one can be had', () => {
  const wrong = chooseWrong('middling', ['shorter', 'smaller', 'briefer', 'middling', 'very_much_longer'], String);
  expect(wrong).toEqual(['shorter', 'smaller', 'very_much_longer']);
});

test('a value that the test supplies itself is not asked for', async () => {
  const echoed = LIBRARY['test/cache.test.ts'].replace('let loads = 40', 'let loads = 41');
  const { proofs } = await teach({ ...LIBRARY, 'test/cache.test.ts': echoed });
  expect(proofs.flatMap(({ right }) => right)).not.toContain('41');
});

test('calls in branches that exclude each other are never put in order', async () => {
  const { proofs } = await teach({
    'route.py': `def route(job):
    if job.is_small:
        send_by_post(job)
    elif job.is_heavy:
        send_by_ship(job)
    else:
        send_by_air(job)

def send_by_post(job): pass
def send_by_ship(job): pass
def send_by_air(job): pass
`,
  });

  expect(proofs.length).toBeGreaterThan(0);
  expect(proofs.filter(({ topic, wrong }) => topic === 'trace' && wrong.length === 0)).toEqual([]);
});

test('a class method is not taken for an override of an instance method', async () => {
  const { text } = await teach({
    'app.rb': `class Helper\n  def halt(code)\n    code\n  end\n\n  def body(text)\n    text\n  end\nend\n
class App < Helper\n  def self.halt(code)\n    code\n  end\n\n  def body(text)\n    text\n  end\nend\n`,
  });
  expect(text).toMatch(/`App` \(`app.rb:\d+`\) has its own `body`\./);
});

test('no quiz asks for a line number, and no stem holds its typed answer', async () => {
  const { quizzes, proofs } = await teach(LIBRARY, 3);
  const stems = quizzes.split('\n').filter((line) => /^\d+\. \*\*[A-Z][a-z ]+:\*\*/.test(line));

  expect(stems).toHaveLength(proofs.length);
  expect(stems.filter((stem) => /which (?:line|file)|how many/i.test(stem))).toEqual([]);
  for (const [position, { right, wrong }] of proofs.entries()) {
    if (right.length === 1 && wrong.length === 0) expect(stems[position]).not.toContain(right[0]);
  }
});
