<!-- @component What the explorer is, and the two numbers that all its figures show. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';
</script>

<div class={{ 'visually-hidden': address.mode === 'present' }}>
  <h1>Four classifiers learn the same classes, live. They differ in how they use the taxonomy.</h1>
  <p>
    A class scores by what the nodes on its path have learned. <b>α</b> is how freely a node may
    learn; <b>‖W‖</b> is how much it did; <b>λ</b> holds every ‖W‖ back.
  </p>
</div>

<style>
  h1 {
    font-size: var(--text-title);
    letter-spacing: -0.015em;
    line-height: 1.3;
  }
  p {
    margin-top: 0.15rem;
    color: var(--ink-soft);
  }
  b {
    color: var(--ink);
    font-weight: 600;
  }
  @media (width < 40rem) {
    h1 {
      font-size: 1.0625rem;
    }
  }
</style>
