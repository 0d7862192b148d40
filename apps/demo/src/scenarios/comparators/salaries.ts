import { sortBy } from '@sortkit/sort';

export const input: Record<string, number> = { John: 50_000, Jane: 60_000, Mike: 55_000 };

export function run(salaries: Record<string, number>): string[] {
  const staff = Object.entries(salaries).map(([name, salary]) => ({ name, salary }));
  return sortBy(staff, (employee) => employee.salary).map((employee) => employee.name);
}
