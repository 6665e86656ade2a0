<script setup lang="ts">
import { ArrowLeftRight } from 'lucide-vue-next';
import type { SwapAdvice } from '../../../solver/methods/swaps/advice.ts';
import { formatLength } from '../../format/numbers.ts';

defineProps<{ advice: SwapAdvice }>();
</script>

<template>
  <p v-if="advice.swaps.length === 0">Keep the published order: no swap would help.</p>
  <table v-else class="table" aria-label="Swaps to make">
    <tbody>
      <tr v-for="{ jobs, earlier, later, saving } in advice.swaps" :key="earlier">
        <td>
          <span class="row">
            <ArrowLeftRight :size="14" aria-hidden="true" />
            <span
              >Swap <strong>{{ jobs[0] }}</strong> (place {{ earlier + 1 }}) with <strong>{{ jobs[1] }}</strong> (place
              {{ later + 1 }})</span
            >
          </span>
        </td>
        <td class="numeric">saves {{ formatLength(saving) }}</td>
      </tr>
    </tbody>
  </table>
</template>
