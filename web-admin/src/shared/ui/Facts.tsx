import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './Facts.module.css';

export interface Fact {
  readonly label: string;
  readonly value: ReactNode;
  /** Takes two columns, as an address does. */
  readonly wide?: boolean;
}

/** Labelled values. One with nothing to say is left out. */
export function Facts({ items }: { items: readonly Fact[] }) {
  return (
    <dl className={classes.facts}>
      {items
        .filter(({ value }) => Boolean(value) || value === 0)
        .map(({ label, value, wide }) => (
          <div key={label} className={wide ? classes.wide : undefined}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note?: ReactNode;
  readonly color?: 'red' | 'green' | 'yellow';
}

/** The few numbers by which a screen is read at a glance. */
export function Figures({ items }: { items: readonly Figure[] }) {
  return (
    <dl className={classes.figures}>
      {items.map(({ label, value, note, color }) => (
        <div key={label}>
          <dt>{label}</dt>
          <Box component="dd" className={classes.figure} c={color && `${color}.7`}>
            {value}
          </Box>
          {note && <dd className={classes.note}>{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
