<script lang="ts" module>
  export interface Series {
    readonly label: string;
    readonly colour: string;
    readonly values: readonly (number | null)[];
    /** Fills the area between the line and zero. */
    readonly isFilled?: boolean;
    /** Leaves out the dots. */
    readonly isPlain?: boolean;
    /** Words to write beside points. */
    readonly notes?: readonly (string | undefined)[];
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { environment } from '../state/environment.svelte';

  interface Props {
    label: string;
    xs: readonly number[];
    series: readonly Series[];
    range: readonly [number, number];
    /** An x to mark with a line. */
    marked?: number;
    /** How to write the axes' values. Without it there are no axes. */
    ticks?: Readonly<Record<'x' | 'y', (value: number) => string>>;
    /** With this, the xs are seconds since 1970, and ticks are at least so many days apart. */
    leastDays?: number;
    /** Where notes would cover each other, the one of the highest rank is written. */
    rankOf?: (note: string) => number;
    onpick?: (index: number) => void;
    onhover?: (index: number | undefined) => void;
  }
  const { label, xs, series, range, marked, ticks, leastDays, rankOf, onpick, onhover }: Props =
    $props();

  const isDated = $derived(leastDays !== undefined);
  const DAY = 86_400;
  /** uPlot takes 30 days for a month, and 365 for a year. */
  const DATE_STEPS = [1, 2, 7, 15, 30, 60, 90, 180, 365, 730, 1825, 3650, 9125, 36_500].map(
    (days) => days * DAY,
  );
  let width = $state(0);
  let height = $state(0);
  let plot: uPlot | undefined = $state.raw();
  /** Where the first and last points are drawn. */
  let ends: readonly number[] = $state.raw([0, 0]);
  /** Only a change in these needs a new plot; anything else is new data. */
  const look = $derived(
    JSON.stringify([
      environment.theme,
      series.map(({ colour, isFilled, isPlain }) => [colour, isFilled, isPlain]),
    ]),
  );

  function drawGuides(chart: uPlot): void {
    const { ctx, bbox } = chart;
    const style = getComputedStyle(chart.root);
    const thickness = Math.round(devicePixelRatio);
    // uPlot remembers the styles that it has set, and does not set them again.
    ctx.save();
    ctx.fillStyle = style.getPropertyValue('--border');
    if (range[0] <= 0 && range[1] >= 0)
      ctx.fillRect(bbox.left, Math.round(chart.valToPos(0, 'y', true)), bbox.width, thickness);
    ctx.restore();
    ends = [0, xs.length - 1].map(
      (index) => chart.valToPos(xs[index], 'x', true) / devicePixelRatio,
    );
  }

  /** By rank and then the latest first. A note that would cover another is left out. */
  function drawNotes(chart: uPlot): void {
    const { ctx } = chart;
    const size = 11 * devicePixelRatio;
    const taken: { x: number; y: number }[] = [];
    ctx.save();
    Object.assign(ctx, {
      font: `600 ${size}px system-ui`,
      textAlign: 'center',
      textBaseline: 'bottom',
    });
    const points = series.flatMap(({ notes, values, colour }) =>
      values.flatMap((value, index) => {
        const note = notes?.[index];
        return note && value !== null
          ? { note, value, index, colour, rank: rankOf?.(note) ?? 0 }
          : [];
      }),
    );
    points.sort((a, b) => b.rank - a.rank || b.index - a.index);
    for (const { note, value, index, colour } of points) {
      const [x, y] = [chart.valToPos(xs[index], 'x', true), chart.valToPos(value, 'y', true)];
      ctx.fillStyle = colour;
      ctx.fillRect(x - size / 4, y - size / 4, size / 2, size / 2);
      if (taken.some((other) => Math.abs(other.x - x) < size * 2.5 && Math.abs(other.y - y) < size))
        continue;
      taken.push({ x, y });
      ctx.fillText(note, x, y < size * 1.5 ? y + size * 1.5 : y - size / 3);
    }
    ctx.restore();
  }

  function axis(name: 'x' | 'y'): uPlot.Axis {
    if (!ticks) return { show: false };
    const steps = DATE_STEPS.filter((step) => step >= (leastDays ?? 0) * DAY);
    return {
      stroke: ({ root }) => getComputedStyle(root).getPropertyValue('--muted'),
      font: '11px system-ui',
      size: name === 'x' ? 20 : 56,
      space: name === 'x' ? 50 : 22,
      gap: name === 'x' ? 3 : 12,
      grid: { show: isDated, width: 1, stroke: '#8882' },
      ticks: { show: false },
      ...(isDated && name === 'x' && { space: 70, incrs: steps }),
      values: (_, splits) => splits.map((value) => ticks[name](value)),
    };
  }

  function options(): uPlot.Options {
    return {
      width: 10,
      height: 10,
      padding: ticks ? [6, isDated ? 32 : 20, 0, 0] : [4, 8, 4, 8],
      legend: { show: false },
      axes: [axis('x'), axis('y')],
      scales: {
        x: isDated
          ? { time: true, range: () => [xs[0] - DAY / 2, xs[xs.length - 1] + DAY / 2] }
          : { time: false, range: (_, min, max) => [min, Math.max(max, min + 1)] },
        y: { range: () => [range[0], range[1]] },
      },
      cursor: { y: false, drag: { x: false, y: false } },
      series: [
        {},
        ...series.map(({ colour, isFilled, isPlain }) => ({
          stroke: colour,
          width: isFilled ? 1 : 2,
          fill: isFilled ? `${colour}40` : undefined,
          fillTo: 0,
          spanGaps: true,
          points: { show: !isFilled && !isPlain, size: isDated ? 6 : 3, fill: colour },
        })),
      ],
      hooks: {
        drawAxes: [drawGuides],
        draw: [drawNotes],
        setCursor: [({ cursor }) => onhover?.(cursor.idx ?? undefined)],
      },
    };
  }

  function attach(container: HTMLElement): (() => void) | undefined {
    if (!look) return;
    const created = (plot = untrack(
      () => new uPlot(options(), [[], ...series.map(() => [])], container),
    ));
    created.over.addEventListener(
      'click',
      () => typeof created.cursor.idx === 'number' && onpick?.(created.cursor.idx),
    );
    return () => created.destroy();
  }

  $effect(() => plot?.setSize({ width, height }));
  $effect(() => {
    if (plot?.series.length === series.length + 1)
      plot.setData([[...xs], ...series.map(({ values }) => [...values])]);
  });
</script>

<div
  class="grow frame"
  role="img"
  aria-label={label}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <div class="plot" class:pickable={onpick} {@attach attach}></div>
  <!-- Apart from the plot, so that a step through the game draws nothing again. -->
  {#if marked !== undefined}
    <div
      class="mark"
      style:translate="{Math.round(
        ends[0] + ((ends[1] - ends[0]) * marked) / Math.max(1, xs.length - 1),
      )}px"
    ></div>
  {/if}
</div>

<style>
  .frame {
    position: relative;
  }
  .plot {
    position: absolute;
    inset: 0;
  }
  .mark {
    position: absolute;
    inset: 4px auto 4px 0;
    width: 1px;
    background: var(--muted);
    pointer-events: none;
  }
  .pickable {
    cursor: pointer;
  }
</style>
