import type { Plan } from '../../../solver/plan/schema.ts';
import { formatCount } from '../../format/numbers.ts';

/** "3 machines, 1 server" */
export function describeUsers(
  { machines = [], servers = [], goal }: Plan,
  field: 'calendar' | 'changeovers',
  id: string,
): string {
  const counted = (users: { calendar?: string; changeovers?: string }[], noun: string): string[] => {
    const count = users.filter((user) => user[field] === id).length;
    return count > 0 ? [formatCount(count, noun)] : [];
  };
  const wheel = field === 'changeovers' && goal?.table === id ? ['the wheel'] : [];
  return [...counted(machines, 'machine'), ...counted(servers, 'server'), ...wheel].join(', ') || 'nothing yet';
}
