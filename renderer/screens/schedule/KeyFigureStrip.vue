<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../../solver/plan/result.ts';
import { keyFigures } from '../../../solver/schedule/reports/key-figures.ts';
import { describeQuality, provedGap } from '../../format/goal.ts';
import { formatPercent } from '../../format/numbers.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { BY_HAND } from './editing.ts';
import { figureTiles, type Tile } from './figure-tiles.ts';
import { useScheduleView } from './view.ts';

/** With `preview`, the figures are those of a move that has not been made yet, each with its change. */
const { preview } = defineProps<{ preview?: Result }>();
const workspace = useWorkspace();
const view = useScheduleView();

function gapTile(result: Result): Tile {
  const name = 'Proved gap';
  if (workspace.outOfDate) return { name, value: '–', note: 'out of date' };
  if (result.status === 'optimal') return { name, value: 'None', note: describeQuality(result) };
  const gap = provedGap(result);
  if (gap !== undefined) return { name, value: formatPercent(gap, 1), note: 'at most, to the best possible' };
  return { name, value: 'Open', note: result.method === BY_HAND ? 'arranged by hand' : describeQuality(result) };
}

const tiles = computed(() => {
  const { problem, dates, result } = workspace;
  const figures = preview ? keyFigures(problem!, preview.schedule!) : view.figures!;
  return [...figureTiles(problem!, dates, figures, view.figures), gapTile(preview ?? result!)];
});
</script>

<template>
  <section class="key-figures" :class="{ stale: workspace.outOfDate }" aria-label="Key figures">
    <div v-for="{ name, value, note, alarming, change } in tiles" :key="name" role="group" :aria-label="name">
      <span class="small muted truncate">{{ name }}</span>
      <strong class="truncate">{{ value }}</strong>
      <span v-if="change" class="small numeric truncate change" :data-better="change.better">
        {{ change.text }}{{ change.better === undefined ? '' : change.better ? ', better' : ', worse' }}
      </span>
      <span v-else class="small truncate" :class="alarming ? 'alarming' : 'muted'" :title="note">{{ note }}</span>
    </div>
  </section>
</template>

<style scoped>
.key-figures {
  display: flex;
  flex: none;
  padding: 10px 0;
  border-bottom: 1px solid var(--border);

  > div {
    display: grid;
    flex: 1 1 0;
    min-width: 0;
    max-width: 240px;
    padding: 0 8px 0 16px;
    line-height: 1.35;

    + div {
      border-left: 1px solid var(--border);
    }

    &:first-child {
      min-width: max-content;
    }

    &:last-child {
      flex-grow: 1.2;
    }
  }
}

strong {
  font-size: 18px;
  letter-spacing: -0.02em;
}

.stale strong {
  color: var(--text-muted);
}

.change {
  font-weight: 600;
}

.alarming,
[data-better='false'] {
  color: var(--danger);
}

[data-better='true'] {
  color: var(--good);
}
</style>
