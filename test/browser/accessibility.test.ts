import { expect, test } from 'vitest';
import { accessibilityFaults } from './accessibility';
import { openApp } from './harness';

test('the other tests would hear of a button with no name, and of text too pale to read', async () => {
  const { page } = await openApp();
  await page
    .getByRole('heading')
    .first()
    .evaluate((heading) => {
      heading.style.color = '#ddd';
      heading.after(document.createElement('button'));
    });
  const rules = (await accessibilityFaults(page)).map((fault) => fault.split(':')[0]);
  expect(rules).toEqual(['button-name', 'color-contrast']);
});
